using Saltgate.Cases;

namespace Saltgate.Cli.Tests;

/// <summary>A run that the first release began at lock scale keeps its closures.</summary>
public sealed class UnforcedRunTests : IDisposable
{
    private const string Run = "sweep/seed-1", Warning = "no cloud forcing";

    private readonly ScratchFolder copy = ScratchFolder.CopyOf("tests/Fixtures/format-1-lock");

    public void Dispose() => copy.Dispose();

    [Theory]
    [InlineData("case.toml")]
    [InlineData(Run + "/case.toml")]
    public void It_goes_on_without_the_forcing_however_often_and_says_so(string name)
    {
        foreach (int duration in new[] { 2, 3, 4 })
            Assert.Contains(Warning, Simulate(name, "--resume", "--set", $"run.duration={duration}").Succeeded().Output);
        Assert.False(Forced(Run));
    }

    [Fact]
    public void It_cannot_take_up_the_forcing_halfway_but_can_start_again_with_it()
    {
        Simulate("case.toml", "--resume", "--set", "run.cloud_forcing=true").Refused("run.cloud_forcing was false and is now true");
        Assert.DoesNotContain(Warning, Simulate("case.toml", "--overwrite").Succeeded().Output);
        Assert.True(Forced(Run));
    }

    [Fact]
    public void The_runs_that_a_sweep_adds_match_it()
    {
        var sweep = CommandRun.Of("sweep", copy["case.toml"], "--set", "run.seed=[1,2]", "--out", copy["sweep"], "--threads", "1");
        Assert.Contains("begun without run.cloud_forcing", sweep.Succeeded().Error);
        Assert.False(Forced("sweep/seed-2"));
    }

    private CommandRun Simulate(string name, params string[] more) =>
        CommandRun.Of(["simulate", copy[name], "--out", copy[Run], "--threads", "1", "--json", .. more]);

    private bool Forced(string run) => CaseFile.Read(copy[run + "/case.toml"]).HasCloudForcing;
}

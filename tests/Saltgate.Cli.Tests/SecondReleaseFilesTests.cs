using System.Text.Json;
using Saltgate.RealLocks;

namespace Saltgate.Cli.Tests;

/// <summary>What release 1.1 stored opens in this one. Stored values are pinned, and newly computed flow is not.</summary>
public sealed class SecondReleaseFilesTests : IDisposable
{
    private readonly ScratchFolder copy = ScratchFolder.CopyOf("tests/Fixtures/release-1.1");

    public void Dispose() => copy.Dispose();

    [Theory]
    [InlineData("built", 0.41648283428589156, "12s")]
    [InlineData("headspace", 0.0001648317916634697, "1.5s")]
    public void A_run_is_reported_and_lengthened_from_its_checkpoint(string run, double stored, string duration)
    {
        Assert.Equal(1, Volumes(CommandRun.Of("report", copy[run], "--json").Json())[^1] / stored, 1e-6);

        var resumed = CommandRun.Of(
            "simulate", copy[run + ".toml"], "--out", copy[run], "--resume", "--set", $"run.duration={duration}", "--json");
        double[] volumes = Volumes(resumed.Json());

        // A state that was read amiss would not go on letting salt in at about the same rate, nor keep its budgets.
        Assert.Contains("Resuming", resumed.Error);
        Assert.InRange((volumes[3] - volumes[2]) / (volumes[2] - volumes[1]), 0.5, 2.5);
        Assert.All(
            ["salt_error", "water_error", "air_error"],
            error => Assert.InRange(resumed.Json().GetProperty("budget").GetProperty(error).GetDouble(), 0, 1e-5));
    }

    [Fact]
    public void Seeds_and_baselines_are_found_again()
    {
        JsonElement summary = CommandRun.Of(
            "simulate", copy["built.toml"], "--out", copy["built"], "--resume", "--seeds", "2", "--baseline", "--json").Json();
        Assert.Equal(0.039013541953789255, summary.GetProperty("ensemble").GetProperty("kept_out").GetProperty("mean").GetDouble(), 1e-9);
    }

    [Fact]
    public void Both_formats_of_a_calibrations_table_are_read()
    {
        Observation built = Observation.Read(copy["calibration.csv"])[^1], plain = Observation.Read(copy["calibration-1.csv"])[^1];
        Assert.Equal((0.266, 0.0603, 1.6, 0.7973), (built.Opening.Sill, built.Opening.Flushing, built.Opening.Position, built.KeptOut));
        Assert.Equal(new Observation("fresh-15m-fr0.6", new(0.6, 1.022, 0.1319, 20, 30), 10, 0.0702), plain);
    }

    private static double[] Volumes(JsonElement summary) =>
        [.. summary.GetProperty("series").EnumerateArray().Select(point => point.GetProperty("infiltrated_volume").GetDouble())];
}

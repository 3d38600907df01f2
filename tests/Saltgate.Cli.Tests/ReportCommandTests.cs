using System.Globalization;
using System.Text.Json;

namespace Saltgate.Cli.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Simulate_writes_a_report_and_report_makes_it_again_from_the_folder_alone()
    {
        JsonElement simulated = Simulate().Json();
        Assert.Contains("The curtain ", File.ReadAllText(scratch["run/report.html"]));
        Directory.Move(scratch["run"], scratch["moved"]);
        Array.ForEach(["tiny.toml", "moved/report.html", "moved/checkpoint.bin"], name => File.Delete(scratch[name]));

        Assert.Equal(simulated.GetRawText(), CommandRun.Of("report", scratch["moved"], "--json").Json().GetRawText());
        Assert.Contains("The curtain ", File.ReadAllText(scratch["moved/report.html"]));
        CommandRun.Of("report", scratch["moved"], "--png", "--out", scratch["elsewhere"]).Succeeded();
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(scratch["elsewhere/figures/salt-field.png"])[1..4]);
    }

    [Fact]
    public void A_report_that_cannot_be_written_does_not_fail_the_run()
    {
        Directory.CreateDirectory(scratch["run"]);
        scratch.Write("run/figures", "a file in the way");
        CommandRun run = Simulate();
        Assert.Equal("finished", run.Json().GetProperty("status").GetString());
        Assert.Contains("The run is stored, but not its report", run.Error);
    }

    [Fact]
    public void A_folder_without_a_run_is_refused_and_left_empty()
    {
        CommandRun.Of("report", scratch.Path).Refused("is not a run's folder");
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Path));
    }

    [Fact]
    public void The_maps_hold_what_predict_answers()
    {
        string[] question = ["predict", "--model", "paper", "--froude", "4", "--density-ratio", "1.03", "--scaled-length", "20"];
        JsonElement answer = CommandRun.Of([.. question, "--json", "--maps", scratch["maps"]]).Json();
        double[] row = File.ReadLines(scratch["maps/by-length.csv"]).Single(line => line.StartsWith("4,20,", StringComparison.Ordinal))
            .Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray();
        Assert.Equal(answer.GetProperty("scaled_wall_time").GetDouble(), row[2], 1e-6);
        Assert.Equal(answer.GetProperty("at_wall").GetProperty("effectiveness").GetDouble(), row[3], 1e-6);
        Assert.Contains("This case", File.ReadAllText(scratch["maps/maps.html"]));
        Assert.Equal(6, Directory.GetFiles(scratch["maps/figures"], "*.svg").Length);
    }

    [Fact]
    public void Maps_need_a_folder_and_a_question_needs_a_case()
    {
        CommandRun.Of("predict", "--maps", scratch.Write("taken", "")).Refused("is a file");
        CommandRun.Of("predict", "--maps", scratch["maps"], "--target", "0.7").Refused("--target needs a case file or --froude");
        Assert.False(Directory.Exists(scratch["maps"]));
    }

    private CommandRun Simulate() =>
        CommandRun.Of("simulate", scratch.Write("tiny.toml", SimulateTests.TinyCase), "--out", scratch["run"], "--json");
}

using System.Text.Json;
using Saltgate.Cli.Commands;
using Saltgate.Flow.Runs;

namespace Saltgate.Cli.Tests;

public sealed class SimulateTests : IDisposable
{
    public const string TinyCase = """
        [lock]
        length = "0.48 m"
        width = "6 cm"
        depth = "10 cm"
        [water]
        fresh_density = 1000
        salt_density = 1025
        [curtain]
        froude = 1.2
        [run]
        cell_size = "20 mm"
        spin_up = "0.3 s"
        duration = "1 s"
        """;

    private readonly ScratchFolder scratch = new();
    private readonly string[] command;

    public SimulateTests() => command = ["simulate", scratch.Write("tiny.toml", TinyCase), "--out", scratch["mijn sluis é"]];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_answers_in_a_sentence_with_warnings_and_plain_progress_on_standard_error()
    {
        CommandRun run = CommandRun.Of(command).Succeeded();
        Assert.StartsWith("The curtain ", run.Output);
        Assert.Single(run.Error.Split('\n'), line => line.Contains("too coarse"));
        Assert.Contains("100 %", run.Error);
        Assert.DoesNotContain('\r', run.Error.ReplaceLineEndings("\n"));
        Assert.All(
            ["case.toml", "summary.json", "series.csv", "fields.nc", "checkpoint.bin"],
            name => Assert.True(File.Exists(Path.Combine(command[^1], name)), name));
    }

    [Fact]
    public void Json_is_the_stored_summary_with_the_names_that_scripts_rely_on()
    {
        CommandRun run = CommandRun.Of([.. command, "--json"]);
        JsonElement summary = run.Json();
        Assert.Equal(File.ReadAllText(Path.Combine(command[^1], "summary.json")).TrimEnd(), run.Output.TrimEnd());
        Assert.Equal(1.2, summary.GetProperty("froude").GetDouble(), 1e-9);
        Has(summary, "density_ratio regime scaled_wall_time warnings discharge_coefficient format_version");
        Has(summary.GetProperty("series")[0], "time scaled_time effectiveness fresh_cell curtain salt_cell");
        Has(summary.GetProperty("diagnostics"), "fresh_cell_length salt_cell_length fresh_entrainment salt_entrainment cell_velocity");
        Has(summary.GetProperty("budget"), "salt_error water_error air_error min_salt_fraction max_salt_fraction");
        Has(summary.GetProperty("performance"), "cells steps threads vector_bits simulated_seconds wall_seconds cpu_seconds");

        static void Has(JsonElement element, string names) =>
            Assert.Empty(names.Split(' ').Except(element.EnumerateObject().Select(property => property.Name)));
    }

    [Theory]
    [InlineData("--threads 0", "threads")]
    [InlineData("--resume --overwrite", "one of them")]
    [InlineData("--set lock.depth=-1", "lock.depth")]
    [InlineData("--set run.cell_size=0.02mm", "GB")]
    public void Bad_input_is_refused_before_anything_is_written(string options, string fragment)
    {
        CommandRun.Of([.. command, .. options.Split(' ')]).Refused(fragment);
        Assert.False(Path.Exists(command[^1]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("tiny.toml")]
    [InlineData("tiny.toml/run")]
    public void A_place_that_is_no_folder_is_refused(string place) =>
        CommandRun.Of([.. command[..^1], place == "" ? "" : scratch[place]]).Refused(place);

    [Fact]
    public void A_runs_own_case_file_lengthens_it_in_place()
    {
        CommandRun.Of(command).Succeeded();
        CommandRun.Of(command).Refused("--resume", "--overwrite");
        CommandRun longer = CommandRun.Of("simulate", Path.Combine(command[^1], "case.toml"), "--resume", "--set", "run.duration=1.5s");
        Assert.Contains("Resuming", longer.Succeeded().Error);
        Assert.Equal(1.5, Simulation.Load(command[^1]).Series[^1].Time);
    }

    [Fact]
    public void Without_a_folder_a_new_run_takes_a_free_name_and_a_resumed_one_the_latest()
    {
        Assert.Equal(scratch["tank"], DefaultFolder.For("cases/tank.toml", ExistingRun.Refuse, scratch.Path));
        Directory.CreateDirectory(scratch["tank"]);
        Directory.CreateDirectory(scratch["tank-2"]);
        Assert.Equal(scratch["tank-3"], DefaultFolder.For("cases/tank.toml", ExistingRun.Refuse, scratch.Path));
        Assert.Equal(scratch["tank-2"], DefaultFolder.For("cases/tank.toml", ExistingRun.Resume, scratch.Path));
    }
}

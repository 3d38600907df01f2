using System.Text.Json;
using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;

namespace Saltgate.Cli.Tests;

/// <summary>What the first release stored opens in this one. Stored values are pinned, and newly computed flow is not.</summary>
public sealed class Format1Tests : IDisposable
{
    private readonly ScratchFolder copy = ScratchFolder.CopyOf("tests/Fixtures/format-1");

    public void Dispose() => copy.Dispose();

    [Theory]
    [InlineData("case.toml")]
    [InlineData("run/case.toml")]
    public void A_case_means_what_it_meant(string name)
    {
        LockCase read = CaseFile.Read(copy[name]);
        Assert.Equal(("Écluse d'essai", 0.5, 2, 1), (read.Lock.Name, read.Lock.FreshLength, read.Run.Duration, read.Run.Seed));
        Assert.Equal([new Probe(-0.1, 0.03, 0)], read.Output.Probes);
        Assert.Equal(1.7458412421106566, CommandRun.Of("predict", copy[name], "--json").Json().GetProperty("froude").GetDouble(), 1e-12);
    }

    [Fact]
    public void The_fields_of_a_run_are_read_in_their_places()
    {
        StoredRun run = RunFolder.Load(copy["run"]);
        Assert.Equal([0, 0.5, 1, 1.5, 2], run.Frames.Select(frame => frame.Time));
        Assert.Equal((50, 5, 2), (run.Mesh.Nx, run.Mesh.Ny, run.Mesh.Nz));

        // As xarray reads them.
        Frame last = run.Frames[^1];
        Assert.Equal(0.8659346103668213, last.WidthMean.Salt[24 * 5 + 0]);
        Assert.Equal(-0.25917938351631165, last.WidthMean.U[20 * 5 + 4]);
        Assert.Equal(0.1302037239074707, last.MidDepthV[25 * 2 + 1]);
    }

    [Fact]
    public void A_run_is_reported_with_every_name_that_it_stored()
    {
        JsonElement summary = CommandRun.Of("report", copy["run"], "--json").Json();
        Assert.Equal("1.0.0", summary.GetProperty("saltgate_version").GetString());
        Assert.Equal(0.3491211789793436, summary.GetProperty("effectiveness").GetDouble(), 1e-9);
        Assert.Equal(1.9284562238808098E-08, summary.GetProperty("budget").GetProperty("salt_error").GetDouble());
        Assert.Empty(Names(Stored("run/summary.json")).Except(Names(summary)));
        Assert.Contains("Écluse", System.Net.WebUtility.HtmlDecode(File.ReadAllText(copy["run/report.html"])));
    }

    [Theory]
    [InlineData("case.toml")]
    [InlineData("run/case.toml")]
    public void A_run_is_lengthened_from_its_checkpoint(string name)
    {
        double[] before = Volumes(Stored("run/summary.json"));
        var resumed = CommandRun.Of("simulate", copy[name], "--out", copy["run"], "--resume", "--set", "run.duration=2.5s", "--json");
        JsonElement summary = resumed.Json();
        Assert.Contains("from t = 2 s", resumed.Error);

        // A state that was read amiss would not go on letting salt in at about the same rate, nor keep its budgets.
        double[] after = Volumes(summary);
        Assert.Equal(before, after[..^1]);
        Assert.InRange((after[^1] - before[^1]) / (before[^1] - before[^2]), 0.5, 2);
        Assert.All(
            ["salt_error", "water_error", "air_error"],
            error => Assert.InRange(summary.GetProperty("budget").GetProperty(error).GetDouble(), 0, 1e-5));
    }

    [Fact]
    public void A_sweep_skips_its_finished_runs_and_keeps_its_columns()
    {
        string[] table = File.ReadAllLines(copy["sweep/table.csv"]);
        byte[] summary = File.ReadAllBytes(copy["sweep/froude-1.1/summary.json"]);
        JsonElement results = Sweep();
        Assert.Equal(
            [0.5420852831558796, 0.5091436117187476, 0.48474185947051673, 0.4682339406793865],
            results.GetProperty("runs").EnumerateArray()
                .Select(run => run.GetProperty("summary").GetProperty("effectiveness").GetDouble()));
        Assert.Equal(summary, File.ReadAllBytes(copy["sweep/froude-1.1/summary.json"]));
        Assert.Empty(table[0].Split(',').Except(File.ReadLines(copy["sweep/table.csv"]).First().Split(',')));
    }

    [Fact]
    public void A_sweep_lengthens_a_stored_run()
    {
        double[] before = Volumes(Stored("sweep/froude-1.1/summary.json"));
        Sweep("--set", "run.duration=7.5s", "--shard", "1/4");
        Assert.Equal(before, Volumes(Stored("sweep/froude-1.1/summary.json"))[..^1]);
    }

    [Fact]
    public void A_sweep_goes_on_where_another_platform_rounds_the_air_flow_otherwise()
    {
        string path = copy["sweep/froude-1.2/case.toml"];
        LockCase stored = CaseFile.Read(path);
        Curtain rounded = stored.Curtain with { AirFlow = Math.BitIncrement(stored.Curtain.AirFlow) };
        File.WriteAllText(path, CaseFile.ToToml(stored with { Curtain = rounded }));
        Assert.All(Sweep().GetProperty("runs").EnumerateArray(), run => Assert.Equal("finished", run.GetProperty("status").GetString()));
    }

    [Fact]
    public void A_sweep_is_fitted()
    {
        JsonElement velocity = CommandRun.Of("fit", copy["sweep"], "--json").Json().GetProperty("relations").EnumerateArray()
            .Single(relation => relation.GetProperty("key").GetString() == "cell_velocity");
        Assert.Equal(
            [0.2536401489924851, 0.24301679619839892],
            velocity.GetProperty("samples").EnumerateArray().Select(sample => sample.GetProperty("y").GetDouble()),
            (stored, found) => Math.Abs(stored - found) < 1e-12);
    }

    [Fact]
    public void Coefficients_predict_what_they_did()
    {
        Assert.Equal(new Estimate(0.37003516083213767, 1.0146477569297745), CoefficientFile.Read(copy["coefficients.toml"]).FreshCurrent);
        JsonElement prediction = CommandRun.Of("predict", "--froude", "1.15", "--coefficients", copy["coefficients.toml"], "--json").Json();
        Assert.Equal(0.6800814299277622, prediction.GetProperty("steady").GetProperty("effectiveness").GetDouble(), 1e-6);
    }

    private static double[] Volumes(JsonElement summary) =>
        [.. summary.GetProperty("series").EnumerateArray().Select(point => point.GetProperty("infiltrated_volume").GetDouble())];

    private static IEnumerable<string> Names(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject()
            .SelectMany(member => Names(member.Value).Select(name => $"{member.Name}.{name}").Prepend(member.Name)),
        JsonValueKind.Array => value.EnumerateArray().SelectMany(Names),
        _ => [],
    };

    private JsonElement Stored(string name) => JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(copy[name]));

    private JsonElement Sweep(params string[] more) =>
        CommandRun.Of(["sweep", copy["study.toml"], "--out", copy["sweep"], "--json", .. more]).Json();
}

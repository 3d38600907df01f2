using System.Text.Json;
using Saltgate.Operation;
using Xunit.Abstractions;

namespace Saltgate.Cli.Tests.Operation;

/// <summary>The commands against results of libzsf 0.1.3, built with the true tanh.</summary>
public sealed class LibzsfReferenceTests(ITestOutputHelper output) : IDisposable
{
    private const string SixtyDayLock = """
        [operation]
        lock_length = 300
        lock_width = 25
        lock_bottom = -7
        salinity_lock = 15
        density_current_factor_lake = 0.25
        density_current_factor_sea = 0.25
        distance_door_bubble_screen_lake = 10
        distance_door_bubble_screen_sea = 10
        sill_height_lake = 0.5
        """;

    private readonly ScratchFolder scratch = new();
    private double largestError;

    public void Dispose()
    {
        output.WriteLine($"Largest error: {largestError:0.0e0}");
        scratch.Dispose();
    }

    [SkippableFact]
    public void Every_steady_result_agrees()
    {
        string path = Checkout.Reference("lock-cycle/steady.csv");
        List<Dictionary<string, double>> expected = NumberRows.Read(path);
        JsonElement results = CommandRun.Of("cycle", "--table", path, "--json").Json();
        Assert.Equal(expected.Count, results.GetArrayLength());
        foreach (var (row, result) in expected.Zip(results.EnumerateArray()))
        {
            foreach (var (name, value) in row.Where(cell => cell.Key != "case" && Parameter.Find(cell.Key) is null))
                Compare(value, result.GetProperty(name).GetDouble(), $"{name} of {result.GetProperty("case")}");
        }
    }

    [SkippableTheory]
    [InlineData(0, "--ignore", "ship_volume_lake_to_sea", "--ignore", "ship_volume_sea_to_lake")]
    [InlineData(1)]
    public void The_totals_of_sixty_days_agree_without_and_with_ships(int row, params string[] options)
    {
        Dictionary<string, double> expected = NumberRows.Read(Checkout.Reference("lock-cycle/lockages-totals.csv"))[row];
        JsonElement totals = RunSixtyDays(["--duration", "60d", .. options]).GetProperty("totals");
        foreach (var (name, value) in expected.Where(cell => cell.Key != "series"))
            Compare(value, totals.GetProperty(name).GetDouble(), name);
    }

    [SkippableFact]
    public void Every_row_of_sixty_days_agrees()
    {
        List<Dictionary<string, double>> expected = NumberRows.Read(Checkout.Reference("lock-cycle/lockages-ships-results.csv"));
        RunSixtyDays("--rows", scratch["rows.csv"]);
        List<Dictionary<string, double>> rows = NumberRows.Read(scratch["rows.csv"]);
        Assert.Equal(expected.Count, rows.Count);
        foreach (var (reference, row) in expected.Zip(rows))
        {
            foreach (var (name, value) in reference.SkipWhile(cell => cell.Key != "mass_transport_lake"))
                Compare(value, row[name], name);
        }
    }

    private JsonElement RunSixtyDays(params string[] options) => CommandRun
        .Of(["lockages", scratch.Write("lock.toml", SixtyDayLock), Checkout.Reference("lock-cycle/lockages.csv"), "--json", .. options])
        .Json();

    private void Compare(double expected, double actual, string what)
    {
        largestError = Math.Max(largestError, Math.Abs(actual - expected) / Math.Max(Math.Abs(expected), 1));
        if (!(largestError <= 1e-6))
            Assert.Fail($"{what} is {actual}, not {expected}.");
    }
}

using System.Text.Json;
using ClosedXML.Excel;

namespace Saltgate.Cli.Tests.Operation;

public sealed class CycleCommandTests : IDisposable
{
    private static readonly string Case = Checkout.PathOf("examples/lock-cycle.toml");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_case_with_units_gives_the_load_that_libzsf_computes()
    {
        string path = scratch.Write("mijn sluis é.toml", """
            [operation]
            lock_length = "0.148 km"
            lock_width = 14
            lock_bottom = "-440 cm"
            salinity_lake = "5 g/L"
            salinity_sea = 25
            ship_volume_lake_to_sea = "1000 m3"
            ship_volume_sea_to_lake = 1000
            leveling_time = "5 min"
            """);
        JsonElement result = CommandRun.Of("cycle", path, "--set", "operation.num_cycles=30", "--json").Json();
        Assert.Equal(-36.80740774, result.GetProperty("salt_load_lake").GetDouble(), 1e-7);
        Assert.Equal(8.47000208, result.GetProperty("salinity_lock_2").GetDouble(), 1e-7);
        Assert.Empty(result.GetProperty("warnings").EnumerateArray());
        Assert.Contains("36.81 kg/s", CommandRun.Of("cycle", path, "--set", "operation.num_cycles=30").Succeeded().Output);
    }

    [Theory]
    [InlineData("operation.lock_length=default", "The chamber is taken as 348 m long")]
    [InlineData("curtain.bubble_diameter=8mm", "Only predict and simulate use the 8 mm")]
    public void What_the_cycle_reads_otherwise_than_a_simulation_is_said(string change, string warning)
    {
        string[] cycle = ["cycle", Checkout.PathOf("examples/real-lock.toml"), "--set", "operation.num_cycles=30", "--json"];
        Assert.DoesNotContain(warning, CommandRun.Of(cycle).Json().GetProperty("warnings").ToString());
        Assert.Contains(warning, CommandRun.Of([.. cycle, "--set", change]).Json().GetProperty("warnings").ToString());
    }

    [Fact]
    public void The_lock_and_water_tables_supply_what_operation_leaves_out()
    {
        string shared = scratch.Write("shared.toml", """
            lock = { length = 80, width = 9, depth = 4 }
            water = { fresh_salinity = 2, salt_salinity = 31, temperature = 8 }
            operation = { head_lake = 1, num_cycles = 20 }
            """);
        string table = scratch.Write("same.csv", """
            lock_length,lock_width,lock_bottom,head_lake,salinity_lake [g/kg],salinity_sea [psu],temperature_lake,temperature_sea,num_cycles
            80,9,-3,1,2,31,8,8,20
            """);
        Assert.Equal(
            CommandRun.Of("cycle", "--table", table, "--json").Json()[0].GetProperty("salt_load_lake").GetDouble(),
            CommandRun.Of("cycle", shared, "--json").Json().GetProperty("salt_load_lake").GetDouble(),
            1e-10);
    }

    [Fact]
    public void A_default_that_describes_another_lock_is_named()
    {
        CommandRun run = CommandRun.Of("cycle", scratch.Write("case.toml", "[operation]\nlock_length = 200")).Succeeded();
        Assert.Contains("lock_width = 10", run.Error);
        Assert.DoesNotContain("lock_length", run.Error);
    }

    [Theory]
    [InlineData("[operation]\nlock_lenght = 100", "line 2", "lock_length")]
    [InlineData("[operation]\n\nnum_cycles = 100", "line 3", "num_cycles", "below 72")]
    [InlineData("[operation]\ndensity_current_factor_sea = 2", "line 2", "from 0 to 1")]
    [InlineData("[operation]\nuse_temperature = 0.5", "line 2", "true or false")]
    public void A_bad_case_is_refused_by_line(string text, params string[] fragments) =>
        CommandRun.Of("cycle", scratch.Write("case.toml", text)).Refused(fragments);

    [Theory]
    [InlineData("num_cycles,sill_height_lake\n10,0\n10,5.5", "row 3, column sill_height_lake")]
    [InlineData("num_cycles,sill_height_lake\n10,0\n10,", "row 3, column sill_height_lake", "missing")]
    [InlineData("num_cycles,salinity_lake\n10,31", "row 2", "salinity_sea")]
    public void A_bad_row_is_refused_and_nothing_is_written(string text, params string[] fragments)
    {
        CommandRun.Of("cycle", "--table", scratch.Write("cases.csv", text), "--out", scratch["out.csv"]).Refused(fragments);
        Assert.False(File.Exists(scratch["out.csv"]));
    }

    [Fact]
    public void Each_measure_of_the_example_keeps_salt_out()
    {
        JsonElement results = CommandRun.Of("cycle", Case, "--table", Checkout.PathOf("examples/lock-measures.csv"), "--json").Json();
        double[] loads = [.. results.EnumerateArray().Select(result => result.GetProperty("salt_load_lake").GetDouble())];
        Assert.Equal(CommandRun.Of("cycle", Case, "--json").Json().GetProperty("salt_load_lake").GetDouble(), loads[0]);
        Assert.All(loads[1..^1], load => Assert.True(loads[0] < load && load < loads[^1]));
    }

    [Fact]
    public void A_label_never_becomes_a_formula()
    {
        string[] labels = ["=1+1", "+1", "-A1", "@SUM(A1)", "'quoted", "007", "bell\u000B!"];
        string table = scratch.Write("cases.csv", "case,num_cycles\n" + string.Concat(labels.Select(label => $"{label},10\n")));
        CommandRun.Of("cycle", "--table", table, "--out", scratch["out.csv"]).Succeeded();
        CommandRun.Of("cycle", "--table", table, "--out", scratch["out.xlsx"]).Succeeded();

        IEnumerable<string> written = File.ReadAllLines(scratch["out.csv"])[1..5].Select(line => line.Split(',')[0]);
        Assert.Equal(labels[..4].Select(label => "'" + label), written);
        using var workbook = new XLWorkbook(scratch["out.xlsx"]);
        IXLWorksheet sheet = workbook.Worksheet("cases");
        Assert.Equal([.. labels[..^1], "bell\uFFFD!"], sheet.Column(1).CellsUsed().Skip(1).Select(cell => cell.GetText()));
        Assert.DoesNotContain(sheet.CellsUsed(), cell => cell.HasFormula);
    }
}

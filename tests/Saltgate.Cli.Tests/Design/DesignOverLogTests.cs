using System.Text.Json;
using Saltgate.Design;
using Saltgate.Files;
using Saltgate.Lockages;

namespace Saltgate.Cli.Tests.Design;

public sealed class DesignOverLogTests : IDisposable
{
    private const string Lock = """
        lock = { length = 200, width = 18, depth = 5.5 }
        operation = { salinity_lake = 1, salinity_sea = 24, door_time_to_open = 180 }
        design.target_cut = 0.4
        """;

    private const string Headings = "time,routine,t_level,t_open_lake,t_open_sea,head_sea";

    private readonly ScratchFolder folder = new();
    private readonly string path;

    public DesignOverLogTests() => path = folder.Write("lock.toml", Lock);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_log_of_regular_cycles_through_a_tide_orders_what_that_tide_does()
    {
        CompressorOrder logged = ScreenDesign.Solve(LockageRecords.ToDesign(LockFile.Read(path), Log(250))).Order!;
        string[] regular = ["operation.num_cycles=24", "operation.open_time=720", "operation.tidal_range=2"];
        CompressorOrder steady = ScreenDesign.Solve(DesignFile.Read(path, regular)).Order!;
        Assert.Equal(1, logged.AirFlow / steady.AirFlow, 0.05);
        Assert.Equal(1, logged.Pressure / steady.Pressure, 1e-3);
        Assert.Equal(1, logged.Constant.KwhPerYear / logged.AirFlow / (steady.Constant.KwhPerYear / steady.AirFlow), 0.01);
    }

    [Fact]
    public void The_ordered_air_lets_in_what_lockages_says_of_it()
    {
        string log = Log(30);
        JsonElement design = CommandRun.Of("design", path, "--log", log, "--out", folder["out"], "--json").Json();
        JsonElement point = design.GetProperty("order").GetProperty("point");
        JsonElement totals = CommandRun.Of("lockages", path, log, "--set", $"curtain.air_flow={point.GetProperty("air_flow")}", "--json")
            .Json().GetProperty("totals");
        Assert.Equal(totals.GetProperty("salt_load_lake").GetDouble(), point.GetProperty("salt_load_lake").GetDouble(), 1e-9);
        double withoutAir = design.GetProperty("no_air").GetProperty("intrusion").GetDouble();
        Assert.Equal(0.6, point.GetProperty("intrusion_high").GetDouble() / withoutAir, 1e-4);
        Assert.DoesNotContain(design.GetProperty("warnings").EnumerateArray(), warning => warning.GetString()!.Contains("no tide"));
        CommandRun.Of("cycle", folder["out/check.toml"]).Succeeded();
    }

    [Fact]
    public void A_design_is_for_one_chamber_of_a_log_in_which_a_door_opens()
    {
        string two = folder.Write("two.csv", "chamber,time,routine,t_open_lake\neast,0,2,600\nwest,0,2,300\n");
        CommandRun.Of("design", path, "--log", two).Refused("\"east\", \"west\"", "--only");
        CommandRun.Of("design", path, "--log", two, "--only", "north").Refused("--only");
        Assert.Contains("for 5 min on average", CommandRun.Of("design", path, "--log", two, "--only", "West").Succeeded().Output);
        CommandRun.Of("design", path, "--log", folder.Write("shut.csv", "routine,t_level\n1,300\n")).Refused("No door opens");
        CommandRun.Of("design", path, "--log", two, "--only", "east", "--set", "lock.width=default").Refused("lock_width", "missing");
        CommandRun.Of("design", path, "--series", two).Refused("--series goes with --log");
    }

    /// <summary>A cycle each hour, under a tide of 2 m.</summary>
    private string Log(int cycles)
    {
        static string Cycle(int hour)
        {
            double start = 3600 * hour, level = Math.Sin(2 * Math.PI * hour / 12.42);
            return FormattableString.Invariant($"{start},1,300,,,{level}\n{start + 600},2,,720,,{level}\n")
                + FormattableString.Invariant($"{start + 1800},3,300,,,{level}\n{start + 2400},4,,,720,{level}\n");
        }
        return folder.Write("log.csv", Headings + "\n" + string.Concat(Enumerable.Range(0, cycles).Select(Cycle)));
    }
}

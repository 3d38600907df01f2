using System.Text.Json;
using Saltgate.Cases;
using Saltgate.Files;
using Saltgate.Flow.Studies;
using Saltgate.Operation;

namespace Saltgate.Cli.Tests;

/// <summary>Every command reads the same lock from a file, and names what it leaves out.</summary>
public sealed class OneLockTests : IDisposable
{
    private const string Chamber = """
        lock = { length = 200, width = 18, depth = 5.5 }
        water = { fresh_salinity = "600 mg/L Cl", salt_salinity = "24 kg/m3" }
        [operation]
        head_sea = 0.3
        num_cycles = 20
        leveling_time = "8 min"
        door_time_to_open = "3 min"
        calibration_coefficient = 0.48
        ship_volume_lake_to_sea = 1500
        ship_volume_sea_to_lake = 1500
        """;

    private const string Air = "curtain.air_flow=0.25";

    private readonly ScratchFolder folder = new();
    private readonly string path;

    public OneLockTests() => path = folder.Write("lock.toml", Chamber);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_screen_at_one_door_is_at_one_door_for_every_command()
    {
        string[] oneDoor = ["curtain.air_flow=0.361", "design.doors=lake"];
        double load = Load(Run("cycle", oneDoor));
        Assert.Equal(Load(Run("cycle", "operation.air_flow_lake=0.361")), load);
        Assert.True(-load > -1.5 * Load(Run("cycle", "curtain.air_flow=0.361")));
        Assert.Equal(load, Load(Run("design", oneDoor).GetProperty("given")));
        Assert.Equal((0.361, 0), (Open(Side.Lake, oneDoor).Case.FreeAirFlow, Open(Side.Sea, oneDoor).Case.FreeAirFlow));
    }

    [Fact]
    public void The_distance_to_a_screen_counts_only_as_far_as_that_screen_does_something()
    {
        string[] far = ["operation.distance_door_bubble_screen_lake=100", "operation.distance_door_bubble_screen_sea=100"];
        double open = Load(Run("cycle"));
        Assert.Equal(open, Load(Run("design", far).GetProperty("no_air")));
        Assert.Equal(open, Load(Run("cycle", far)));
        Assert.Equal(1, Load(Run("cycle", [.. far, "curtain.air_flow=1e-7"])) / open, 0.005);
        Assert.InRange(Load(Run("cycle", [.. far, Air])), open, Load(Run("cycle", Air)));
    }

    [Theory]
    [InlineData("cycle", "operation.calibration_coefficient=5", "open for 2.08 h, but a cycle of 72 min leaves it 25 min")]
    [InlineData("design", "operation.open_time=26min", "lower open_time")]
    [InlineData("cycle", "lock.sections=[{from=2, to=8, floor=1}]", "lock.sections is not used")]
    [InlineData("design", "curtain.position=10", "curtain.position is not used")]
    [InlineData("cycle", "curtain.schedule=[[0, 1]]", "curtain.schedule is not used")]
    [InlineData("cycle", "curtain.sparger_span=9", "curtain.sparger_span is not used")]
    [InlineData("cycle", "curtains=[{air_flow=1}, {air_flow=1}]", "only the first")]
    [InlineData("cycle", "water.salt_profile=[[0, 1]]", "water.salt_profile is not used")]
    [InlineData("predict", "operation.head_sea=0", "in the middle of the chamber, and [operation] is not used")]
    [InlineData("predict", "operation.hed_sea=0", "[operation] is not used here, and has a fault")]
    [InlineData("predict", "water.salt_profile=[[0, 1]]", "does not cover this lock")]
    [InlineData("predict", "lock.sections=[{from=2, to=8, floor=1}]", "(lock.sections)")]
    public void What_would_change_the_answer_and_does_not_is_named(string command, string change, string warning)
    {
        Assert.DoesNotContain(warning, Warnings(Run(command is "predict" ? "cycle" : command, Air)));
        Assert.Contains(warning, Warnings(Run(command, Air, change)));
    }

    [Fact]
    public void A_value_that_two_tables_give_differently_is_named() => Assert.Contains(
        "lock.width is not used here. operation.lock_width says otherwise",
        CommandRun.Of("cycle", folder.Write("twice.toml", Chamber + "\nlock_width = 20")).Succeeded().Error);

    [Theory]
    [InlineData("operation.sill_height_sea=1")]
    [InlineData("operation.flushing_discharge_high_tide=2")]
    [InlineData("operation.distance_door_bubble_screen_sea=5")]
    [InlineData("operation.air_flow_sea=0.2")]
    [InlineData("operation.head_sea=1")]
    [InlineData("operation.salinity_sea=30")]
    [InlineData("operation.open_time=5min")]
    public void A_tank_that_stands_for_a_door_names_what_it_lacks_of_that_door(string change)
    {
        string preset = Preset.Named("terneuzen-oostsluis").Text;
        Assert.Empty(LockFile.Parse(preset, overrides: ["operation.sill_height_lake=1"]).ToSimulate().Warnings);
        Assert.Contains(change.Split('=')[0], Assert.Single(LockFile.Parse(preset, overrides: [change]).ToSimulate().Warnings));
    }

    [Fact]
    public void A_tide_leaves_a_tank_at_its_own_depth_and_is_named_at_a_door()
    {
        string preset = Preset.Named("terneuzen-oostsluis").Text;
        LockFile tidal = LockFile.Parse(preset, overrides: ["operation.tidal_range=2"]);
        Assert.Equal(6.5, tidal.ToSimulate().Case.Lock.Depth);
        Assert.Empty(tidal.ToSimulate().Warnings);
        Assert.Contains(tidal.ToSimulate(Side.Sea).Warnings, warning => warning.Contains("operation.tidal_range is not used here"));
    }

    [Theory]
    [InlineData(Side.Sea, 5.8, 1)]
    [InlineData(Side.Lake, 5.5, -1)]
    public void A_door_opens_with_its_own_sill_screen_flushing_and_times(Side side, double depth, int outward)
    {
        string name = side.ToString().ToLowerInvariant();
        Opening opening = Open(
            side, Air, $"operation.sill_height_{name}=1.2", $"operation.distance_door_bubble_screen_{name}=10",
            "operation.flushing_discharge_high_tide=3", "operation.flushing_discharge_low_tide=9");
        LockCase door = opening.Case;
        Assert.Empty(opening.Warnings);
        Assert.Empty(CaseCheck.SimulationWarnings(door));
        Assert.Equal((18, depth), (door.Lock.Width, door.Lock.Depth));
        Assert.Equal(200, side == Side.Sea ? door.Lock.FreshLength : door.Lock.SaltLength, 1e-9);
        Assert.Equal((1.2, 0), (door.Lock.FloorAt(0), door.Lock.FloorAt(door.Curtain.Position)));
        Assert.Equal((0.25, 10 * outward, 3), (door.FreeAirFlow, door.Curtain.Position, door.FlushingDischarge));
        Assert.Equal(180, door.DoorOpeningTime);
        Assert.Equal(720 + 90, door.Run.Duration!.Value, 1e-9);

        // A front at ½ √(g′H) that is reflected by the approach's end cannot be back at the door in time.
        Assert.True(2 * (door.Lock.Length - 200) > 0.5 * Math.Sqrt(door.ReducedGravity * depth) * door.Run.Duration);
    }

    [Fact]
    public void The_chamber_holds_what_the_cycle_leaves_unless_its_salinity_is_given()
    {
        double Chamber(params string[] changes) => Open(Side.Sea, changes).Case.Water.FreshDensity;
        double left = Run("cycle").GetProperty("salinity_lock_3").GetDouble(), ships = 1500 / (200 * 18 * 5.8);
        Assert.Equal(SeawaterDensity.FromConcentration(double.Lerp(left, 24, ships), 15), Chamber(), 1e-6);
        Assert.Equal(SeawaterDensity.FromConcentration(7, 15), Chamber("operation.salinity_lock=7"), 1e-9);
    }

    [Theory]
    [InlineData(Side.Sea, "curtain.air_flow=1")]
    [InlineData(Side.Sea, "operation.sill_height_sea=1.2", "operation.flushing_discharge_high_tide=4")]
    [InlineData(Side.Lake, "operation.sill_height_lake=1", "operation.distance_door_bubble_screen_lake=12")]
    [InlineData(Side.Sea, "operation.distance_door_bubble_screen_sea=20")]
    [InlineData(Side.Lake, "operation.air_delay=3min")]
    public void A_doors_prediction_keeps_out_the_share_of_its_cycle(Side side, params string[] changes)
    {
        changes = [.. changes.Append("curtain.air_flow=0.25").DistinctBy(change => change.Split('=')[0])];
        JsonElement prediction = Run("predict", [$"door.side={side.Name()}", .. changes]);
        JsonElement end = prediction.GetProperty("series").EnumerateArray().Last();
        Assert.Equal(720, end.GetProperty("time").GetDouble(), 1e-9);
        var door = new DoorOpening(LockFile.Read(path, changes).Parameters, side);
        Assert.Equal(door.ExpectedKeptOut, end.GetProperty("kept_out").GetDouble(), 0.01);
        Assert.DoesNotContain("does not cover", prediction.GetProperty("warnings").GetRawText());
    }

    [Theory]
    [InlineData("--door", "north", "door.side", "lake, sea")]
    [InlineData("--set", "operation.sill_height_sea=5cm", "operation.sill_height_sea", "under one cell high")]
    [InlineData("--set", "operation.sill_height_sea=6m", "sill_height_sea", "closes")]
    [InlineData("--set", "operation.flushing_discharge_high_tide=900", "flushing_discharge_high_tide", "narrowest")]
    [InlineData("--set", "lock.width=default", "lock_width", "missing")]
    public void A_door_that_cannot_open_is_refused_by_key_and_nothing_is_written(string option, string value, string key, string cause)
    {
        CommandRun.Of("simulate", path, "--set", "door.side=sea", option, value, "--out", folder["run"]).Refused(key, cause);
        Assert.False(Path.Exists(folder["run"]));
    }

    [Fact]
    public void A_lock_without_a_tank_opens_a_door_and_says_which()
    {
        string[] noTank = ["lock.length=default", "operation.lock_length=200", Air];
        Assert.Contains("opens the sea door", Warnings(Run("predict", noTank)));
        Assert.Contains("opens the lake door", Warnings(Run("predict", [.. noTank, "design.doors=lake"])));
        string study = folder.Write("study.toml", "case = 'lock.toml'\ndoor.side = ['sea', 'lake']\noperation.head_sea = [0, 1]");
        Assert.Equal([5.5, 5.5, 6.5, 5.5], StudyFile.Read(study).Runs.Select(run => run.Case.Lock.Depth));
    }

    [Theory]
    [InlineData("operation.open_time=5min")]
    [InlineData("run.duration=3min")]
    [InlineData("lock.width=30")]
    public void A_sweep_opens_the_door_that_simulate_opens(string change)
    {
        string preset = folder.Write("preset.toml", Preset.Named("volkerak").Text.Replace("[operation]", "[operation]\nlock_width = 24"));
        string[] changes = ["door.side=lake", change];
        Assert.Equal(
            CaseFile.ToToml(LockFile.Read(preset, changes).ToSimulate().Case),
            CaseFile.ToToml(Assert.Single(StudyFile.Read(preset, changes).Runs).Case));
    }

    [Fact]
    public void A_designs_check_is_the_same_lock_to_every_command()
    {
        string[] built = ["--set", "operation.sill_height_sea=1", "--set", "operation.distance_door_bubble_screen_sea=9"];
        JsonElement chosen = CommandRun.Of(["design", path, .. built, "--out", folder["design"], "--json"]).Json().GetProperty("chosen");
        string check = folder["design/check.toml"];
        JsonElement cycle = CommandRun.Of("cycle", check, "--json").Json();
        Assert.Equal(Load(chosen), Load(cycle));
        Assert.DoesNotContain("not used", Warnings(cycle));
        Assert.Equal(Load(chosen), Load(CommandRun.Of("design", check, "--json").Json().GetProperty("given")));
        CommandRun.Of("lockages", check, Checkout.PathOf("examples/lockages.csv")).Succeeded();
        Assert.Empty(LockFile.Read(check).ToSimulate().Warnings);
        Assert.Equal(CaseFile.Read(check).Water, LockFile.Read(check).ToSimulate(Side.Sea).Case.Water);
    }

    [Fact]
    public void Densities_are_the_salinities_that_have_them()
    {
        string stored = folder.Write("stored.toml", CaseFile.ToToml(CaseFile.Read(path, [Air])));
        LockParameters typed = LockFile.Read(path).Parameters, read = LockFile.Read(stored).Parameters;
        Assert.Equal(typed.SalinityLake, read.SalinityLake, 1e-8);
        Assert.Equal(24, read.SalinitySea, 1e-8);
    }

    private static double Load(JsonElement result) => result.GetProperty("salt_load_lake").GetDouble();

    private static string Warnings(JsonElement result) => string.Join('\n', result.GetProperty("warnings").EnumerateArray());

    private Opening Open(Side side, params string[] changes) => LockFile.Read(path, changes).ToSimulate(side);

    private JsonElement Run(string command, params string[] changes) =>
        CommandRun.Of([command, path, .. changes.SelectMany(change => new[] { "--set", change }), "--json"]).Json();
}

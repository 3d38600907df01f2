using System.Text.Json;
using Saltgate.Design;
using Saltgate.Flow.Designs;
using Saltgate.Operation;

namespace Saltgate.Cli.Tests.Design;

public sealed class SimulatedDesignTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string path = Checkout.PathOf("tests/Support/small-lock.toml");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Both_doors_are_simulated_over_the_tide_and_a_second_call_runs_nothing()
    {
        string[] command = ["design", path, "--simulate", "--seeds", "2", "--out", folder["out"], "--set", "operation.tidal_range=0.4"];
        CommandRun first = CommandRun.Of([.. command, "--json"]);
        JsonElement simulated = first.Json().GetProperty("simulated");
        double Value(string name) => simulated.GetProperty(name).GetDouble();
        Assert.Contains("Expect about", first.Error.ReplaceLineEndings(" "));
        Assert.Equal(0.4, Value("cut"), 1e-3);
        Assert.True(Value("cut_low") < Value("cut") && Value("cut") < Value("cut_high"));
        string[] summaries = Directory.GetFiles(folder["out/simulations"], "summary.json", SearchOption.AllDirectories);
        Assert.Equal(summaries.Length, Value("runs"));
        Assert.Equal(4, simulated.GetProperty("openings").EnumerateArray()
            .Select(each => (each.GetProperty("door").GetString(), each.GetProperty("head_sea").GetDouble())).Distinct().Count());
        Assert.Contains("By simulation", File.ReadAllText(folder["out/design.html"]));

        DateTime[] Written() => Array.ConvertAll(summaries, File.GetLastWriteTimeUtc);
        DateTime[] before = Written();
        string text = CommandRun.Of([.. command, "--overwrite"]).Succeeded().Output;
        Assert.Equal(before, Written());
        Assert.Contains("where the fast model expects", text.ReplaceLineEndings(" "));
        Assert.All(text.Split('\n').Where(line => !line.Contains(folder.Path)), line => Assert.True(line.Length <= 80, line));
    }

    [Fact]
    public void An_interrupted_design_goes_on_to_the_same_answer()
    {
        DesignCase design = DesignFile.Read(path, ["design.doors=sea", "design.target_cut=20%"]);
        using var stop = new CancellationTokenSource();
        void StopHalfWay(DesignProgress progress)
        {
            if (progress.Fraction > 0.3)
                stop.Cancel();
        }

        Assert.ThrowsAny<OperationCanceledException>(
            () => new DesignSimulation(design) { Seeds = 2, OnProgress = StopHalfWay }.Run(folder["cut"], stop.Token));
        SimulatedDesign Finish(string name) => new DesignSimulation(design) { Seeds = 2 }.Run(folder[name]).Simulated!;
        (SimulatedDesign resumed, SimulatedDesign whole) = (Finish("cut"), Finish("whole"));
        Assert.Equal((whole.AirFlow, whole.CutLow), (resumed.AirFlow, resumed.CutLow));
    }

    [Fact]
    public void A_finding_moves_its_opening_to_the_simulated_share()
    {
        LockParameters given = DesignFile.Read(path).Lock with { AirFlowSea = 0.02, SalinityLock = 1, SillHeightSea = 0.4 };
        var opening = new DoorOpening(given, Side.Sea);
        var corrected = new CorrectedTraffic(new RegularTraffic(given), [new Finding(Side.Sea, 0, 0.02, opening.SurplusOf(30, 100))]);
        Assert.Equal(0.7, new DoorOpening(given with { Surplus = corrected.SurplusAt }, Side.Sea).ExpectedKeptOut, 1e-9);
    }

    [Fact]
    public void A_dry_run_gives_the_cost_and_writes_nothing()
    {
        CommandRun run = CommandRun.Of("design", path, "--simulate", "--dry-run", "--out", folder["out"]).Succeeded();
        Assert.Contains("Expect about", run.Output);
        Assert.False(Directory.Exists(folder["out"]));
    }

    [Fact]
    public void Its_options_are_refused_without_it_and_one_seed_gives_no_band()
    {
        CommandRun.Of("design", path, "--seeds", "3").Refused("--seeds goes with --simulate");
        CommandRun.Of("design", path, "--simulate", "--seeds", "1", "--out", folder["out"]).Refused("seeds", "2");
    }

    [Fact]
    public void A_run_of_the_check_case_stands_beside_what_was_expected()
    {
        CommandRun.Of("design", path, "--out", folder["out"]).Succeeded();
        string text = CommandRun.Of("simulate", folder["out/check.toml"], "--baseline", "--out", folder["run"], "--set=run.cell_size=0.4")
            .Succeeded().Output.ReplaceLineEndings(" ");
        string expected = File.ReadAllText(folder["out/check.toml"]).Split("at the end, with ")[1].Split(' ')[0];
        Assert.Matches($"expected to keep out {expected} ± \\d+ %\\. The simulation (agrees|lets in)", text);
    }
}

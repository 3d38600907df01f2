using Saltgate.Cases;
using Saltgate.Flow.Records;

namespace Saltgate.Flow.Tests.Solver;

public class BudgetTests
{
    public static TheoryData<string> Names => [.. Cases.Keys];

    private static Dictionary<string, LockCase> Cases => new()
    {
        ["open lock"] = Flows.Tank(41, 13, 5),
        ["the paper's strongest curtain"] = Flows.Tank(60, 15, 6, airPerWidth: 0.005),
        ["two dimensions"] = Flows.Tank(60, 15, 1, airPerWidth: 0.001),
        ["two cells deep"] = Flows.Tank(12, 2, 2, airPerWidth: 0.0001),
        ["a deep strip of stretched cells"] =
            new(new LockGeometry(150, 14, 10) { FreshLength = 50 }, new Water(1003, 1019), new Curtain(0.3) { BubbleDiameter = 0.007 })
            {
                Run = new RunSettings { CellSize = 1, MaxCellLength = 4, StripWidth = 4, SpinUp = 0 },
            },
    };

    [Theory]
    [MemberData(nameof(Names))]
    public void Salt_water_and_air_balance_and_salt_stays_bounded(string name)
    {
        LockCase lockCase = Cases[name];
        using var flow = new LockFlow(lockCase, threads: 1);
        flow.RunTo(4 * lockCase.TimeScale);
        flow.OpenGate();
        Frame frame = flow.Sample();
        for (int scaledTime = 5; scaledTime <= 14; scaledTime++)
        {
            flow.RunTo(scaledTime * lockCase.TimeScale);
            flow.Sample(frame);
        }

        Budget budget = flow.Budget;
        Assert.All([budget.SaltError, budget.WaterError, budget.AirError], error => Assert.InRange(error, 0, 1e-5));
        Assert.InRange(budget.MinSaltFraction, -1e-5, 0);
        Assert.InRange(budget.MaxSaltFraction, 0.99, 1 + 1e-5);
        Assert.True(frame.InfiltratedVolume > 0.05 * lockCase.Lock.Width * lockCase.Lock.Depth * lockCase.Lock.Depth);
    }

    [Fact]
    public void A_vortex_packs_the_bubbles_in_its_core_but_leaves_some_water()
    {
        // A Gaussian stream function whose fastest water, 1.2 m/s at 4 cm from the axis, pulls the bubbles in at nearly 4 g.
        const double Cell = 0.005;
        static double Stream(int i, int j) => 0.08 * Math.Exp(-(Math.Pow(i - 30, 2) + Math.Pow(j - 25, 2)) / 128);
        using var flow = new LockFlow(Flows.Tank(60, 60, 1, airPerWidth: 1e-6, Cell).Periodic(), threads: 1);
        flow.Set(s => s.Air, (_, j, _) => j < 60 ? 0.2 : 0);
        flow.Set(s => s.Momentum.X, (i, j, _) => i > 0 && j < 60 ? (Stream(i, j + 1) - Stream(i, j)) / Cell : 0);
        flow.Set(s => s.Momentum.Y, (i, j, _) => j > 0 ? (Stream(i, j) - Stream(i + 1, j)) / Cell : 0);
        double mostAir = 0;
        for (int frame = 1; frame <= 50; frame++)
        {
            flow.RunTo(0.01 * frame);
            mostAir = Math.Max(mostAir, flow.Read(s => s.Air).Largest());
        }
        Assert.InRange(mostAir, 0.8, 0.9);
    }

    [Fact]
    public void The_budget_notices_salt_and_air_from_nowhere()
    {
        using var flow = new LockFlow(Flows.Tank(20, 5, 3, airPerWidth: 0.001), threads: 1);
        flow.OpenGate();
        flow.RunTo(0.1);
        flow.Set(s => s.Salt, (_, j, _) => j < 5 ? 1 : 0);
        flow.Set(s => s.Air, (_, j, _) => j < 5 ? 0.1 : 0);
        flow.Sample();
        Assert.All([flow.Budget.SaltError, flow.Budget.WaterError, flow.Budget.AirError], error => Assert.True(error > 0.05));
    }

    [Fact]
    public void Air_doubles_its_volume_on_rising_through_an_atmosphere_of_water()
    {
        // So little air that the water stays at rest: then α u_r, summed over a level, is the volume flow there.
        const double Depth = 101_325 / (999 * 9.81);
        LockCase tank = Flows.Tank(8, 20, 1, airPerWidth: 2e-9, cell: Depth / 20);
        using var flow = new LockFlow(tank, threads: 1);
        flow.RunTo(120);
        double[,,] flux = flow.Read(s => s.AirFlux.Y);
        double Through(int j) => Enumerable.Range(0, 8).Sum(i => flux[i, j, 0]) * Depth / 20 / 2e-9;
        Assert.Equal(0.5, Through(0), tolerance: 1e-4);
        Assert.Equal(1, Through(20), tolerance: 0.01);
    }

    [Fact]
    public void A_run_that_blows_up_says_where_and_when()
    {
        using var flow = new LockFlow(Flows.Tank(20, 5, 3), threads: 2);
        flow.Set(s => s.Momentum.X, (i, j, k) => (i, j, k) == (15, 2, 1) ? 1e3 : 0);
        BlowUpException failure = Assert.Throws<BlowUpException>(() => flow.RunTo(1));
        Assert.Matches(@"t = 0 s \(step 1\), near x = 0\.0[456]5 m", failure.Message);
    }
}

using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Design;
using Saltgate.Operation;
using Saltgate.Output;
using Saltgate.RealLocks;
using Saltgate.Tests.Operation;

namespace Saltgate.Tests.Design;

public class ScreenDesignTests
{
    private static DesignCase Documented => new(Locks.Documented with { NumCycles = 30 });

    [Fact]
    public void Without_air_the_intrusion_is_libzsfs_load()
    {
        DesignPoint none = ScreenDesign.Solve(Documented).NoAir;
        Assert.Equal(36.80740774, none.Intrusion, 1e-6);
        Assert.Equal((0, 0, Regime.Open), (none.Cut, none.Power, none.Regime));
    }

    [Fact]
    public void Lake_water_that_is_flushed_away_is_not_salt_kept_out()
    {
        // 2 m³/s of 5 kg/m³ for two openings of 840 s in a cycle of 2880 s.
        DesignPoint point = ScreenDesign.At(new DesignCase(Documented.Lock with { FlushingDischargeHighTide = 2 }), 0);
        Assert.Equal(2 * 5 * 1680.0 / 2880, point.Intrusion + point.SaltLoadLake, 1e-9);
    }

    [Fact]
    public void Power_and_energy_are_those_of_isentropic_compression()
    {
        // Doubling the pressure of air at 1 atm takes 3.5 × 101 325 × (2^(2/7) − 1) = 77 670 J/m³. The water weighs 1020 × 9.81 × 4.4 Pa.
        var compressor = new Compressor { Efficiency = 0.5, PressureLoss = 101_325 - 44_027.28, LeadTime = 60 };
        DesignResult result = ScreenDesign.Solve(Documented with { Compressor = compressor, AirFlow = 0.2 });
        DesignPoint point = result.Given!;
        Assert.Equal(101_325, result.Supply.Pressure, 1e-6);
        Assert.Equal(0.2 * 77_670 / 0.5, point.Power, 1.0);

        // 60 openings a day of 60 + 840 + 300 s are 20 hours.
        Assert.Equal(20 * 365.25, result.Supply.HoursPerYear, 1e-9);
        Assert.Equal(point.Power / 1000 * 20 * 365.25, point.KwhPerYear, 1e-6);
        Assert.Equal((36.80740774 - point.Intrusion) * 86_400 / (20 * point.Power / 1000), point.SaltPerKwh!.Value, 1e-2);
    }

    [Fact]
    public void A_compressor_runs_no_more_than_all_day() =>
        Assert.Equal(24 * 365.25, ScreenDesign.Solve(Documented with { Compressor = new() { LeadTime = 3600 } }).Supply.HoursPerYear);

    [Fact]
    public void On_random_locks_no_air_flow_beats_the_optimum_and_no_less_meets_the_target()
    {
        int met = 0;
        foreach (var (index, parameters) in Locks.Random(18).Index())
        {
            var design = new DesignCase(parameters with { RelativeTolerance = 1e-6 }) { Doors = (ScreenDoors)(index % 3), TargetCut = 0.3 };
            DesignResult result = ScreenDesign.Solve(design);
            double slack = 6e-3 * result.NoAir.Intrusion, most = new ScreenedLock(design, design.Traffic).AirFlowOfFroude(4);
            DesignPoint[] points =
                [.. result.Curve, .. Enumerable.Range(0, 50).Select(step => ScreenDesign.At(design, most * Math.Pow(0.8, step)))];
            Assert.All(points, point => Assert.InRange(point.Intrusion, result.Optimum.Intrusion - slack, double.MaxValue));
            Assert.All(points, point => Assert.True(double.IsFinite(point.Cut + point.KwhPerYear + (point.Effectiveness ?? 0))));
            Assert.Contains(result.Optimum, result.Curve);
            Assert.Equal(result.Optimum.Intrusion <= result.Target!.Intrusion, result.Target.IsMet);
            if (result.Target.Least is not { AirFlow: > 0 } least)
                continue;
            met++;
            Assert.InRange(least.Cut, 0.3 - 1e-12, 0.301);
            Assert.All(points.Where(point => point.AirFlow < 0.999 * least.AirFlow), point => Assert.True(point.Cut < 0.3));
            CheckCase.Of(design, least.AirFlow).Case.Validate();
        }
        Assert.InRange(met, 3, 18);
    }

    [Fact]
    public void A_target_out_of_reach_is_told_so_with_the_best_there_is()
    {
        DesignResult result = ScreenDesign.Solve(Documented with { TargetCut = 0.99 });
        Assert.False(result.Target!.IsMet);
        Assert.Equal(result.Optimum, result.Chosen);
        Assert.Contains("No air flow meets", DesignWords.Verdict(result));
        Assert.Contains(Format.Percent(result.Optimum.Cut), DesignWords.Verdict(result));
    }

    [Fact]
    public void The_margin_keeps_the_top_of_the_band_at_the_target()
    {
        TargetResult target = ScreenDesign.Solve(Documented with { TargetIntrusion = 25 }).Target!;
        Assert.Equal(25, target.Least!.Intrusion, 1e-2);
        Assert.Equal(25, target.WithMargin!.IntrusionHigh, 1e-2);
    }

    [Fact]
    public void A_compressor_is_held_to_its_ratings_and_turned_down_where_that_helps()
    {
        static CompressorResult Judge(Compressor rated) =>
            ScreenDesign.Solve(Documented with { Compressor = rated, TargetCut = 0.4 }).GivenCompressor!;
        CompressorResult small = Judge(new() { RatedFlow = 5, RatedPower = 500 }), large = Judge(new() { RatedFlow = 5 });
        Assert.Equal(500, small.FlatOut.Power, 1e-9);
        Assert.Equal((false, true), (small.MeetsTarget, large.MeetsTarget));
        Assert.Equal(ScreenDesign.Solve(Documented).Optimum, large.Best);
        Assert.True(large.Best.Cut > large.FlatOut.Cut);
        Assert.Equal(0, Judge(new() { RatedFlow = 5, RatedPressure = 40_000 }).FlatOut.AirFlow);
    }

    [Fact]
    public void A_season_is_the_design_of_its_own_water()
    {
        LockParameters salty = Documented.Lock with { SalinitySea = 33 };
        DesignResult result = ScreenDesign.Solve(Documented with { Seasons = [new("Dry", salty)] });
        Assert.Equal(ScreenDesign.Solve(new DesignCase(salty)).Optimum, result.Seasons[0].Optimum);
        Assert.True(result.Seasons[0].Optimum.AirFlow > result.Optimum.AirFlow);
        Assert.Equal(result.Optimum.AirFlow, result.Seasons[0].Unadjusted.AirFlow);
    }

    [Fact]
    public void Each_measure_alone_is_the_cycle_that_it_describes()
    {
        LockParameters usual = Documented.Lock;
        LockParameters[] changed =
        [
            usual with { CalibrationCoefficient = 0.5 },
            usual with { NumCycles = 15, CalibrationCoefficient = 840.0 / 2280, ShipVolumeLakeToSea = 2000, ShipVolumeSeaToLake = 2000 },
            usual with { FlushingDischargeHighTide = 3 },
        ];
        DesignResult result = ScreenDesign.Solve(Documented with { FewerCycles = 0.5, Flushing = 3 });
        foreach (var (index, parameters) in changed.Index())
        {
            DesignPoint alone = result.Measures[index].Alone;
            Assert.Equal(SteadyCycle.Solve(parameters).Totals.SaltLoadLake, alone.SaltLoadLake, 1e-9);
            Assert.Equal(1 - alone.Intrusion / 36.80740774, alone.Cut, 1e-6);
        }
        Assert.Equal(3 * 1680.0 / 2880, result.Measures[2].LakeWater, 1e-12);
        Assert.False(result.Measures[2].WithAir.IsChecked);
    }

    [Fact]
    public void Fewer_cycles_are_left_out_where_the_ships_would_not_fit()
    {
        DesignResult result = ScreenDesign.Solve(Documented with { FewerCycles = 0.9 });
        Assert.DoesNotContain(result.Measures, measure => measure.Measure == "fewer-cycles");
        Assert.Contains(result.Warnings, warning => warning.Contains("does not fit"));
    }

    [Theory]
    [InlineData(ScreenDoors.Sea, Chamber.Fresh)]
    [InlineData(ScreenDoors.Lake, Chamber.Salt)]
    public void The_check_case_is_the_designs_own_opening(ScreenDoors doors, Chamber chamber)
    {
        DesignCase design = Documented with { Doors = doors };
        var check = CheckCase.Of(design, 1);
        LockCase read = CaseFile.Parse(check.ToToml());
        DesignPoint point = ScreenDesign.At(design, 1);
        Assert.Equal(148, chamber == Chamber.Fresh ? read.Lock.FreshLength : read.Lock.SaltLength);
        Assert.Equal((300, 840 + 150), (read.DoorOpeningTime, read.Run.Duration));
        Assert.Equal(1, read.Froude / point.Froude!.Value, 0.01);
        double keptOut = CheckCase.OpeningOf(design, design.Lock, design.Sides[0], 1, 840).ExpectedKeptOut;
        Assert.Equal(keptOut, Expectation.Of(read, 840 + 150)!.KeptOut, 0.005);
    }

    [Fact]
    public void Of_a_door_that_stands_open_for_hours_the_first_half_hour_is_checked() =>
        Assert.Equal(1800 + 150, CheckCase.Of(new DesignCase(Documented.Lock with { NumCycles = 1 }), 1).Case.Run.Duration);

    [Fact]
    public void A_case_built_in_code_is_checked_like_a_file() =>
        Assert.Equal("design.target_cut", Assert.Throws<InputException>(() => ScreenDesign.Solve(Documented with { TargetCut = 60 })).Key);
}

using Saltgate.Design;
using Saltgate.Operation;
using Saltgate.Tests.Operation;

namespace Saltgate.Tests.Design;

public class OrderTests
{
    private static readonly LockParameters Tidal = Locks.Documented with { NumCycles = 30, TidalRange = 2 };

    private static readonly DesignCase Seasonal = new(Tidal)
    {
        TargetCut = 0.35,
        ElectricityPrice = 0.2,
        Seasons = [new("Wet", Tidal with { SalinitySea = 17, TidalRange = 3 }), new("Dry", Tidal with { SalinitySea = 33 })],
    };

    [Fact]
    public void The_order_has_the_hardest_seasons_air_with_its_margin_at_the_highest_water()
    {
        DesignResult result = ScreenDesign.Solve(Seasonal);
        CompressorOrder order = result.Order!;
        SeasonResult dry = result.Seasons[1];
        Assert.Equal(("Dry", true, true), (order.Season, order.MeetsTarget, order.HasMargin));
        DesignPoint inDry = ScreenDesign.At(new DesignCase(Seasonal.Seasons[1].Lock), order.AirFlow);
        Assert.Equal(1, inDry.IntrusionHigh / (0.65 * dry.NoAir.Intrusion), 1e-4);

        // The wet season's high water stands 5.9 m over the floor, and weighs 1000 + 0.8 × 17 kg/m³.
        Assert.Equal(1013.6 * 9.81 * 5.9 + 50_000, order.Pressure, 1e-6);
        Assert.Equal(order.AirFlow * 3.5 * 101_325 * (Math.Pow(1 + order.Pressure / 101_325, 2.0 / 7) - 1) / 0.7, order.Power, 1e-6);
        Assert.Equal(0.2 * order.Constant.KwhPerYear, order.Constant.CostPerYear);
    }

    [Fact]
    public void The_adjusted_air_keeps_the_margin_in_each_season_for_less_energy()
    {
        DesignResult result = ScreenDesign.Solve(Seasonal);
        (CompressorOrder order, YearOfAir adjusted) = (result.Order!, result.Order!.Adjusted!);
        double energy = 0;
        foreach (var (season, outcome) in Seasonal.Seasons.Zip(result.Seasons))
        {
            AirSetting[] settings = [.. adjusted.Settings.Where(setting => setting.Season == season.Name)];
            DesignPoint At(AirSetting setting) =>
                ScreenDesign.At(new DesignCase(season.Lock with { HeadSea = setting.HeadSea, TidalRange = 0 }), setting.AirFlow);
            Assert.Equal(1, settings.Sum(setting => setting.Share), 1e-12);
            Assert.All(settings, setting => Assert.InRange(setting.AirFlow, 0, order.AirFlow * (1 + 1e-12)));
            Assert.InRange(settings.Sum(setting => setting.Share * At(setting).IntrusionHigh) / outcome.Target!.Intrusion, 0.98, 1 + 1e-9);
            energy += settings.Sum(setting => setting.Share * At(setting).KwhPerYear) / 2;
        }
        Assert.Equal(1, adjusted.KwhPerYear / energy, 1e-9);
        Assert.True(adjusted.KwhPerYear < result.Seasons.Average(season => season.Target!.WithMargin!.KwhPerYear));
        Assert.True(adjusted.KwhPerYear < order.Constant.KwhPerYear);
    }

    [Theory]
    [InlineData(null, null, false)]
    [InlineData(0.99, false, false)]
    public void Without_a_target_within_reach_the_order_is_the_optimum(double? target, bool? meets, bool hasMargin)
    {
        DesignResult result = ScreenDesign.Solve(new DesignCase(Tidal with { TidalRange = 0 }) { TargetCut = target });
        Assert.Equal((result.Optimum, meets, hasMargin), (result.Order!.Point, result.Order.MeetsTarget, result.Order.HasMargin));
        Assert.Null(result.Order.Adjusted);
        Assert.Contains(result.Warnings, warning => warning.Contains("assumes no tide"));
    }

    [Fact]
    public void A_lock_that_meets_its_target_needs_no_compressor()
    {
        DesignResult result = ScreenDesign.Solve(new DesignCase(Tidal) { TargetCut = 0 });
        Assert.Equal((0, 0), (result.Order!.AirFlow, result.Order.Power));
        Assert.StartsWith("No compressor is needed", OrderWords.Headline(result));
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("tide"));
    }

    [Fact]
    public void A_given_compressor_is_judged_by_its_data_sheet()
    {
        static CompressorResult Judge(double pressure, double? power = null) => ScreenDesign.Solve(new DesignCase(Tidal)
        {
            TargetCut = 0.35,
            Compressor = new() { RatedFlow = 0.4, RatedPressure = pressure, RatedPower = power },
        }).GivenCompressor!;

        // Mean water needs 0.94 bar, and high water 1.04.
        Assert.Equal((false, true), (Judge(1e5).MeetsTarget, Judge(1.05e5).MeetsTarget));

        // Eight times the pressure takes 3.5 × 101 325 × (8^(2/7) − 1) = 287 770 J/m³.
        Assert.Equal(0.4 * 287_770 / 0.7, Judge(7 * 101_325).FlatOut.Power, 5.0);
        Assert.Equal((0.4, 160_000), (Judge(7e5, 160_000).FlatOut.AirFlow, Judge(7e5, 160_000).FlatOut.Power));
        Assert.InRange(Judge(7e5, 16_000).FlatOut.AirFlow, 0.03, 0.05);
    }

    [Fact]
    public void A_cases_own_air_costs_what_is_blown_at_each_door()
    {
        static DesignPoint Given(double atLake) =>
            ScreenDesign.Solve(new DesignCase(Tidal with { AirFlowLake = atLake, AirFlowSea = 0.2 }) { AirFlow = 0.2 }).Given!;
        Assert.Equal(0.75, Given(0.1).KwhPerYear / Given(0.2).KwhPerYear, 1e-12);
    }
}

using Saltgate.Cases;

namespace Saltgate.Design;

/// <summary>How much air a lock needs, what that keeps out and what it costs.</summary>
public static class ScreenDesign
{
    /// <summary>The whole design: the order, the trade-off, the target, a given compressor, the seasons and other measures.</summary>
    /// <exception cref="InputException">The case describes no possible lock.</exception>
    public static DesignResult Solve(DesignCase design, CancellationToken cancellation = default)
    {
        DesignKeys.Check(design);
        TradeOff Search(Traffic traffic, double? reference) => new(design, new ScreenedLock(design, traffic, reference, cancellation));

        TradeOff usual = Search(design.Traffic, null);
        CompressorResult? compressor = usual.GivenCompressor();
        double chosen = usual.Chosen.AirFlow;
        TradeOff[] seasons = [.. design.Seasons.Select(season => Search(new RegularTraffic(season.Lock), null))];

        List<MeasureResult> measures = [];
        List<string> impossible = [];
        foreach (Measure measure in Measure.For(design))
        {
            try
            {
                TradeOff changed = Search(measure.Apply(), usual.NoAir.Intrusion);
                measures.Add(new(measure.Name, measure.Description, changed.NoAir, changed.Optimum, changed.Target, measure.LakeWater));
            }
            catch (InputException error)
            {
                impossible.Add($"\"{measure.Description}\" is left out, since then {error.Message}");
            }
        }

        CompressorOrder order = Ordering.Of(design, usual, seasons);
        var result = new DesignResult
        {
            Name = design.Name,
            Doors = design.Doors,
            Order = order,
            NoAir = usual.NoAir,
            Optimum = usual.Optimum,
            Target = usual.Target,
            Given = design.AirFlow is null ? null : Given(design, usual.Lock),
            GivenCompressor = compressor,
            Supply = usual.Lock.Supply,
            Seasons = [.. design.Seasons.Zip(seasons, (season, tradeOff) => ResultOf(season, tradeOff, chosen))],
            Measures = measures,
            Curve = usual.Curve(new[] { design.AirFlow ?? 0, compressor?.FlatOut.AirFlow ?? 0, order.AirFlow }.Max()),
            Warnings = [],
        };
        return result with { Warnings = [.. design.Warnings.Concat(DesignWarnings.For(design, result, usual)).Distinct(), .. impossible] };
    }

    /// <summary>What one air flow achieves, without any search.</summary>
    /// <param name="design">The case.</param>
    /// <param name="airFlow">In m³/s of free air.</param>
    /// <exception cref="InputException">The case describes no possible lock, or the air flow is out of range.</exception>
    public static DesignPoint At(DesignCase design, double airFlow)
    {
        DesignKeys.Check(design);
        CaseKeys.AirFlow.Check(airFlow);
        return new ScreenedLock(design, design.Traffic).At(airFlow);
    }

    /// <summary>What the case's own air achieves, without any search.</summary>
    internal static DesignPoint Given(DesignCase design)
    {
        DesignKeys.Check(design);
        return Given(design, new ScreenedLock(design, design.Traffic));
    }

    /// <summary>Where the air flow is the lock's own, so are the screens, and the answer is that of its cycle or its log.</summary>
    private static DesignPoint Given(DesignCase design, ScreenedLock screened) =>
        design.AirFlow == DesignCase.AirFlowOf(design.Lock) ? screened.AsGiven() : screened.At(design.AirFlow ?? 0);

    private static SeasonResult ResultOf(Season season, TradeOff tradeOff, double unadjusted) => new(
        season.Name, season.Lock.SalinityLake, season.Lock.SalinitySea, tradeOff.Lock.Supply, tradeOff.NoAir, tradeOff.Optimum,
        tradeOff.Target, tradeOff.Lock.At(unadjusted), tradeOff.GivenCompressor());
}

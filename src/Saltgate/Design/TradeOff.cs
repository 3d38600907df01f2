using Saltgate.Physics;
using Saltgate.RealLocks;

namespace Saltgate.Design;

/// <summary>The answers on one lock's curve of intrusion against air flow, searched up to the end of the model's range.</summary>
internal sealed class TradeOff
{
    /// <summary>Each point of a log's curve takes two passes through the whole log.</summary>
    private const int CurveSteps = 90, CurveStepsOfLog = 24;

    /// <summary>The curve ends at this many times the optimum's air, unless an air flow to be judged lies further out.</summary>
    private const double CurveReach = 3;

    /// <summary>An air flow beyond this many times that reach would squeeze the optimum out of sight.</summary>
    private const double FurthestReach = 4;

    private readonly Compressor compressor;

    public TradeOff(DesignCase design, ScreenedLock screened)
    {
        (Lock, compressor) = (screened, design.Compressor);
        MostAir = screened.AirFlowOfFroude(CheckedRanges.MostFroude);
        var search = new AirFlowSearch(screened.Intrusion, MostAir);
        (NoAir, Optimum) = (screened.At(0), screened.At(search.Optimum));
        if ((design.TargetIntrusion ?? (1 - design.TargetCut) * screened.Reference) is { } allowed)
        {
            DesignPoint? least = search.Least(allowed) is { } airFlow ? screened.At(airFlow) : null;
            Target = new TargetResult(allowed, design.TargetCut ?? screened.CutAt(allowed), least, WithMargin(least, allowed));
        }
    }

    public ScreenedLock Lock { get; }

    public double MostAir { get; }

    public DesignPoint NoAir { get; }

    public DesignPoint Optimum { get; }

    public TargetResult? Target { get; }

    /// <inheritdoc cref="DesignResult.Chosen"/>
    public DesignPoint Chosen => Target?.Least ?? Optimum;

    /// <summary>The air that this water asks of the order.</summary>
    public DesignPoint Needed => Target?.Needed ?? Optimum;

    public CompressorResult? GivenCompressor()
    {
        if (DataSheet.Of(compressor, Lock) is not var (most, work))
            return null;
        DesignPoint best = Lock.At(most >= Optimum.AirFlow ? Optimum.AirFlow : new AirFlowSearch(Lock.Intrusion, most).Optimum, work);
        return new CompressorResult(Lock.At(most, work), best, Target is null ? null : best.Intrusion <= Target.Intrusion);
    }

    /// <summary>Even steps to past the optimum, and from there growing ones to take in the air flows that are to be judged.</summary>
    public DesignPoint[] Curve(double furthest)
    {
        double reach = Math.Min(MostAir, CurveReach * (Optimum.AirFlow > 0 ? Optimum.AirFlow : Lock.AirFlowOfFroude(1)));
        int steps = Lock.Traffic is LoggedTraffic ? CurveStepsOfLog : CurveSteps;
        IEnumerable<double> airFlows = Enumerable.Range(0, steps + 1).Select(step => reach * step / steps);
        furthest = Math.Min(furthest, FurthestReach * reach);
        if (furthest > reach)
        {
            int beyond = steps / 3;
            double ratio = Math.Pow(reach / furthest, 1.0 / beyond);
            airFlows = airFlows.Concat(Enumerable.Range(0, beyond).Select(step => furthest * Math.Pow(ratio, step)));
        }
        return [.. airFlows.Where(airFlow => !IsOptimum(airFlow)).Select(airFlow => Lock.At(airFlow))
            .Append(Optimum).OrderBy(point => point.AirFlow)];
    }

    private bool IsOptimum(double airFlow) => Math.Abs(airFlow - Optimum.AirFlow) <= 1e-9 * airFlow;

    /// <summary>The top of the band meets the target between the air with which its middle does and the optimum, or nowhere.</summary>
    private DesignPoint? WithMargin(DesignPoint? least, double allowed) => least?.AirFlow switch
    {
        0 => NoAir,
        { } lowest when Optimum.IntrusionHigh <= allowed => Lock.At(Threshold.Find(
            airFlow => (Lock.MostIntrusion(airFlow) - allowed) / NoAir.Intrusion, lowest, Optimum.AirFlow, tolerance: 1e-6)),
        _ => null,
    };
}

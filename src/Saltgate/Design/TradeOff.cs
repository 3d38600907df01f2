using Saltgate.Cases;
using Saltgate.RealLocks;

namespace Saltgate.Design;

/// <summary>The answers on one lock's curve of intrusion against air flow, searched up to the end of the model's range.</summary>
internal sealed class TradeOff
{
    private const int CurveSteps = 90;

    /// <summary>The curve ends at this many times the optimum's air, unless an air flow to be judged lies further out.</summary>
    private const double CurveReach = 3;

    /// <summary>An air flow beyond this many times that reach would squeeze the optimum out of sight.</summary>
    private const double FurthestReach = 4;

    private readonly AirFlowSearch search;

    public TradeOff(ScreenedLock screened)
    {
        Lock = screened;
        MostAir = screened.AirFlowOfFroude(CheckedRanges.MostFroude);
        search = new AirFlowSearch(screened.Intrusion, MostAir);
        (NoAir, Optimum) = (screened.At(0), screened.At(search.Optimum));
    }

    public ScreenedLock Lock { get; }

    public double MostAir { get; }

    public DesignPoint NoAir { get; }

    public DesignPoint Optimum { get; }

    public TargetResult? Target(DesignCase design) => Allowed(design) is { } allowed
        ? new TargetResult(allowed, design.TargetCut ?? Lock.CutAt(allowed), Least(allowed), Least(allowed / (1 + CheckedRanges.SaltError)))
        : null;

    public CompressorResult? GivenCompressor(DesignCase design)
    {
        Compressor rated = design.Compressor;
        if (rated is { RatedFlow: null, RatedPower: null })
            return null;
        double most = rated.RatedPressure <= Lock.Supply.WaterPressure ? 0 : Math.Min(
            rated.RatedFlow ?? CaseKeys.AirFlow.Limits.Maximum, Lock.AirFlowOfPower(rated.RatedPower ?? double.PositiveInfinity));
        DesignPoint best = most >= Optimum.AirFlow ? Optimum : Lock.At(new AirFlowSearch(Lock.Intrusion, most).Optimum);
        return new CompressorResult(Lock.At(most), best, Allowed(design) is { } allowed ? best.Intrusion <= allowed : null);
    }

    /// <summary>Even steps to past the optimum, and from there growing ones to take in the air flows that are to be judged.</summary>
    public DesignPoint[] Curve(double furthest)
    {
        double reach = Math.Min(MostAir, CurveReach * (Optimum.AirFlow > 0 ? Optimum.AirFlow : Lock.AirFlowOfFroude(1)));
        IEnumerable<double> airFlows = Enumerable.Range(0, CurveSteps + 1).Select(step => reach * step / CurveSteps);
        furthest = Math.Min(furthest, FurthestReach * reach);
        if (furthest > reach)
        {
            const int Beyond = CurveSteps / 3;
            double ratio = Math.Pow(reach / furthest, 1.0 / Beyond);
            airFlows = airFlows.Concat(Enumerable.Range(0, Beyond).Select(step => furthest * Math.Pow(ratio, step)));
        }
        return [.. airFlows.Where(airFlow => !IsOptimum(airFlow)).Select(Lock.At).Append(Optimum).OrderBy(point => point.AirFlow)];
    }

    private bool IsOptimum(double airFlow) => Math.Abs(airFlow - Optimum.AirFlow) <= 1e-9 * airFlow;

    private double? Allowed(DesignCase design) => design.TargetIntrusion ?? (1 - design.TargetCut) * Lock.Reference;

    private DesignPoint? Least(double allowed) => search.Least(allowed) is { } airFlow ? Lock.At(airFlow) : null;
}

using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Solver.Grid;

namespace Saltgate.Flow.Diagnostics;

/// <summary>What each frame says by itself: the infiltrated volume, the boxes' salt fractions and the fronts.</summary>
internal sealed class History
{
    /// <summary>The scaled time by which an open lock exchange has finished accelerating.</summary>
    public const double SteadyExchange = 2;

    private readonly LockCase lockCase;
    private readonly List<SaltProfile> profiles = [];
    private readonly List<RunPoint> series = [];

    public History(LockCase lockCase, Mesh mesh, IEnumerable<Frame> frames)
    {
        this.lockCase = lockCase;
        Fresh = new LockSide(mesh, IsFresh: true) { Water = lockCase.Water };
        Salt = Fresh with { IsFresh = false };
        Boxes = new BoxEdges(-CellEdge(Fresh), -CurtainEdge(Fresh), CurtainEdge(Salt), CellEdge(Salt));
        foreach (Frame frame in frames)
        {
            profiles.Add(new SaltProfile(mesh, frame));
            series.Add(PointOf(frame, profiles[^1]));
        }

        WallTime = Fronts.Arrival(Fresh, series);
    }

    public LockSide Fresh { get; }

    public LockSide Salt { get; }

    public BoxEdges Boxes { get; }

    public IReadOnlyList<RunPoint> Series => series;

    public double? WallTime { get; }

    /// <summary>The paper's t_end: the wall time, or else the last frame's. Null before the gate has opened.</summary>
    public double? EndTime => WallTime ?? series.LastOrDefault()?.Time;

    private bool IsStratified => lockCase.ReducedGravity > 0;

    /// <summary>Rounded so that a frame at t̃ = 5 says 5.</summary>
    public double? Scaled(double? time) => IsStratified && time is { } seconds ? Math.Round(seconds / lockCase.TimeScale, 12) : null;

    /// <summary>E = 1 − V / V_o, with V_o = (C_D/3) W H² t̃ and the paper's C_D.</summary>
    public double? Effectiveness(double time, double volume) =>
        IsStratified && time > 0 ? 1 - volume / (PaperFits.DischargeCoefficient * IdealOpenFlow * time) : null;

    public double VolumeAt(double time) => At(time, n => series[n].InfiltratedVolume);

    /// <summary>The distance from the gate to the side of the curtain's box.</summary>
    public double CurtainEdge(LockSide side) => Math.Min(PaperFits.CurtainHalfLength * lockCase.Lock.Depth, side.Length / 2);

    /// <summary>
    /// The distance to the end of a cell's box: the paper's fitted L_c, as in its section 5. It is at least one depth, so that the
    /// box exists for a weak curtain too, and it stops at the wall.
    /// </summary>
    public double CellEdge(LockSide side) =>
        Math.Min(side.Length, lockCase.Lock.Depth * Math.Max(1, PaperFits.CellLength(lockCase.Froude, side.IsFresh)));

    /// <summary>C_D by Appendix A: the slope of V(t), from the end of the acceleration until either front is at its wall.</summary>
    public double? DischargeCoefficient()
    {
        double end = Math.Min(EndTime ?? 0, Fronts.Arrival(Salt, series) ?? double.PositiveInfinity);
        RunPoint[] steady = [.. series.Where(point => point.ScaledTime >= SteadyExchange && point.Time <= end)];
        if (steady.Length < 3)
            return null;
        double middle = steady.Average(point => point.Time);
        return steady.Sum(point => (point.Time - middle) * point.InfiltratedVolume)
            / steady.Sum(point => (point.Time - middle) * (point.Time - middle)) / IdealOpenFlow;
    }

    /// <summary>Both sides of the paper's balances for ΔM in box F2 or S2, for a cell that ends this far from the gate.</summary>
    public CurrentTransport? Transport(LockSide side, double cellLength)
    {
        if (!IsStratified || EndTime is not { } end || cellLength <= CurtainEdge(side) || cellLength >= side.Length)
            return null;
        double[] cell = [.. profiles.Select(profile => Math.Max(0, side.Intruded(profile.Between(side, CurtainEdge(side), cellLength))))];
        double beyond = At(end, n => side.Intruded(profiles[n].Between(side, cellLength, side.Length)));
        return new CurrentTransport(
            beyond * (side.Length - cellLength) / lockCase.Lock.Depth,
            Integral(end, n => Math.Pow(cell[n], 1.5)) / lockCase.TimeScale / Math.Sqrt(side.IsFresh ? 1 : lockCase.DensityRatio),
            Integral(end, n => cell[n]) / lockCase.TimeScale);
    }

    /// <summary>W H √(g′H) / 3, in m³/s: the open lock's exchange flow with C_D = 1.</summary>
    private double IdealOpenFlow => lockCase.VolumeScale / (3 * lockCase.TimeScale);

    private RunPoint PointOf(Frame frame, SaltProfile profile)
    {
        (double freshHalf, double saltHalf) = (CurtainEdge(Fresh), CurtainEdge(Salt));
        return new RunPoint
        {
            Time = frame.Time,
            ScaledTime = Scaled(frame.Time),
            Effectiveness = Effectiveness(frame.Time, frame.InfiltratedVolume),
            InfiltratedVolume = frame.InfiltratedVolume,
            FreshEnd = profile.Beyond(Fresh, CellEdge(Fresh)),
            FreshCell = profile.Between(Fresh, freshHalf, CellEdge(Fresh)),
            Curtain = double.Lerp(
                profile.Between(Fresh, 0, freshHalf), profile.Between(Salt, 0, saltHalf), saltHalf / (freshHalf + saltHalf)),
            SaltCell = profile.Between(Salt, saltHalf, CellEdge(Salt)),
            SaltEnd = profile.Beyond(Salt, CellEdge(Salt)),
            FreshFront = Fronts.Position(Fresh, frame),
            SaltFront = Fronts.Position(Salt, frame),
        };
    }

    /// <summary>A value for each frame, linear in between.</summary>
    private double At(double time, Func<int, double> value)
    {
        int after = series.FindIndex(point => point.Time >= time);
        return after <= 0 ? value(0)
            : double.Lerp(value(after - 1), value(after), (time - series[after - 1].Time) / (series[after].Time - series[after - 1].Time));
    }

    /// <summary>The trapezoid rule from the gate's opening.</summary>
    private double Integral(double end, Func<int, double> value)
    {
        double sum = 0;
        for (int n = 1; n < series.Count && series[n - 1].Time < end; n++)
        {
            (double until, double last) = series[n].Time <= end ? (series[n].Time, value(n)) : (end, At(end, value));
            sum += (value(n - 1) + last) / 2 * (until - series[n - 1].Time);
        }

        return sum;
    }
}

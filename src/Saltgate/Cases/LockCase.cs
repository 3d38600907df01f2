using Saltgate.Physics;

namespace Saltgate.Cases;

/// <summary>One door opening: the lock, its water, its curtain and how to simulate it. Every value is in SI units.</summary>
/// <param name="Lock">The tank or chamber.</param>
/// <param name="Water">The water on either side of the gate.</param>
/// <param name="Curtain">The bubble curtain, or the first of several.</param>
public sealed record LockCase(LockGeometry Lock, Water Water, Curtain Curtain)
{
    /// <summary>The grid, times and models of a simulation.</summary>
    public RunSettings Run { get; init; } = new();

    /// <summary>What a simulation stores.</summary>
    public OutputSettings Output { get; init; } = new();

    /// <summary>Any further curtains. They have the first one's bubbles: its diameter, drag and expansion.</summary>
    public IReadOnlyList<Curtain> OtherCurtains { get; init => field = new ValueList<Curtain>(value); } = ValueList<Curtain>.Empty;

    /// <summary>The seconds in which the door slides open across the width, from time 0. By default it vanishes at once.</summary>
    public double DoorOpeningTime { get; init; }

    /// <summary>Fresh water that enters at the fresh end from time 0 and leaves at the other, in m³/s over the whole width.</summary>
    public double FlushingDischarge { get; init; }

    /// <summary>g′ = g Δρ / ρ_f, in m/s².</summary>
    public double ReducedGravity => Buoyancy.ReducedGravity(DensityRatio - 1);

    /// <summary>σ = ρ_s / ρ_f.</summary>
    public double DensityRatio => Water.SaltDensity / Water.FreshDensity;

    /// <summary>√(H/g′) in seconds, the unit of the scaled time. Infinite where the densities are equal.</summary>
    public double TimeScale => Math.Sqrt(Lock.Depth / ReducedGravity);

    /// <summary>W H², the unit of the fast models' volumes, in m³.</summary>
    internal double VolumeScale => Lock.Width * Lock.Depth * Lock.Depth;

    /// <summary>
    /// The first curtain's Fr = (g q)^(1/3) / √(g′H), with q averaged over the depth H where it lies. Zero without air, else infinite at
    /// equal densities.
    /// </summary>
    public double Froude => Curtain.AirFlow == 0 ? 0 : PlumeVelocity / Math.Sqrt(ReducedGravity * DepthAtCurtain);

    /// <summary>The first curtain's air flow at atmospheric pressure, in m³/s: what a compressor is rated in.</summary>
    public double FreeAirFlow => FreeAirFlowOf(Curtain);

    /// <summary>The first curtain's air flow at the sparger's pressure, in m³/s.</summary>
    public double AirFlowAtDepth => FreeAirFlow / Air.Compression(Lock.FloorAt(Curtain.Position));

    /// <summary>The first curtain and the others.</summary>
    internal IReadOnlyList<Curtain> Curtains => [Curtain, .. OtherCurtains];

    /// <summary>Whether any curtain ever blows.</summary>
    internal bool HasAir => Curtains.Any(curtain => curtain.HasAir);

    internal AirColumn Air => new(Lock.Depth, Water.FreshDensity, Curtain.AirExpands ?? AirColumn.ExpandsByDefault(Lock.Depth));

    /// <summary>Whether this is a lock, and not a laboratory tank.</summary>
    internal bool IsLockScale => Lock.Depth >= 1;

    /// <summary>
    /// Whether a strip wraps around. With a sliding door it has side walls: the door's gap drives a flow across the lock, which in a
    /// periodic strip would go on for ever, and let in a seventh more salt than the whole width does.
    /// </summary>
    internal bool IsPeriodic => Run.StripWidth is not null && DoorOpeningTime == 0;

    internal bool HasCloudForcing => Run.CloudForcing ?? (IsLockScale && Run.SubgridModel);

    /// <summary>q in m²/s: the first curtain's volume flow of air for each metre of width, averaged over the depth.</summary>
    internal double AirFlowPerWidth => AirFlowPerWidthOf(Curtain);

    /// <summary>(g q)^(1/3), the velocity scale of a line plume.</summary>
    internal double PlumeVelocity => LinePlume.Velocity(AirFlowPerWidth);

    /// <summary>q̂ = q / (H √(gH)).</summary>
    internal double ScaledAirFlow => AirFlowPerWidth / (DepthAtCurtain * Math.Sqrt(Constants.Gravity * DepthAtCurtain));

    /// <summary>The cell size of a simulation, in metres.</summary>
    internal double CellSize => Run.CellSize ?? Lock.Depth / RunSettings.DefaultCellsInDepth;

    /// <summary>The spin-up in seconds. By default it starts when the first air does; there is none without air.</summary>
    internal double SpinUp => HasAir ? Run.SpinUp ?? Curtains.Where(curtain => curtain.HasAir).Max(LeadOf) : 0;

    private double DepthAtCurtain => Lock.DepthAt(Curtain.Position);

    /// <summary>Throws an <see cref="InputException"/> that names the key and its range, unless every value is possible.</summary>
    public void Validate() => CaseCheck.Validate(this);

    /// <summary>The same case with the free-air flow that gives this Froude number.</summary>
    public LockCase WithFroude(double froude)
    {
        double perWidth = LinePlume.AirFlowPerWidth(froude, ReducedGravity, DepthAtCurtain);
        double freeAir = perWidth * Lock.WidthAt(Curtain.Position) / AirOver(Curtain).MeanVolumeOfFreeAir;
        return this with { Curtain = Curtain with { AirFlow = freeAir, Basis = AirFlowBasis.FreeAir } };
    }

    /// <summary>The same lock, to compare with.</summary>
    internal LockCase WithoutAir() => this with
    {
        Curtain = Curtain with { AirFlow = 0 },
        OtherCurtains = [.. OtherCurtains.Select(curtain => curtain with { AirFlow = 0 })],
    };

    internal LockCase WithCloudForcingUnlessSet(bool forced) => this with { Run = Run with { CloudForcing = Run.CloudForcing ?? forced } };

    /// <summary>A curtain's air flow at atmospheric pressure, in m³/s.</summary>
    internal double FreeAirFlowOf(Curtain curtain) =>
        curtain.Basis == AirFlowBasis.FreeAir ? curtain.AirFlow : curtain.AirFlow * Air.Compression(Lock.FloorAt(curtain.Position));

    /// <summary>q in m²/s, for any of the curtains.</summary>
    internal double AirFlowPerWidthOf(Curtain curtain) =>
        FreeAirFlowOf(curtain) * AirOver(curtain).MeanVolumeOfFreeAir / Lock.WidthAt(curtain.Position);

    /// <summary>A curtain's size across the lock, in metres.</summary>
    internal double SpanOf(Curtain curtain) => curtain.SpargerSpan ?? Lock.WidthAt(curtain.Position);

    private AirColumn AirOver(Curtain curtain) => Air with { Depth = Lock.DepthAt(curtain.Position) };

    /// <summary>The air's lead on the opening. Without a schedule, the paper's 30 s in 0.15 m of water, Froude-scaled.</summary>
    private double LeadOf(Curtain curtain) =>
        curtain.Schedule.Count == 0 ? 30 * Math.Sqrt(Lock.Depth / 0.15) : Math.Max(0, 0 - curtain.Schedule.First(at => at.Share > 0).Time);
}

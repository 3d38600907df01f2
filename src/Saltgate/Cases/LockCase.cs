namespace Saltgate.Cases;

/// <summary>One door opening: the lock, its water, its curtain and how to simulate it. Every value is in SI units.</summary>
/// <param name="Lock">The tank or chamber.</param>
/// <param name="Water">The water on either side of the gate.</param>
/// <param name="Curtain">The bubble curtain at the gate.</param>
public sealed record LockCase(LockGeometry Lock, Water Water, Curtain Curtain)
{
    /// <summary>The grid, times and models of a simulation.</summary>
    public RunSettings Run { get; init; } = new();

    /// <summary>What a simulation stores.</summary>
    public OutputSettings Output { get; init; } = new();

    /// <summary>g′ = g Δρ / ρ_f, in m/s².</summary>
    public double ReducedGravity => Constants.Gravity * (DensityRatio - 1);

    /// <summary>σ = ρ_s / ρ_f.</summary>
    public double DensityRatio => Water.SaltDensity / Water.FreshDensity;

    /// <summary>√(H/g′) in seconds, the unit of the scaled time. Infinite where the densities are equal.</summary>
    public double TimeScale => Math.Sqrt(Lock.Depth / ReducedGravity);

    /// <summary>Fr = (g q)^(1/3) / √(g′H), with q averaged over the depth. Zero without air, else infinite at equal densities.</summary>
    public double Froude => Curtain.AirFlow == 0 ? 0 : PlumeVelocity / Math.Sqrt(ReducedGravity * Lock.Depth);

    /// <summary>The air flow at atmospheric pressure, in m³/s: what a compressor is rated in.</summary>
    public double FreeAirFlow => Curtain.Basis == AirFlowBasis.FreeAir ? Curtain.AirFlow : Curtain.AirFlow * Air.Compression(0);

    /// <summary>The air flow at the sparger's pressure, in m³/s.</summary>
    public double AirFlowAtDepth => FreeAirFlow / Air.Compression(0);

    internal AirColumn Air => new(Lock.Depth, Water.FreshDensity, Curtain.AirExpands ?? AirColumn.ExpandsByDefault(Lock.Depth));

    /// <summary>q in m²/s: the volume flow of air for each metre of width, averaged over the depth.</summary>
    internal double AirFlowPerWidth => FreeAirFlow * Air.MeanVolumeOfFreeAir / Lock.Width;

    /// <summary>(g q)^(1/3), the velocity scale of a line plume.</summary>
    internal double PlumeVelocity => Math.Cbrt(Constants.Gravity * AirFlowPerWidth);

    /// <summary>q̂ = q / (H √(gH)).</summary>
    internal double ScaledAirFlow => AirFlowPerWidth / (Lock.Depth * Math.Sqrt(Constants.Gravity * Lock.Depth));

    /// <summary>The cell size of a simulation, in metres.</summary>
    internal double CellSize => Run.CellSize ?? Lock.Depth / RunSettings.DefaultCellsInDepth;

    /// <summary>The spin-up in seconds. By default the paper's 30 s in 0.15 m of water, Froude-scaled; none without air.</summary>
    internal double SpinUp => Curtain.AirFlow == 0 ? 0 : Run.SpinUp ?? 30 * Math.Sqrt(Lock.Depth / 0.15);

    /// <summary>Throws an <see cref="InputException"/> that names the key and its range, unless every value is possible.</summary>
    public void Validate() => CaseCheck.Validate(this);

    /// <summary>The same case with the free-air flow that gives this Froude number.</summary>
    public LockCase WithFroude(double froude)
    {
        double perWidth = Math.Pow(froude * Math.Sqrt(ReducedGravity * Lock.Depth), 3) / Constants.Gravity;
        double freeAir = perWidth * Lock.Width / Air.MeanVolumeOfFreeAir;
        return this with { Curtain = Curtain with { AirFlow = freeAir, Basis = AirFlowBasis.FreeAir } };
    }
}

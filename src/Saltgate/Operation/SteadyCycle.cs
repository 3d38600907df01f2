using System.Runtime.CompilerServices;
using Saltgate.Physics;

namespace Saltgate.Operation;

/// <summary>The cycle that a lock settles into under regular operation: level to the lake, lake door, level to the sea, sea door.</summary>
public sealed class SteadyCycle
{
    private const int MaxCycles = 1_000_000, PatientCycles = 30;

    private FourOf<Transports> phases;
    private FourOf<double> salinities;

    private SteadyCycle()
    {
    }

    /// <summary>What crosses the two ends in one cycle. Its duration is the cycle's, so its discharges and loads are daily means.</summary>
    public Transports Totals { get; private set; }

    /// <summary>The transports of the four phases, in order.</summary>
    public ReadOnlySpan<Transports> Phases => phases;

    /// <summary>The chamber's salinity after each of the four phases, in kg/m³.</summary>
    public ReadOnlySpan<double> Salinities => salinities;

    /// <summary>The chamber's volume at the lake's level, in m³.</summary>
    public double VolumeLockAtLake { get; private set; }

    /// <summary>The chamber's volume at the sea's level, in m³.</summary>
    public double VolumeLockAtSea { get; private set; }

    /// <summary>A cycle's salt, as a share of that in swapping a chamber of lake water for sea water. Negative for intrusion.</summary>
    public double ZFraction { get; private set; }

    /// <summary>The time that a free current needs to cross the chamber and return, over the mean time that a door stands open.</summary>
    public double DimensionlessDoorOpenTime { get; private set; }

    /// <summary>What the lake door's air flow comes to. Null without one.</summary>
    internal ScreenEffect? LakeScreen { get; private set; }

    internal ScreenEffect? SeaScreen { get; private set; }

    /// <summary>Repeats the cycle until the chamber's salinity changes by less than the tolerances, and returns that last cycle.</summary>
    /// <remarks>With a <see cref="LockParameters.TidalRange"/>, it is the mean of such cycles over the tide.</remarks>
    /// <exception cref="InputException">The parameters describe no possible lock.</exception>
    public static SteadyCycle Solve(LockParameters parameters)
    {
        ParameterChecks.ForSteadyCycle(parameters);
        return parameters.TidalRange > 0 ? MeanOverTide(parameters) : AtOneLevel(parameters);
    }

    /// <summary>The volumes and the screens' numbers are those at the sea's mean level.</summary>
    private static SteadyCycle MeanOverTide(LockParameters parameters)
    {
        SteadyCycle mean = AtOneLevel(parameters);
        (mean.phases, mean.salinities) = (default, default);
        foreach ((LockParameters stage, double share) in Tide.Stages(parameters))
        {
            SteadyCycle cycle = AtOneLevel(stage);
            for (int phase = 0; phase < cycle.Phases.Length; phase++)
            {
                mean.phases[phase] = (mean.phases[phase] + cycle.phases[phase].Part(share)).Over(cycle.phases[phase].Duration);
                mean.salinities[phase] += share * cycle.salinities[phase];
            }
        }

        mean.AddUp(parameters);
        return mean;
    }

    private static SteadyCycle AtOneLevel(LockParameters parameters)
    {
        double buoyancy = DensityContrast.PerSalinity(parameters);
        var lake = new Door(parameters, Side.Lake, buoyancy);
        var sea = new Door(parameters, Side.Sea, buoyancy);
        var cycle = new SteadyCycle { VolumeLockAtLake = lake.Volume, VolumeLockAtSea = sea.Volume };
        double openTime = parameters.OpenTime;
        var times = (Lake: parameters.OpenTimeAt(Side.Lake), Sea: parameters.OpenTimeAt(Side.Sea));
        cycle.Record(Settle(parameters, lake, sea, times), parameters, lake, sea, times);
        if (parameters.BlowsAir)
        {
            cycle.LakeScreen = lake.Effect(ChamberWater.Facing(lake, cycle.salinities[0], sea.EnteringShip), times.Lake);
            cycle.SeaScreen = sea.Effect(ChamberWater.Facing(sea, cycle.salinities[2], lake.EnteringShip), times.Sea);
        }

        double contrast = sea.Salinity - lake.Salinity;
        double meanDepth = (lake.Volume + sea.Volume) / (2 * parameters.Area);
        cycle.AddUp(parameters);
        cycle.DimensionlessDoorOpenTime = 2 * parameters.LockLength / (Buoyancy.FrontSpeed(buoyancy * contrast, meanDepth) * openTime);
        return cycle;
    }

    /// <summary>The chamber's salinity at the start of the first cycle that leaves it as it was.</summary>
    private static double Settle(LockParameters parameters, in Door lake, in Door sea, (double Lake, double Sea) times)
    {
        double salinity = parameters.StartingSalinity, before = salinity;
        for (int count = 0; count < MaxCycles; count++)
        {
            double after = AfterCycle(salinity, parameters.FlushingDischarge, lake, sea, times);
            if (parameters.AreNear(after, salinity))
                return salinity;
            if (count > PatientCycles && parameters.BlowsAir && (after > salinity) != (salinity > before))
                return BetweenSwings(before, salinity, parameters.FlushingDischarge, lake, sea, times);
            (before, salinity) = (salinity, after);
        }

        throw new InputException("the chamber's salinity has not settled in a million cycles. Raise rtol.") { Key = "rtol" };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AfterCycle(double salinity, double flushing, in Door lake, in Door sea, (double Lake, double Sea) times)
    {
        // The transports go unused, so the compiler leaves them out.
        var water = new ChamberWater(salinity, sea.Volume, sea.EnteringShip);
        water.Level(Side.Lake, lake.Volume, lake.Salinity, duration: 0);
        water.Open(lake, flushing, lake.Salinity, times.Lake);
        water.Level(Side.Sea, sea.Volume, sea.Salinity, duration: 0);
        water.Open(sea, flushing, lake.Salinity, times.Sea);
        return water.Salinity;
    }

    /// <summary>A screen that holds in one cycle and fails in the next makes the chamber swing about its steady state.</summary>
    private static double BetweenSwings(double one, double other, double flushing, Door lake, Door sea, (double Lake, double Sea) times) =>
        Threshold.Find(
            salinity => AfterCycle(salinity, flushing, lake, sea, times) - salinity, Math.Min(one, other), Math.Max(one, other), 1e-14);

    private void AddUp(LockParameters parameters)
    {
        double wholeSwap = (VolumeLockAtLake + VolumeLockAtSea) * (parameters.SalinitySea - parameters.SalinityLake);
        Totals = (phases[0] + phases[1] + phases[2] + phases[3]).Over(parameters.CycleTime);
        ZFraction = (Totals.MassTransportLake + Totals.MassTransportSea) / wholeSwap;
    }

    private void Record(double salinity, LockParameters parameters, in Door lake, in Door sea, (double Lake, double Sea) times)
    {
        var water = new ChamberWater(salinity, sea.Volume, sea.EnteringShip);
        phases[0] = water.Level(Side.Lake, lake.Volume, lake.Salinity, parameters.LevelingTime);
        salinities[0] = water.Salinity;
        phases[1] = water.Open(lake, parameters.FlushingDischarge, lake.Salinity, times.Lake);
        salinities[1] = water.Salinity;
        phases[2] = water.Level(Side.Sea, sea.Volume, sea.Salinity, parameters.LevelingTime);
        salinities[2] = water.Salinity;
        phases[3] = water.Open(sea, parameters.FlushingDischarge, lake.Salinity, times.Sea);
        salinities[3] = water.Salinity;
    }

    [InlineArray(4)]
    private struct FourOf<T>
    {
        private T first;
    }
}

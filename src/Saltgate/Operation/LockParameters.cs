namespace Saltgate.Operation;

/// <summary>
/// A ship lock between a fresher <i>lake</i> and a saltier <i>sea</i>, and how it is worked. The names and defaults are those of
/// Deltares' libzsf. Levels are in metres above a datum, and salinities in kg of salt for each m³ of water.
/// </summary>
public sealed record LockParameters
{
    /// <summary>L, the chamber's length, in metres.</summary>
    public double LockLength { get; set; } = 100;

    /// <summary>W, the chamber's width, in metres.</summary>
    public double LockWidth { get; set; } = 10;

    /// <summary>The level of the chamber's floor.</summary>
    public double LockBottom { get; set; } = -5;

    /// <summary>Full cycles a day. Steady operation only.</summary>
    public double NumCycles { get; set; } = 12;

    /// <summary>The time that a door takes to open, in seconds. Steady operation only.</summary>
    public double DoorTimeToOpen { get; set; } = 300;

    /// <summary>The time that one levelling takes, in seconds. Steady operation only.</summary>
    public double LevelingTime { get; set; } = 300;

    /// <summary>Scales the time that both doors stand open. Steady operation only.</summary>
    public double CalibrationCoefficient { get; set; } = 1;

    /// <summary>Between 0 and 2. Above 1, the lake door gets more of the open time. Steady operation only.</summary>
    public double SymmetryCoefficient { get; set; } = 1;

    /// <summary>The displacement of the ships that enter by the sea door, in m³.</summary>
    public double ShipVolumeSeaToLake { get; set; }

    /// <summary>The displacement of the ships that enter by the lake door, in m³.</summary>
    public double ShipVolumeLakeToSea { get; set; }

    /// <summary>The chamber's salinity at the start. Midway between lake and sea, unless it is set.</summary>
    public double? SalinityLock { get; set; }

    /// <summary>The chamber's level at the start of a series of lockages. The lake's, unless it is set.</summary>
    public double? HeadLock { get; set; }

    /// <summary>The sea's level.</summary>
    public double HeadSea { get; set; }

    /// <summary>The sea's salinity: above the lake's.</summary>
    public double SalinitySea { get; set; } = 30;

    /// <summary>The sea's temperature, in °C.</summary>
    public double TemperatureSea { get; set; } = 15;

    /// <summary>The lake's level.</summary>
    public double HeadLake { get; set; }

    /// <summary>The lake's salinity.</summary>
    public double SalinityLake { get; set; } = 1;

    /// <summary>The lake's temperature, in °C.</summary>
    public double TemperatureLake { get; set; } = 15;

    /// <summary>Whether the waters' full difference in density drives the exchange, in place of 0.8 times that in salinity.</summary>
    public bool UseTemperature { get; set; }

    /// <summary>Lake water sent through the chamber while the sea is at or above the lake, in m³/s.</summary>
    public double FlushingDischargeHighTide { get; set; }

    /// <summary>Lake water sent through the chamber while the sea is below the lake, in m³/s.</summary>
    public double FlushingDischargeLowTide { get; set; }

    /// <summary>η, the factor on the current's speed at the sea door: 1 without a screen, about 0.25 with a good one.</summary>
    public double DensityCurrentFactorSea { get; set; } = 1;

    /// <summary>η at the lake door.</summary>
    public double DensityCurrentFactorLake { get; set; } = 1;

    /// <summary>From the sea door to its screen, in metres: positive outside the chamber, negative inside.</summary>
    public double DistanceDoorBubbleScreenSea { get; set; }

    /// <summary>From the lake door to its screen, in metres: positive outside the chamber, negative inside.</summary>
    public double DistanceDoorBubbleScreenLake { get; set; }

    /// <summary>The height of the sill at the sea door above the floor, in metres.</summary>
    public double SillHeightSea { get; set; }

    /// <summary>The height of the sill at the lake door above the floor, in metres.</summary>
    public double SillHeightLake { get; set; }

    /// <summary><c>rtol</c>: the relative change at which the iterations for the density and the steady cycle stop.</summary>
    public double RelativeTolerance { get; set; } = 1e-5;

    /// <summary><c>atol</c>: the change in kg/m³ at which they stop.</summary>
    public double AbsoluteTolerance { get; set; } = 1e-8;

    internal double Area => LockLength * LockWidth;

    internal double FlushingDischarge => HeadSea >= HeadLake ? FlushingDischargeHighTide : FlushingDischargeLowTide;

    internal double StartingSalinity => SalinityLock ?? (SalinityLake + SalinitySea) / 2;

    internal double CycleTime => DailySums.SecondsPerDay / NumCycles;

    /// <summary>The mean of the times that the two doors stand open in a steady cycle.</summary>
    internal double OpenTime => CalibrationCoefficient * (CycleTime / 2 - LevelingTime - DoorTimeToOpen);

    internal double VolumeAt(double head) => Area * (head - LockBottom);

    internal bool AreNear(double first, double second) =>
        Math.Abs(first - second) <= AbsoluteTolerance
        || Math.Abs(first - second) <= RelativeTolerance * double.MaxNative(Math.Abs(first), Math.Abs(second));
}

using Saltgate.Input;

namespace Saltgate.Operation;

/// <summary>
/// A ship lock between a fresher <i>lake</i> and a saltier <i>sea</i>, and how it is worked. The names and defaults are those of
/// Deltares' libzsf. Levels are in metres above a datum, and salinities in kg of salt for each m³ of water. A value outside
/// its range is refused with an <see cref="InputException"/> as it is set.
/// </summary>
public sealed record LockParameters
{
    internal static readonly Limits Durations = new(1e-3, 1e8);

    private static readonly Limits Sizes = new(0.01, 1e4), Levels = new(-1e4, 1e4), Heights = new(0, 1e4), Ships = new(0, 1e9);
    private static readonly Limits Salinities = new(0, 100), Temperatures = new(-2, 40), Flows = new(0, 1e5), Shares = new(0, 1);
    private static readonly Limits Rates = new(1e-3, 1e5), Delays = new(0, 1e8), Scales = new(1e-6, 10), Tolerances = new(0, 0.1);
    private static readonly Limits Symmetries = new(0, 2, ExcludesMinimum: true, ExcludesMaximum: true), Tides = new(0, 20);

    /// <summary>L, the chamber's length, in metres.</summary>
    public double LockLength { get; set => field = Sizes.Check(value, "lock_length", "m"); } = 100;

    /// <summary>W, the chamber's width, in metres.</summary>
    public double LockWidth { get; set => field = Sizes.Check(value, "lock_width", "m"); } = 10;

    /// <summary>The level of the chamber's floor.</summary>
    public double LockBottom { get; set => field = Levels.Check(value, "lock_bottom", "m"); } = -5;

    /// <summary>Full cycles a day. Steady operation only.</summary>
    public double NumCycles { get; set => field = Rates.Check(value, "num_cycles"); } = 12;

    /// <summary>The time that a door takes to open, in seconds. Steady operation only.</summary>
    public double DoorTimeToOpen { get; set => field = Delays.Check(value, "door_time_to_open", "s"); } = 300;

    /// <summary>The time that one levelling takes, in seconds. Steady operation only.</summary>
    public double LevelingTime { get; set => field = Delays.Check(value, "leveling_time", "s"); } = 300;

    /// <summary>Scales the time that both doors stand open. Steady operation only.</summary>
    public double CalibrationCoefficient { get; set => field = Scales.Check(value, "calibration_coefficient"); } = 1;

    /// <summary>
    /// <c>open_time</c>: the seconds from when a door is half open until it is half shut. Where it is set, it takes the place of
    /// <see cref="CalibrationCoefficient"/>. Steady operation only.
    /// </summary>
    public double? DoorOpenTime { get; set => field = value is { } given ? Durations.Check(given, "open_time", "s") : null; }

    /// <summary>Between 0 and 2. Above 1, the lake door gets more of the open time. Steady operation only.</summary>
    public double SymmetryCoefficient { get; set => field = Symmetries.Check(value, "symmetry_coefficient"); } = 1;

    /// <summary>The displacement of the ships that enter by the sea door, in m³.</summary>
    public double ShipVolumeSeaToLake { get; set => field = Ships.Check(value, "ship_volume_sea_to_lake", "m³"); }

    /// <summary>The displacement of the ships that enter by the lake door, in m³.</summary>
    public double ShipVolumeLakeToSea { get; set => field = Ships.Check(value, "ship_volume_lake_to_sea", "m³"); }

    /// <summary>The chamber's salinity at the start. Midway between lake and sea, unless it is set.</summary>
    public double? SalinityLock { get; set => field = value is { } given ? Salinities.Check(given, "salinity_lock", "kg/m³") : null; }

    /// <summary>The chamber's level at the start of a series of lockages. The lake's, unless it is set.</summary>
    public double? HeadLock { get; set => field = value is { } given ? Levels.Check(given, "head_lock", "m") : null; }

    /// <summary>The sea's level.</summary>
    public double HeadSea { get; set => field = Levels.Check(value, "head_sea", "m"); }

    /// <summary>From low to high water, about <see cref="HeadSea"/>, in metres. Steady operation only.</summary>
    public double TidalRange { get; set => field = Tides.Check(value, "tidal_range", "m"); }

    /// <summary>The sea's salinity: above the lake's.</summary>
    public double SalinitySea { get; set => field = Salinities.Check(value, "salinity_sea", "kg/m³"); } = 30;

    /// <summary>The sea's temperature, in °C.</summary>
    public double TemperatureSea { get; set => field = Temperatures.Check(value, "temperature_sea", "°C"); } = 15;

    /// <summary>The lake's level.</summary>
    public double HeadLake { get; set => field = Levels.Check(value, "head_lake", "m"); }

    /// <summary>The lake's salinity.</summary>
    public double SalinityLake { get; set => field = Salinities.Check(value, "salinity_lake", "kg/m³"); } = 1;

    /// <summary>The lake's temperature, in °C.</summary>
    public double TemperatureLake { get; set => field = Temperatures.Check(value, "temperature_lake", "°C"); } = 15;

    /// <summary>Whether the waters' full difference in density drives the exchange, in place of 0.8 times that in salinity.</summary>
    public bool UseTemperature { get; set; }

    /// <summary>Lake water sent through the chamber while the sea is at or above the lake, in m³/s.</summary>
    public double FlushingDischargeHighTide { get; set => field = Flows.Check(value, "flushing_discharge_high_tide", "m³/s"); }

    /// <summary>Lake water sent through the chamber while the sea is below the lake, in m³/s.</summary>
    public double FlushingDischargeLowTide { get; set => field = Flows.Check(value, "flushing_discharge_low_tide", "m³/s"); }

    /// <summary>η, the factor on the current's speed at the sea door: 1 without a screen, about 0.25 with a good one.</summary>
    public double DensityCurrentFactorSea { get; set => field = Shares.Check(value, "density_current_factor_sea"); } = 1;

    /// <summary>η at the lake door.</summary>
    public double DensityCurrentFactorLake { get; set => field = Shares.Check(value, "density_current_factor_lake"); } = 1;

    /// <summary>The air blown at the sea door over the whole width, in m³/s of free air. It takes the place of η there.</summary>
    public double AirFlowSea { get; set => field = Flows.Check(value, "air_flow_sea", "m³/s"); }

    /// <summary>The same at the lake door.</summary>
    public double AirFlowLake { get; set => field = Flows.Check(value, "air_flow_lake", "m³/s"); }

    /// <summary>In place of <see cref="AirFlowSea"/>: the air in m³/s at the pressure on the chamber's floor.</summary>
    public double AirFlowAtDepthSea { get; set => field = Flows.Check(value, "air_flow_at_depth_sea", "m³/s"); }

    /// <summary>The same at the lake door.</summary>
    public double AirFlowAtDepthLake { get; set => field = Flows.Check(value, "air_flow_at_depth_lake", "m³/s"); }

    /// <summary>From the sea door to its screen, in metres: positive outside the chamber, negative inside.</summary>
    public double DistanceDoorBubbleScreenSea { get; set => field = Levels.Check(value, "distance_door_bubble_screen_sea", "m"); }

    /// <summary>From the lake door to its screen, in metres: positive outside the chamber, negative inside.</summary>
    public double DistanceDoorBubbleScreenLake { get; set => field = Levels.Check(value, "distance_door_bubble_screen_lake", "m"); }

    /// <summary>The seconds from a door's first movement until its air starts. With 0, the air is on beforehand.</summary>
    public double AirDelay { get; set => field = Delays.Check(value, "air_delay", "s"); }

    /// <summary>The height of the sill at the sea door above the floor, in metres.</summary>
    public double SillHeightSea { get; set => field = Heights.Check(value, "sill_height_sea", "m"); }

    /// <summary>The height of the sill at the lake door above the floor, in metres.</summary>
    public double SillHeightLake { get; set => field = Heights.Check(value, "sill_height_lake", "m"); }

    /// <summary><c>rtol</c>: the relative change at which the iterations for the density and the steady cycle stop.</summary>
    public double RelativeTolerance { get; set => field = Tolerances.Check(value, "rtol"); } = 1e-5;

    /// <summary><c>atol</c>: the change in kg/m³ at which they stop.</summary>
    public double AbsoluteTolerance { get; set => field = Shares.Check(value, "atol", "kg/m³"); } = 1e-8;

    /// <summary>What simulations have found a door's air to swap beyond the fast model, as a share of the chamber.</summary>
    internal Func<LockParameters, Side, double>? Surplus { get; init; }

    /// <summary>Where in its band the model of the air is taken: from −1 for the least salt to 1 for the most.</summary>
    internal double Lean { get; init; }

    internal double Area => LockLength * LockWidth;

    internal double FlushingDischarge => HeadSea >= HeadLake ? FlushingDischargeHighTide : FlushingDischargeLowTide;

    internal double StartingSalinity => SalinityLock ?? (SalinityLake + SalinitySea) / 2;

    internal double CycleTime => Constants.SecondsPerDay / NumCycles;

    internal string FlushingName => HeadSea >= HeadLake ? "flushing_discharge_high_tide" : "flushing_discharge_low_tide";

    /// <summary>What levelling and a door's movement leave of half a cycle.</summary>
    internal double LongestOpenTime => CycleTime / 2 - LevelingTime - DoorTimeToOpen;

    /// <summary>The mean of the times that the two doors stand open in a steady cycle.</summary>
    internal double OpenTime => DoorOpenTime ?? CalibrationCoefficient * LongestOpenTime;

    internal bool BlowsAir => AirFlowLake + AirFlowSea + AirFlowAtDepthLake + AirFlowAtDepthSea > 0;

    internal (double Free, double AtDepth) AirFlows(Side side) =>
        side == Side.Lake ? (AirFlowLake, AirFlowAtDepthLake) : (AirFlowSea, AirFlowAtDepthSea);

    /// <summary>How long before a door moves its air is on, for a compressor that leads by so much unless the air is late.</summary>
    internal double AirLead(double leadTime) => AirDelay > 0 ? -AirDelay : leadTime;

    internal bool HasAir(Side side) => AirFlows(side) is not (0, 0);

    internal double OpenTimeAt(Side side) => (side == Side.Lake ? SymmetryCoefficient : 2 - SymmetryCoefficient) * OpenTime;

    internal double DepthAt(Side side) => (side == Side.Lake ? HeadLake : HeadSea) - LockBottom;

    internal double SalinityAt(Side side) => side == Side.Lake ? SalinityLake : SalinitySea;

    internal double SillHeightAt(Side side) => side == Side.Lake ? SillHeightLake : SillHeightSea;

    internal double FactorAt(Side side) => side == Side.Lake ? DensityCurrentFactorLake : DensityCurrentFactorSea;

    internal double ScreenDistanceAt(Side side) => side == Side.Lake ? DistanceDoorBubbleScreenLake : DistanceDoorBubbleScreenSea;

    /// <summary>The lock with this much free air at each of these doors, in place of its own screens.</summary>
    internal LockParameters WithScreens(IReadOnlyList<Side> doors, double airFlow) => this with
    {
        AirFlowLake = doors.Contains(Side.Lake) ? airFlow : 0,
        AirFlowSea = doors.Contains(Side.Sea) ? airFlow : 0,
        AirFlowAtDepthLake = 0,
        AirFlowAtDepthSea = 0,
        DensityCurrentFactorLake = 1,
        DensityCurrentFactorSea = 1,
    };

    /// <summary>The density of a mixture of the two waters, in kg/m³. Where temperature counts, its heat follows its salt.</summary>
    internal double DensityOf(double salinity) => SeawaterDensity.FromConcentration(
        salinity,
        double.Lerp(TemperatureLake, TemperatureSea, UseTemperature ? (salinity - SalinityLake) / (SalinitySea - SalinityLake) : 0.5));

    internal double VolumeAt(double head) => Area * (head - LockBottom);

    internal bool AreNear(double first, double second) =>
        Math.Abs(first - second) <= AbsoluteTolerance
        || Math.Abs(first - second) <= RelativeTolerance * double.MaxNative(Math.Abs(first), Math.Abs(second));
}

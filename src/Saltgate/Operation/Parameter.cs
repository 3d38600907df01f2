using Saltgate.Input;

namespace Saltgate.Operation;

/// <summary>One of <see cref="LockParameters"/> as files know it: by libzsf's name, with its kind of unit.</summary>
internal sealed record Parameter(string Name, Quantity Quantity, Func<LockParameters, double?> Get, Action<LockParameters, double> Set)
{
    public const string OpenShare = "calibration_coefficient", OpenTime = "open_time", Tide = "tidal_range";

    /// <summary>libzsf's way of leaving <c>salinity_lock</c> out.</summary>
    private const double NotGiven = -999;

    /// <summary>In reading order: a salinity in g/kg needs its temperature, and a floor given as a depth needs head_lake.</summary>
    public static readonly Parameter[] All =
    [
        new("lock_length", Units.Length, p => p.LockLength, (p, v) => p.LockLength = v) { IsEssential = true },
        new("lock_width", Units.Length, p => p.LockWidth, (p, v) => p.LockWidth = v) { IsEssential = true },
        new("head_lake", Units.Level, p => p.HeadLake, (p, v) => p.HeadLake = v),
        new("lock_bottom", Units.Level, p => p.LockBottom, (p, v) => p.LockBottom = v) { IsEssential = true },
        new("head_sea", Units.Level, p => p.HeadSea, (p, v) => p.HeadSea = v),
        new(Tide, Units.Length, p => p.TidalRange, (p, v) => p.TidalRange = v) { InLog = false },
        new("head_lock", Units.Level, p => p.HeadLock, (p, v) => p.HeadLock = v) { InTable = false, InLog = false },
        new("temperature_lake", Units.Temperature, p => p.TemperatureLake, (p, v) => p.TemperatureLake = v),
        new("temperature_sea", Units.Temperature, p => p.TemperatureSea, (p, v) => p.TemperatureSea = v),
        new("use_temperature", Units.Number, p => p.UseTemperature ? 1 : 0, (p, v) => p.UseTemperature = v == 1) { IsSwitch = true },
        new("salinity_lake", Units.SaltConcentration, p => p.SalinityLake, (p, v) => p.SalinityLake = v) { IsEssential = true },
        new("salinity_sea", Units.SaltConcentration, p => p.SalinitySea, (p, v) => p.SalinitySea = v) { IsEssential = true },
        new("salinity_lock", Units.SaltConcentration, p => p.SalinityLock, (p, v) => p.SalinityLock = v) { InLog = false },
        new("num_cycles", Units.DailyRate, p => p.NumCycles, (p, v) => p.NumCycles = v) { InLog = false, IsEssential = true },
        new("door_time_to_open", Units.Time, p => p.DoorTimeToOpen, (p, v) => p.DoorTimeToOpen = v) { InLog = false },
        new("leveling_time", Units.Time, p => p.LevelingTime, (p, v) => p.LevelingTime = v) { InLog = false },
        new(OpenShare, Units.Fraction,
            p => p.CalibrationCoefficient, (p, v) => (p.CalibrationCoefficient, p.DoorOpenTime) = (v, null)) { InLog = false },
        new(OpenTime, Units.Time, p => p.DoorOpenTime, (p, v) => p.DoorOpenTime = v) { InLog = false },
        new("symmetry_coefficient", Units.Number, p => p.SymmetryCoefficient, (p, v) => p.SymmetryCoefficient = v) { InLog = false },
        new("ship_volume_lake_to_sea", Units.Volume, p => p.ShipVolumeLakeToSea, (p, v) => p.ShipVolumeLakeToSea = v),
        new("ship_volume_sea_to_lake", Units.Volume, p => p.ShipVolumeSeaToLake, (p, v) => p.ShipVolumeSeaToLake = v),
        new("flushing_discharge_high_tide", Units.Flow, p => p.FlushingDischargeHighTide, (p, v) => p.FlushingDischargeHighTide = v),
        new("flushing_discharge_low_tide", Units.Flow, p => p.FlushingDischargeLowTide, (p, v) => p.FlushingDischargeLowTide = v),
        new("density_current_factor_lake", Units.Fraction, p => p.DensityCurrentFactorLake, (p, v) => p.DensityCurrentFactorLake = v),
        new("density_current_factor_sea", Units.Fraction, p => p.DensityCurrentFactorSea, (p, v) => p.DensityCurrentFactorSea = v),
        new("air_flow_lake", Units.AirFlow, p => p.AirFlowLake, (p, v) => p.AirFlowLake = v),
        new("air_flow_sea", Units.AirFlow, p => p.AirFlowSea, (p, v) => p.AirFlowSea = v),
        new("air_flow_at_depth_lake", Units.Flow, p => p.AirFlowAtDepthLake, (p, v) => p.AirFlowAtDepthLake = v),
        new("air_flow_at_depth_sea", Units.Flow, p => p.AirFlowAtDepthSea, (p, v) => p.AirFlowAtDepthSea = v),
        new("distance_door_bubble_screen_lake", Units.Length,
            p => p.DistanceDoorBubbleScreenLake, (p, v) => p.DistanceDoorBubbleScreenLake = v),
        new("distance_door_bubble_screen_sea", Units.Length,
            p => p.DistanceDoorBubbleScreenSea, (p, v) => p.DistanceDoorBubbleScreenSea = v),
        new("air_delay", Units.Time, p => p.AirDelay, (p, v) => p.AirDelay = v),
        new("sill_height_lake", Units.Length, p => p.SillHeightLake, (p, v) => p.SillHeightLake = v),
        new("sill_height_sea", Units.Length, p => p.SillHeightSea, (p, v) => p.SillHeightSea = v),
        new("rtol", Units.Number, p => p.RelativeTolerance, (p, v) => p.RelativeTolerance = v),
        new("atol", Units.SaltConcentration, p => p.AbsoluteTolerance, (p, v) => p.AbsoluteTolerance = v),
    ];

    /// <summary>Whether a table of steady cases may have it as a column.</summary>
    public bool InTable { get; private init; } = true;

    /// <summary>Whether a log may have it as a column.</summary>
    public bool InLog { get; private init; } = true;

    /// <summary>Whether its default describes some other lock, so that a user who leaves it out is told.</summary>
    public bool IsEssential { get; private init; }

    /// <summary>Whether it is on (1) or off (0).</summary>
    public bool IsSwitch { get; private init; }

    public static Parameter? Find(string name) => Array.Find(All, parameter => parameter.Name == name);

    /// <summary>The temperature at which a salinity in g/kg becomes one in kg/m³.</summary>
    public double Temperature(LockParameters parameters) => Name == "salinity_sea" ? parameters.TemperatureSea : parameters.TemperatureLake;

    /// <summary>Sets a value that a user gave, or says in a sentence why not.</summary>
    public string? TrySet(LockParameters parameters, double value)
    {
        if (IsSwitch && value is not (0 or 1))
            return "It must be 1 for yes or 0 for no.";
        try
        {
            if (value == NotGiven && Name == "salinity_lock")
                parameters.SalinityLock = null;
            else
                Set(parameters, value);
            return null;
        }
        catch (InputException error)
        {
            return error.Message[$"{Name}: ".Length..];
        }
    }
}

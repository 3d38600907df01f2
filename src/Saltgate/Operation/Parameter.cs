using Saltgate.Input;

namespace Saltgate.Operation;

/// <summary>One of <see cref="LockParameters"/> as files know it: by libzsf's name, with its kind of unit and its range.</summary>
internal sealed record Parameter(
    string Name, Quantity Quantity, Limits Limits, Func<LockParameters, double?> Get, Action<LockParameters, double> Set)
{
    /// <summary>libzsf's way of leaving <c>salinity_lock</c> out.</summary>
    private const double NotGiven = -999;

    public static readonly Limits Durations = new(1e-3, 1e8);

    private static readonly Limits Sizes = new(0.01, 1e4), Levels = new(-1e4, 1e4), Heights = new(0, 1e4), Ships = new(0, 1e9);
    private static readonly Limits Salinities = new(0, 100), Temperatures = new(-2, 40), Flows = new(0, 1e5), Shares = new(0, 1);

    /// <summary>In reading order: a salinity in g/kg needs its temperature, and a floor given as a depth needs head_lake.</summary>
    public static readonly Parameter[] All =
    [
        new("lock_length", Units.Length, Sizes, p => p.LockLength, (p, v) => p.LockLength = v) { IsEssential = true },
        new("lock_width", Units.Length, Sizes, p => p.LockWidth, (p, v) => p.LockWidth = v) { IsEssential = true },
        new("head_lake", Units.Length, Levels, p => p.HeadLake, (p, v) => p.HeadLake = v),
        new("lock_bottom", Units.Length, Levels, p => p.LockBottom, (p, v) => p.LockBottom = v) { IsEssential = true },
        new("head_sea", Units.Length, Levels, p => p.HeadSea, (p, v) => p.HeadSea = v),
        new("head_lock", Units.Length, Levels, p => p.HeadLock, (p, v) => p.HeadLock = v) { InTable = false, InLog = false },
        new("temperature_lake", Units.Temperature, Temperatures, p => p.TemperatureLake, (p, v) => p.TemperatureLake = v),
        new("temperature_sea", Units.Temperature, Temperatures, p => p.TemperatureSea, (p, v) => p.TemperatureSea = v),
        new("use_temperature", Units.Number, Shares,
            p => p.UseTemperature ? 1 : 0, (p, v) => p.UseTemperature = v == 1) { IsSwitch = true },
        new("salinity_lake", Units.SaltConcentration, Salinities, p => p.SalinityLake, (p, v) => p.SalinityLake = v) { IsEssential = true },
        new("salinity_sea", Units.SaltConcentration, Salinities, p => p.SalinitySea, (p, v) => p.SalinitySea = v) { IsEssential = true },
        new("salinity_lock", Units.SaltConcentration, Salinities, p => p.SalinityLock, (p, v) => p.SalinityLock = v) { InLog = false },
        new("num_cycles", Units.DailyRate, new(1e-3, 1e5),
            p => p.NumCycles, (p, v) => p.NumCycles = v) { InLog = false, IsEssential = true },
        new("door_time_to_open", Units.Time, new(0, 1e8), p => p.DoorTimeToOpen, (p, v) => p.DoorTimeToOpen = v) { InLog = false },
        new("leveling_time", Units.Time, Durations, p => p.LevelingTime, (p, v) => p.LevelingTime = v) { InLog = false },
        new("calibration_coefficient", Units.Fraction, new(1e-6, 10),
            p => p.CalibrationCoefficient, (p, v) => p.CalibrationCoefficient = v) { InLog = false },
        new("symmetry_coefficient", Units.Number, new(0, 2, ExcludesMinimum: true, ExcludesMaximum: true),
            p => p.SymmetryCoefficient, (p, v) => p.SymmetryCoefficient = v) { InLog = false },
        new("ship_volume_lake_to_sea", Units.Volume, Ships, p => p.ShipVolumeLakeToSea, (p, v) => p.ShipVolumeLakeToSea = v),
        new("ship_volume_sea_to_lake", Units.Volume, Ships, p => p.ShipVolumeSeaToLake, (p, v) => p.ShipVolumeSeaToLake = v),
        new("flushing_discharge_high_tide", Units.Flow, Flows, p => p.FlushingDischargeHighTide, (p, v) => p.FlushingDischargeHighTide = v),
        new("flushing_discharge_low_tide", Units.Flow, Flows, p => p.FlushingDischargeLowTide, (p, v) => p.FlushingDischargeLowTide = v),
        new("density_current_factor_lake", Units.Fraction, Shares,
            p => p.DensityCurrentFactorLake, (p, v) => p.DensityCurrentFactorLake = v),
        new("density_current_factor_sea", Units.Fraction, Shares,
            p => p.DensityCurrentFactorSea, (p, v) => p.DensityCurrentFactorSea = v),
        new("distance_door_bubble_screen_lake", Units.Length, Levels,
            p => p.DistanceDoorBubbleScreenLake, (p, v) => p.DistanceDoorBubbleScreenLake = v),
        new("distance_door_bubble_screen_sea", Units.Length, Levels,
            p => p.DistanceDoorBubbleScreenSea, (p, v) => p.DistanceDoorBubbleScreenSea = v),
        new("sill_height_lake", Units.Length, Heights, p => p.SillHeightLake, (p, v) => p.SillHeightLake = v),
        new("sill_height_sea", Units.Length, Heights, p => p.SillHeightSea, (p, v) => p.SillHeightSea = v),
        new("rtol", Units.Number, new(0, 0.1), p => p.RelativeTolerance, (p, v) => p.RelativeTolerance = v),
        new("atol", Units.SaltConcentration, Shares, p => p.AbsoluteTolerance, (p, v) => p.AbsoluteTolerance = v),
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

    public void Check(double value) => Limits.Check(value, Name, Quantity.Symbol);

    /// <summary>Sets a value that a user gave, or says in a sentence why not.</summary>
    public string? TrySet(LockParameters parameters, double value)
    {
        if (value == NotGiven && Name == "salinity_lock")
            parameters.SalinityLock = null;
        else if (IsSwitch && value is not (0 or 1))
            return "It must be 1 for yes or 0 for no.";
        else if (!Limits.Contains(value))
            return Limits.Problem(value, Quantity.Symbol);
        else
            Set(parameters, value);
        return null;
    }
}

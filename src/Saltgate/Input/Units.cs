namespace Saltgate.Input;

/// <summary>Every quantity that a user can type, with its units.</summary>
internal static class Units
{
    /// <summary>Normal cubic metres are measured at 0 °C. As free air, at the fluids' 288.5 K, they take 5.6 % more room.</summary>
    public const double FreeAirPerNormalVolume = 288.5 / 273.15;

    /// <summary>Sea salt for each unit of chloride (UNESCO 1966).</summary>
    public const double SaltPerChloride = 1.80655;

    private const double CubicFoot = 0.028316846592;

    public static readonly Quantity Number = new("a number", new Unit("|-|1"));

    /// <summary>A share of one, which may be typed as a percentage.</summary>
    public static readonly Quantity Fraction = new("a fraction", new("|-|1"), new("%", Over: 100));

    public static readonly Quantity Length = new(
        "a length", new("m|metre|metres|meter|meters"), new("dm", Over: 10), new("cm", Over: 100), new("mm", Over: 1000),
        new("µm", Over: 1e6), new("km", 1000), new("ft|feet|foot", 0.3048), new("in|inch", 0.0254));

    public static readonly Quantity Volume = new("a volume", new("m³"), new("L|litre|liter|dm³", Over: 1000), new("ft³", CubicFoot));

    public static readonly Quantity Time = new(
        "a time", new("s|sec|second|seconds"), new("ms", Over: 1000), new("min|mins|minute|minutes", 60),
        new("h|hr|hour|hours", 3600), new("d|day|days", 86_400));

    public static readonly Quantity Speed = new("a speed", new("m/s"), new("cm/s", Over: 100), new("mm/s", Over: 1000));

    public static readonly Quantity Flow = new(
        "a flow", new("m³/s"), new("m³/min", Over: 60), new("m³/h|m³/hr|m³/u", Over: 3600), new("m³/d|m³/day", Over: 86_400),
        new("L/s", Over: 1000), new("L/min|lpm", Over: 60_000), new("L/h|L/hr", Over: 3.6e6), new("cfm|ft³/min", CubicFoot, 60));

    public static readonly Quantity AirFlow = new(
        "an air flow",
        [
            .. Flow.Accepted, Normal("Nm³/s", 1), Normal("Nm³/min", 60), Normal("Nm³/h|Nm³/hr|Nm³/u", 3600),
            Normal("NL/s", 1000), Normal("NL/min", 60_000),
        ]);

    public static readonly Quantity Density = new("a density", new("kg/m³|g/L"), new("g/cm³|g/mL|kg/L|kg/dm³|t/m³", 1000));

    /// <summary>Salt for each mass of water, in g/kg.</summary>
    public static readonly Quantity Salinity = new(
        "a salinity", [.. SaltPerMass(SaltConversion.None), .. SaltPerVolume(SaltConversion.ToPerMass)]);

    /// <summary>Salt for each volume of water, in kg/m³, as libzsf counts salinity.</summary>
    public static readonly Quantity SaltConcentration = new(
        "a salinity", [.. SaltPerVolume(SaltConversion.None), .. SaltPerMass(SaltConversion.ToPerVolume)]);

    public static readonly Quantity Temperature = new(
        "a temperature", new("°C|C|degC|℃|celsius"), new("K|kelvin", Plus: -273.15), new("°F|F|degF", 5, 9, -160.0 / 9));

    public static readonly Quantity Viscosity = new("a kinematic viscosity", new("m²/s"), new("mm²/s|cSt", Over: 1e6));

    public static readonly Quantity Power = new("a power", new("W"), new("kW", 1000), new("MW", 1e6), new("hp", 745.69987158227022));

    public static readonly Quantity Pressure = new(
        "a pressure", new("Pa"), new("hPa|mbar", 100), new("kPa", 1000), new("MPa", 1e6), new("bar", 1e5),
        new("atm", Constants.AtmosphericPressure), new("psi", 6894.757293168));

    /// <summary>How often in a day, as lock cycles are counted.</summary>
    public static readonly Quantity DailyRate = new("a number a day", new("1/day|/day|1/d|/d|per day|-"), new("1/h|/h|per hour", 24));

    public static readonly Quantity[] All =
        [Length, Volume, Time, Speed, Flow, AirFlow, Density, Salinity, Temperature, Viscosity, Power, Pressure, Fraction, DailyRate];

    private static Unit Normal(string spellings, double over) => new(spellings, FreeAirPerNormalVolume, over) { IsFreeAir = true };

    private static Unit[] SaltPerMass(SaltConversion step) => [new("g/kg") { Salt = step }, new("psu|ppt|‰") { Salt = step }];

    private static Unit[] SaltPerVolume(SaltConversion step) =>
    [
        new("kg/m³|g/L") { Salt = step },
        new("mg/L Cl|mg Cl/L|mg/L Cl-|mg/L chloride", SaltPerChloride, 1000) { Salt = step },
        new("g/L Cl|g Cl/L|kg/m³ Cl", SaltPerChloride) { Salt = step },
    ];
}

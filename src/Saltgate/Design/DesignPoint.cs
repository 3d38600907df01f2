using Saltgate.Cases;

namespace Saltgate.Design;

/// <summary>What one air flow achieves in regular operation, and what it costs.</summary>
public sealed record DesignPoint
{
    /// <summary>At the open door, over the whole width, in m³/s of free air.</summary>
    public required double AirFlow { get; init; }

    /// <summary>The salt that reaches the lake beyond what the same volume of lake water holds, as a daily mean in kg/s.</summary>
    public required double Intrusion { get; init; }

    /// <summary>The intrusion less the model's error.</summary>
    public required double IntrusionLow { get; init; }

    /// <summary>The intrusion plus the model's error.</summary>
    public required double IntrusionHigh { get; init; }

    /// <summary>libzsf's net load in kg/s, which also counts the lake's own salt as it leaves. Negative for intrusion.</summary>
    public required double SaltLoadLake { get; init; }

    /// <summary>The share of the intrusion without air that is kept out. Negative where the air stirs more in.</summary>
    public required double Cut { get; init; }

    /// <summary>The compressor's electric power while it runs at high water, in W.</summary>
    public required double Power { get; init; }

    /// <summary>Its electricity in a year of such days, in kWh.</summary>
    public required double KwhPerYear { get; init; }

    /// <summary>The salt kept out for each kWh, in kg. Null without air.</summary>
    public required double? SaltPerKwh { get; init; }

    /// <summary>The screen at the lake door. Null where there is no air, or no difference in salinity for it to hold.</summary>
    public required DoorPoint? LakeDoor { get; init; }

    /// <summary>The same at the sea door.</summary>
    public required DoorPoint? SeaDoor { get; init; }

    /// <summary>Breakthrough if the current passes either screen.</summary>
    public Regime Regime =>
        AirFlow == 0 ? Regime.Open : Screens.Any(door => door.Regime == Regime.Breakthrough) ? Regime.Breakthrough : Regime.CurtainDriven;

    /// <summary>The screens' mean Froude number.</summary>
    public double? Froude => AirFlow == 0 ? 0 : Screens.Average(door => (double?)door.Froude);

    /// <summary>The screens' mean E. Null without air.</summary>
    public double? Effectiveness => Screens.Average(door => (double?)door.Effectiveness);

    /// <summary>Whether each screen works within the range in which the model was compared with simulations.</summary>
    public bool IsChecked => Screens.All(door => door.IsChecked);

    private IEnumerable<DoorPoint> Screens => new[] { LakeDoor, SeaDoor }.OfType<DoorPoint>();
}

/// <summary>One screen during one opening of the steady cycle.</summary>
/// <param name="Froude">Fr, with the difference in salinity across this door as it opens.</param>
/// <param name="Regime">Whether it holds the current.</param>
/// <param name="Effectiveness">The paper's E as the door shuts. It compares with an endless lock, so a full chamber raises it.</param>
/// <param name="DensityCurrentFactor">The η with which libzsf exchanges as much, without flushing.</param>
/// <param name="IsChecked">Whether the model was compared with simulations in this range.</param>
public sealed record DoorPoint(double Froude, Regime Regime, double Effectiveness, double DensityCurrentFactor, bool IsChecked);

namespace Saltgate.Flow.Records;

/// <summary>A run at one moment. Salt fractions run from 0 (fresh) to 1 (salt).</summary>
public sealed record RunPoint
{
    /// <summary>Seconds since the gate opened.</summary>
    public double Time { get; init; }

    /// <summary>t̃ = t / √(H/g′). Null where the densities are equal.</summary>
    public double? ScaledTime { get; init; }

    /// <summary>E = 1 − V / V_o. Null at time 0 and where the densities are equal.</summary>
    public double? Effectiveness { get; init; }

    /// <summary>V, the salt water on the fresh side of the gate, in m³.</summary>
    public double InfiltratedVolume { get; init; }

    /// <summary>The salt fraction of box F2, beyond the fresh cell. Null where the cell reaches the end wall.</summary>
    public double? FreshEnd { get; init; }

    /// <summary>The salt fraction of box F1, the fresh side's recirculation cell.</summary>
    public double FreshCell { get; init; }

    /// <summary>The salt fraction of box P, around the curtain.</summary>
    public double Curtain { get; init; }

    /// <summary>The salt fraction of box S1, the salt side's recirculation cell.</summary>
    public double SaltCell { get; init; }

    /// <summary>The salt fraction of box S2, beyond the salt cell. Null where the cell reaches the end wall.</summary>
    public double? SaltEnd { get; init; }

    /// <summary>How far salt has advanced from the gate into the fresh side, in metres.</summary>
    public double FreshFront { get; init; }

    /// <summary>How far fresh water has advanced from the gate into the salt side, in metres.</summary>
    public double SaltFront { get; init; }
}

namespace Saltgate.Cases;

/// <summary>A sparger on the floor at the gate, and the air that it blows.</summary>
/// <param name="AirFlow">Over the lock's whole width, in m³/s, at the pressure that <see cref="Basis"/> names. Zero for no curtain.</param>
public sealed record Curtain(double AirFlow)
{
    /// <summary>The pressure at which <see cref="AirFlow"/> is measured.</summary>
    public AirFlowBasis Basis { get; init; }

    /// <summary>Whether the air expands as it rises. By default it does in a metre of water or more.</summary>
    public bool? AirExpands { get; init; }

    /// <summary>The bubbles' diameter in metres; where air expands, at half the depth.</summary>
    public double BubbleDiameter { get; init; } = 0.002;

    /// <summary>The bubbles' drag law. By default Schiller–Naumann up to 2 mm, and Tomiyama above.</summary>
    public DragLaw? Drag { get; init; }

    /// <summary>The sparger's size along the lock, in metres.</summary>
    public double SpargerWidth { get; init; } = 0.02;

    /// <summary>The sparger's size across the lock, centred, in metres. By default the whole width.</summary>
    public double? SpargerSpan { get; init; }

    internal DragLaw DragInUse => Drag ?? (BubbleDiameter <= 0.002 ? DragLaw.SchillerNaumann : DragLaw.Tomiyama);
}

/// <summary>The pressure at which a volume of air is measured.</summary>
public enum AirFlowBasis
{
    /// <summary>At the atmosphere's pressure.</summary>
    FreeAir,

    /// <summary>At the pressure on the lock's floor.</summary>
    AtDepth,
}

/// <summary>The drag on a bubble.</summary>
public enum DragLaw
{
    /// <summary>A rigid sphere, as in the paper.</summary>
    SchillerNaumann,

    /// <summary>Tomiyama et al. (1998) for contaminated water, which also holds for large, flattened bubbles.</summary>
    Tomiyama,
}

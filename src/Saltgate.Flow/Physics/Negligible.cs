namespace Saltgate.Flow.Physics;

/// <summary>Values below these are cleared: far too small to show in a budget, yet large enough that their products stay normal floats.</summary>
internal static class Negligible
{
    public const float Fraction = 1e-10f;
    public const float Velocity = 1e-12f;
    public const float Energy = 1e-12f;

    /// <summary>The pressure's impulse, in m²/s.</summary>
    public const float Impulse = 1e-20f;
}

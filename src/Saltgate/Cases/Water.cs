namespace Saltgate.Cases;

/// <summary>The water on either side of the gate.</summary>
/// <param name="FreshDensity">ρ_f, in kg/m³.</param>
/// <param name="SaltDensity">ρ_s, in kg/m³: at least ρ_f.</param>
public sealed record Water(double FreshDensity, double SaltDensity)
{
    /// <summary>The kinematic viscosity, in m²/s.</summary>
    public double Viscosity { get; init; } = Constants.WaterViscosity;
}

using Saltgate.Physics;

namespace Saltgate.Operation;

/// <summary>How a difference in salinity becomes a reduced gravity.</summary>
internal static class DensityContrast
{
    /// <summary>Δρ/ΔS, as libzsf takes it.</summary>
    private const double DensityPerSalinity = 0.8;

    /// <summary>
    /// g′/ΔS = g (Δρ/ΔS) / ρ̄. With temperature, Δρ/ΔS is that between lake and sea: the chamber holds a mixture of the two,
    /// so that its heat follows its salt.
    /// </summary>
    public static double PerSalinity(LockParameters parameters)
    {
        double lake = Density(parameters.SalinityLake, parameters.TemperatureLake, parameters);
        double sea = Density(parameters.SalinitySea, parameters.TemperatureSea, parameters);
        double slope = parameters.UseTemperature
            ? Math.Abs(sea - lake) / (parameters.SalinitySea - parameters.SalinityLake)
            : DensityPerSalinity;
        return Buoyancy.ReducedGravity(slope / ((lake + sea) / 2));
    }

    /// <summary>g′/ΔS by the equation of state, as in a simulation. libzsf's round 0.8 is about 6 % above it.</summary>
    public static double OfSeawater(LockParameters parameters)
    {
        double lake = parameters.DensityOf(parameters.SalinityLake), sea = parameters.DensityOf(parameters.SalinitySea);
        return Buoyancy.ReducedGravity(Math.Abs(sea - lake) / (parameters.SalinitySea - parameters.SalinityLake) / Math.Min(lake, sea));
    }

    /// <summary>The density to within half a percent, in kg/m³, which is enough for the pressure on a sparger.</summary>
    public static double RoughDensity(double salinity) => 1000 + DensityPerSalinity * salinity;

    /// <summary>What the two temperatures add to the difference in density, as a share of what the salinities make.</summary>
    public static double ThermalShare(LockParameters parameters)
    {
        double mean = (parameters.TemperatureLake + parameters.TemperatureSea) / 2;
        double full = Density(parameters.SalinitySea, parameters.TemperatureSea, parameters)
            - Density(parameters.SalinityLake, parameters.TemperatureLake, parameters);
        return full / (Density(parameters.SalinitySea, mean, parameters) - Density(parameters.SalinityLake, mean, parameters)) - 1;
    }

    private static double Density(double salinity, double temperature, LockParameters parameters) =>
        SeawaterDensity.FromConcentration(salinity, temperature, parameters.RelativeTolerance, parameters.AbsoluteTolerance);
}

using Saltgate.Cases;

namespace Saltgate.Flow.Records;

/// <summary>The dimensionless numbers of the paper's section 2. Those built on g′ are null where the densities are equal.</summary>
/// <param name="Reynolds">Re_g = H √(g′H) / ν.</param>
/// <param name="ScaledWidth">W / H.</param>
/// <param name="ScaledLength">L / H.</param>
/// <param name="ScaledAirFlow">q̂ = q / (H √(gH)).</param>
/// <param name="DeflectionModulus">2 α_E Fr².</param>
/// <param name="TimeScale">√(H/g′), in seconds.</param>
public sealed record CaseNumbers(
    double? Reynolds, double ScaledWidth, double ScaledLength, double ScaledAirFlow, double? DeflectionModulus, double? TimeScale)
{
    /// <summary>α_E of a turbulent plane plume (Paillat and Kaminski 2014), as in the paper's section 2.</summary>
    private const double PlumeEntrainment = 0.071;

    internal static CaseNumbers Of(LockCase lockCase)
    {
        LockGeometry box = lockCase.Lock;
        bool stratified = lockCase.ReducedGravity > 0;
        return new CaseNumbers(
            stratified ? box.Depth * Math.Sqrt(lockCase.ReducedGravity * box.Depth) / lockCase.Water.Viscosity : null,
            box.Width / box.Depth,
            box.Length / box.Depth,
            lockCase.ScaledAirFlow,
            stratified ? 2 * PlumeEntrainment * lockCase.Froude * lockCase.Froude : null,
            stratified ? lockCase.TimeScale : null);
    }
}

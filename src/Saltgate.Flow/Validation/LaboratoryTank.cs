using Saltgate.Cases;

namespace Saltgate.Flow.Validation;

/// <summary>The tank of Appendix B of Raaghav et al. (arXiv:2511.23421).</summary>
internal static class LaboratoryTank
{
    public const double FreshDensity = 999, AirFlow = 5e-4;

    public static LockGeometry Geometry { get; } = new(Length: 2, Width: 0.2, Depth: 0.15);

    public static LockCase Case(double densityDifference, double airFlow, RunSettings run) =>
        new(Geometry, new Water(FreshDensity, FreshDensity + densityDifference), new Curtain(airFlow)) { Run = run };
}

using Saltgate.Cases;
using Saltgate.Output;

namespace Saltgate.Flow.Validation;

/// <summary>The laboratory tank without air: the discharge coefficient of the paper's Appendix A, on three grids.</summary>
internal sealed class OpenLock() : BenchmarkFlow("open-lock", "The open lock")
{
    private const string Source = "The paper, Appendix A";
    private const double DensityDifference = 25;

    /// <summary>The fit itself, at 5 mm. The box model takes it rounded.</summary>
    private const double Published = 0.513;

    protected override FlowResult Measure(Trial trial)
    {
        double[] millimetres = trial.Pick<double[]>([15, 10, 5], [25, 15, 10]);
        double[] coefficients = Array.ConvertAll(millimetres, size =>
            trial.Simulate(LaboratoryTank.Case(DensityDifference, airFlow: 0, new RunSettings { CellSize = size / 1000 }))
                .DischargeCoefficient ?? double.NaN);

        string Size(int grid) => $"{Format.Number(millimetres[grid])} mm";
        Check Nearer(int grid) => Check.Absolute(
            $"C_D at {Size(grid)}, nearer than at {Size(grid - 1)}", coefficients[grid], Published,
            double.IsNaN(coefficients[grid - 1]) ? 0 : Math.Abs(coefficients[grid - 1] - Published), Source);
        return Result(
            $"The laboratory tank with Δρ = {Format.Number(DensityDifference)} kg/m³ and no air. C_D is "
            + string.Join(", ", coefficients.Select((value, grid) => $"{Format.Fixed(value, 3)} at {Size(grid)}")) + ".",
            [Check.Relative($"C_D at {Size(2)}", coefficients[2], Published, trial.Pick(0.04, 0.15), Source), Nearer(1), Nearer(2)],
            new Comparison(
                "grids", "The discharge coefficient on three grids", "Cell size (mm)", "C_D",
                [new Curve("C_D", null, millimetres, coefficients), new Curve("C_D", "the paper", [5], [Published])]));
    }
}

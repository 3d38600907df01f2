using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Saltgate.BoxModel;

namespace Saltgate.Flow.Studies.Fitting;

/// <summary>What one run gives to a regression.</summary>
internal sealed record Sample(string Run, double X, double Y, double Weight = 1);

/// <summary>Weighted least squares, with 95 % intervals from Student's t.</summary>
internal static class Regression
{
    private const double Quantile = 0.975;

    /// <summary>Values of x that are within this share of each other are one value, and give no slope.</summary>
    private const double SameX = 1e-6;

    /// <summary>Null without three samples at two or more values of x.</summary>
    public static LinearFit? Line(IReadOnlyList<Sample> samples)
    {
        if (samples.Count < 3 || samples.All(sample => Math.Abs(sample.X - samples[0].X) <= SameX * Math.Abs(samples[0].X)))
            return null;
        (Estimate[] estimates, Matrix<double> shape) = Solve(samples, x => [x, 1]);
        return new LinearFit(estimates[0], estimates[1], Math.Clamp(shape[0, 1] / Math.Sqrt(shape[0, 0] * shape[1, 1]), -1, 1));
    }

    /// <summary>Null without two samples, or where all are at the origin.</summary>
    public static LinearFit? ThroughOrigin(IReadOnlyList<Sample> samples) =>
        samples.Count < 2 || samples.All(sample => sample.X == 0) ? null : new LinearFit(Solve(samples, x => [x]).Estimates[0], default);

    /// <summary>The shape is (AᵀA)⁻¹: the estimates' covariance over the residuals' variance.</summary>
    private static (Estimate[] Estimates, Matrix<double> Shape) Solve(IReadOnlyList<Sample> samples, Func<double, double[]> terms)
    {
        Matrix<double> design = Matrix<double>.Build.DenseOfRowArrays(
            samples.Select(sample => Array.ConvertAll(terms(sample.X), term => term * Math.Sqrt(sample.Weight))));
        Vector<double> observed = Vector<double>.Build.DenseOfEnumerable(samples.Select(sample => sample.Y * Math.Sqrt(sample.Weight)));
        Vector<double> values = design.QR().Solve(observed);
        Matrix<double> shape = design.TransposeThisAndMultiply(design).Inverse();

        int freedom = design.RowCount - design.ColumnCount;
        double reach = StudentT.InvCDF(0, 1, freedom, Quantile) * (observed - design * values).L2Norm() / Math.Sqrt(freedom);
        return ([.. values.Select((value, n) => new Estimate(value, reach * Math.Sqrt(shape[n, n])))], shape);
    }
}

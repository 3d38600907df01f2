using Saltgate.BoxModel;
using Saltgate.Flow.Records;

namespace Saltgate.Flow.Studies.Fitting;

/// <summary>The simulated E less a box model's, from t̃ = 10 to the wall time. Every run counts the same, however long it is.</summary>
/// <param name="Rms">The root of the mean square.</param>
/// <param name="Mean">The bias.</param>
/// <param name="Runs">The runs that last long enough, and at whose Fr the model has a meaning.</param>
internal sealed record ModelError(double Rms, double Mean, int Runs)
{
    /// <summary>Earlier, the boxes are not yet mixed as the model takes them to be.</summary>
    public const double Start = 10;

    public static ModelError? Of(BoxCoefficients coefficients, IEnumerable<FitRun> runs)
    {
        List<double[]> errors = [.. runs.Select(run => Differences(coefficients, run)).Where(each => each.Length > 0)];
        return errors.Count == 0 ? null : new ModelError(
            Math.Sqrt(errors.Average(each => each.Average(error => error * error))), errors.Average(each => each.Average()), errors.Count);
    }

    /// <summary>A model's E at rising scaled times, or null. It is measured against the paper's open lock, as a run's E is.</summary>
    public static double[]? Effectiveness(BoxCoefficients coefficients, double froude, double densityRatio, IEnumerable<double> times)
    {
        var boxes = new Boxes(
            coefficients with { DischargeCoefficient = BoxCoefficients.Paper.DischargeCoefficient }, froude, densityRatio);
        if (boxes.Problem is not null)
            return null;
        var transient = new Transient(boxes);
        return [.. times.Select(time => boxes.Effectiveness(transient.AdvanceTo(time), time))];
    }

    private static double[] Differences(BoxCoefficients coefficients, FitRun run)
    {
        RunPoint[] points = [.. run.BeforeWall.Where(point => point is { ScaledTime: >= Start, Effectiveness: not null })];
        double[]? model = Effectiveness(coefficients, run.Froude, run.Case.DensityRatio, points.Select(point => point.ScaledTime!.Value));
        return [.. points.Zip(model ?? [], (point, value) => point.Effectiveness!.Value - value)];
    }
}

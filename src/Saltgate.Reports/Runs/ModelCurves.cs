using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Reports.Charts;

namespace Saltgate.Reports.Runs;

/// <summary>The paper's box model for a run's case, from the gate's opening to the model's own wall time at most.</summary>
internal sealed class ModelCurves
{
    private const int Count = 80;

    private readonly LockCase lockCase;
    private readonly double[] times;

    /// <exception cref="InputException">The model has no meaning for the case.</exception>
    public ModelCurves(LockCase lockCase, double scaledDuration)
    {
        this.lockCase = lockCase;
        Prediction = new PaperModel().Predict(new PredictionRequest(lockCase) { ScaledTimes = [0] });
        double end = Math.Min(scaledDuration, Prediction.ScaledWallTime!.Value);

        // Closer together at first, where the curves bend.
        times = [.. Enumerable.Range(0, Count + 1).Select(n => end * n * n / (Count * Count))];
    }

    public Prediction Prediction { get; }

    /// <summary>A quantity of the model against t̃, with the band that the coefficients' 95 % intervals give.</summary>
    public (Line Line, Band Band) Of(Func<Boxes, BoxState, double, double> quantity, string colour)
    {
        double[] Course(Boxes boxes)
        {
            var transient = new Transient(boxes);
            return Array.ConvertAll(times, time => quantity(boxes, transient.AdvanceTo(time), time));
        }

        (BoxCoefficients fits, double froude, double ratio) = (BoxCoefficients.Paper, lockCase.Froude, lockCase.DensityRatio);
        Interval[] band = EffectivenessBand.Around(fits, froude, ratio, Course);
        return (
            new Line(times, Course(new Boxes(fits, froude, ratio))) { Colour = colour, Stroke = Stroke.Dashed, Thickness = 1.4f },
            new Band(times, Array.ConvertAll(band, each => each.Low), Array.ConvertAll(band, each => each.High)) { Colour = colour });
    }
}

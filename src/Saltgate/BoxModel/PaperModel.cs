using Saltgate.Cases;
using Saltgate.Output;

namespace Saltgate.BoxModel;

/// <summary>The box model of Raaghav et al. (arXiv:2511.23421), sections 5 to 7, for a curtain that holds the current back.</summary>
/// <param name="coefficients">The paper's by default.</param>
public sealed class PaperModel(BoxCoefficients? coefficients = null) : IPredictionModel
{
    /// <summary>Where E peaks. Below it the current breaks through the curtain (section 4.1).</summary>
    internal const double OptimalFroude = 0.91;

    private readonly BoxCoefficients fits = coefficients ?? BoxCoefficients.Paper;

    /// <inheritdoc/>
    public Prediction Predict(PredictionRequest request)
    {
        if (request.Chamber is not null)
            throw new InputException("The paper's model has no chamber that fills up. Use the default model.");
        var boxes = new Boxes(fits, request.Froude, request.DensityRatio);
        RefuseMeaningless(request, boxes);
        Moment? wall = request.ScaledFreshLength is { } length ? request.Scaled(LockLength.Arrival(boxes, length).Time) : null;
        PredictedPoint[] series = Points(request, boxes, request.SeriesMoments(wall?.ScaledTime));
        double cellVelocity = fits.CellVelocity.At(request.Froude).Value;
        var closedForm = new ShortTime(boxes);
        var prediction = new Prediction
        {
            Model = fits == BoxCoefficients.Paper ? "paper" : "refitted",
            Source = fits.Source,
            Froude = request.Froude,
            DensityRatio = request.DensityRatio,
            Regime = request.Froude < OptimalFroude * (1 - 1e-9) ? Regime.Breakthrough : Regime.CurtainDriven,
            ScaledLength = request.ScaledLength,
            TimeScale = request.Case?.TimeScale,
            AirFlow = request.Case is { } lockCase ? CurtainAir.Of(lockCase) : null,
            AtWall = wall is null ? null : Points(request, boxes, [wall])[0],
            Steady = boxes.Steady() with { Band = Bands(request, other => [other.Steady().Effectiveness])[0] },
            LinearisedSteady = boxes.LinearisedSteady(fits.LinearFreshCurrent.Value, fits.LinearSaltCurrent.Value),
            ShortTime = new ShortTimeLimit(
                closedForm.CurtainTime, closedForm.CellTime, cellVelocity > 0 ? 1 / cellVelocity : null,
                closedForm.HoldsUntil(state => state.FreshGain), closedForm.HoldsUntil(state => state.SaltLoss)),
            Diagnostics = new(boxes.FreshCellLength, boxes.SaltCellLength, boxes.FreshEntrainment, boxes.SaltEntrainment, cellVelocity),
            Needed = Needed(request, boxes),
            Series = series,
            Warnings = [],
        };
        return prediction with { Warnings = Warnings(request, prediction) };
    }

    private static void RefuseMeaningless(PredictionRequest request, Boxes boxes)
    {
        string start = $"The box model has no meaning at Fr = {Format.Number(request.Froude)}";
        if (request.Froude == 0)
            throw new InputException($"{start}: without air there is no cell, and the effectiveness is 0 by definition.");
        if (boxes.Problem is { } problem)
            throw new InputException($"{start}: {problem}. Use more air, or simulate the case.");

        void RequireRoom(string side, double? room, double cell)
        {
            string Length(double? scaled) =>
                $"{Format.Number(scaled)} depths" + (request.Case is { } real ? $" ({Format.Number(scaled * real.Lock.Depth)} m)" : "");
            if (room <= cell)
            {
                throw new InputException($"{start} in a lock shorter than its cells: the {side} cell takes {Length(cell)}, "
                    + $"and the {side} side has {Length(room)}. Use a longer lock or less air, or simulate the case.");
            }
        }
        RequireRoom("fresh", request.ScaledFreshLength, boxes.FreshCellLength);
        RequireRoom("salt", request.ScaledLength - request.ScaledFreshLength, boxes.SaltCellLength);
    }

    private static NeededLock? Needed(PredictionRequest request, Boxes boxes) =>
        request.TargetEffectiveness is { } target
        && LockLength.Needed(boxes, PredictionRequest.Targets.Check(target, "target_effectiveness")) is (double length, double time)
            ? new NeededLock(target, length, length * request.Case?.Lock.Depth, time, request.Scaled(time).Time)
            : null;

    private PredictedPoint[] Points(PredictionRequest request, Boxes boxes, Moment[] moments)
    {
        Interval[] bands = Bands(request, other =>
        {
            var run = new Transient(other);
            return Array.ConvertAll(moments, moment => other.Effectiveness(run.AdvanceTo(moment.ScaledTime), moment.ScaledTime));
        });
        var transient = new Transient(boxes);
        var closedForm = new ShortTime(boxes);
        double? unitVolume = request.Case?.VolumeScale;
        var points = new PredictedPoint[moments.Length];
        for (int i = 0; i < points.Length; i++)
        {
            double time = moments[i].ScaledTime;
            BoxState state = transient.AdvanceTo(time), early = closedForm.At(time);
            points[i] = new PredictedPoint
            {
                Time = moments[i].Time,
                ScaledTime = time,
                Effectiveness = time > 0 ? boxes.Effectiveness(state, time) : null,
                Band = time > 0 ? bands[i] : null,
                InfiltratedVolume = boxes.Infiltrated(state) * unitVolume,
                FreshCell = state.FreshCell,
                Curtain = state.Curtain,
                SaltCell = state.SaltCell,
                ShortTime = new SaltFractions(early.FreshCell, early.Curtain, early.SaltCell),
            };
        }
        return points;
    }

    private Interval[] Bands(PredictionRequest request, Func<Boxes, double[]> effectiveness) =>
        EffectivenessBand.Around(fits, request.Froude, request.DensityRatio, effectiveness);

    private List<string> Warnings(PredictionRequest request, Prediction prediction)
    {
        List<string> warnings = [.. PlainBox.Warnings(request.Case), .. fits.Ranges.Warnings(request)];
        if (prediction.Regime == Regime.Breakthrough)
        {
            warnings.Insert(0, $"Below Fr = {Format.Number(OptimalFroude)} the current breaks through the curtain. This model leaves the "
                + "breakthrough regime out, and its effectiveness is far too high there. Simulate the case.");
        }
        if (prediction.AtWall is { } wall && prediction.Series[^1].ScaledTime > wall.ScaledTime * (1 + 1e-9))
        {
            string when = wall.Time is null ? $"t̃ = {Format.Number(wall.ScaledTime)}" : Format.Duration(wall.Time);
            warnings.Add($"The current reaches the fresh end wall at {when}. The model has no wall, so it does not hold at later times.");
        }
        if (request.TargetEffectiveness is { } target && prediction.Needed is null)
        {
            warnings.Add($"No length of lock gives E = {Format.Number(target)} at this Froude number: "
                + $"E tends to {Format.Number(prediction.Steady.Effectiveness)}.");
        }
        Interval lengths = fits.Ranges.ScaledLength;
        if (prediction.Needed?.ScaledLength is { } needed && (needed < lengths.Low || needed > lengths.High))
            warnings.Add($"The length needed, L/H = {Format.Number(needed)}, is outside the range of the fits.");
        return warnings;
    }
}

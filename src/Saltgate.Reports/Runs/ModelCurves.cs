using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Output;
using Saltgate.RealLocks;

namespace Saltgate.Reports.Runs;

/// <summary>The fast model that holds for a run's case: the paper's within the ranges of its fits, and else the lock model.</summary>
/// <param name="Name">For a legend.</param>
/// <param name="Series">From the gate's opening to the run's end, or to where the model ends.</param>
/// <param name="Note">What to know about its lines, in a sentence or two.</param>
internal sealed record ModelCurves(string Name, IReadOnlyList<PredictedPoint> Series, string Note)
{
    private const int Count = 80;

    /// <summary>The band about one box's salt fraction at the series' times. Only the paper's model has one.</summary>
    public Func<Func<BoxState, double>, Interval?[]>? BoxBand { get; private init; }

    /// <summary>Without a series where no model holds, and then the note says why.</summary>
    public static ModelCurves For(LockCase lockCase, double scaledDuration)
    {
        if (ScaledOpening.Uncovered(lockCase) is [string first, ..])
            return new ModelCurves("", [], $"No fast model is drawn, since none has {first}.");
        try
        {
            return Paper(lockCase, scaledDuration) ?? Lock(lockCase, scaledDuration);
        }
        catch (InputException refusal)
        {
            // The rest of the message advises a simulation, which this is.
            return new ModelCurves("", [], refusal.Message.Split(". ")[0].TrimEnd('.') + ".");
        }
    }

    /// <summary>
    /// The lock model at these rising times, or null where it has nothing to say. A door that slides counts as open from half way,
    /// as in a lock cycle. E does not carry over to that, since it counts from the door's first movement.
    /// </summary>
    /// <exception cref="InputException">The model has no meaning for the case.</exception>
    public static PredictedPoint?[] LockModelAt(LockCase lockCase, double[] times)
    {
        double delay = lockCase.DoorOpeningTime / 2;
        double[] open = [.. times.Where(time => time >= delay).Select(time => time - delay)];
        if (open.Length == 0 || ScaledOpening.Uncovered(lockCase).Length > 0)
            return new PredictedPoint?[times.Length];
        IEnumerable<PredictedPoint> points = new LockModel()
            .Predict(new PredictionRequest(PlainBox.Sudden(lockCase)) { Times = open }).Series
            .Select(point => delay == 0 ? point : point with { Time = point.Time + delay, Effectiveness = null, Band = null });
        return [.. new PredictedPoint?[times.Length - open.Length], .. points];
    }

    private static ModelCurves? Paper(LockCase lockCase, double scaledDuration)
    {
        if (PlainBox.Departures(lockCase) is not []
            || BoxCoefficients.Paper.Ranges.Warnings(new PredictionRequest(lockCase)).Count > 0)
        {
            return null;
        }
        double wall = new PaperModel().Predict(new PredictionRequest(lockCase) { ScaledTimes = [0] }).ScaledWallTime!.Value;
        var request = new PredictionRequest(lockCase) { ScaledTimes = [.. Spread(Math.Min(scaledDuration, wall))] };
        IReadOnlyList<PredictedPoint> series = new PaperModel().Predict(request).Series;
        return new ModelCurves(
            "Box model", series,
            "Dashed lines are the paper's box model, with the band that its coefficients' 95 % intervals give. "
            + $"The model holds until its own current reaches that wall, at t̃ = {Format.Number(wall)}.")
        {
            BoxBand = box => EffectivenessBand.Around(BoxCoefficients.Paper, lockCase.Froude, lockCase.DensityRatio, boxes =>
            {
                var transient = new Transient(boxes);
                return [.. series.Select(point => box(transient.AdvanceTo(point.ScaledTime)))];
            }),
        };
    }

    private static ModelCurves Lock(LockCase lockCase, double scaledDuration)
    {
        PredictedPoint?[] series = LockModelAt(lockCase, [.. Spread(scaledDuration * lockCase.TimeScale)]);
        if (series[^1] is not { } last)
            return new ModelCurves("", [], "No fast model is drawn, since the door is not yet half open.");
        bool isChecked = CheckedRanges.Holds(ScaledOpening.Of(lockCase), scaledDuration);
        return new ModelCurves(
            "Lock model", [.. series.OfType<PredictedPoint>()],
            $"Dashed lines are the lock model, which expects {Format.Number(last.InfiltratedVolume)} m³ of salt water by the end."
            + (lockCase.DoorOpeningTime > 0 ? " It takes the door as open from half way through its travel." : "")
            + (isChecked ? "" : " It was not checked on a case like this one: saltgate predict says how this one differs."));
    }

    /// <summary>The times are closer together at first, where the curves bend.</summary>
    private static IEnumerable<double> Spread(double end) => Enumerable.Range(0, Count + 1).Select(n => end * n * n / (Count * Count));
}

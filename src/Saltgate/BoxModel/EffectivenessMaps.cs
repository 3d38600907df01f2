namespace Saltgate.BoxModel;

/// <summary>The numbers behind the maps of the paper's section 7. NaN marks where the model has no answer.</summary>
/// <param name="DensityRatio">σ.</param>
/// <param name="ScaledTimes">The rising axis of <see cref="MapColumn.OverTime"/>.</param>
/// <param name="ScaledLengths">The axis of <see cref="MapColumn.WallTime"/> and <see cref="MapColumn.AtWall"/>.</param>
/// <param name="Targets">The axis of <see cref="MapColumn.NeededLength"/>.</param>
/// <param name="Columns">One for each Froude number.</param>
internal sealed record EffectivenessMaps(
    double DensityRatio, double[] ScaledTimes, double[] ScaledLengths, double[] Targets, MapColumn[] Columns)
{
    /// <summary>Evenly spaced, over Fr from the optimum to 4, t̃ from 1 to 100 and L̃ from 10 to 100.</summary>
    public static EffectivenessMaps Compute(BoxCoefficients coefficients, double densityRatio = PredictionRequest.UsualDensityRatio) =>
        Compute(
            coefficients, densityRatio, Even(PaperModel.OptimalFroude, 4, 104), Even(1, 100, 100), Even(10, 100, 91), [0.5, 0.6, 0.7, 0.8]);

    public static EffectivenessMaps Compute(
        BoxCoefficients coefficients, double densityRatio, double[] froudes, double[] scaledTimes, double[] scaledLengths, double[] targets)
    {
        MapColumn Column(double froude)
        {
            var boxes = new Boxes(coefficients, froude, densityRatio);
            if (boxes.Problem is not null)
                return new(froude, double.NaN, Blank(scaledTimes), Blank(scaledLengths), Blank(scaledLengths), Blank(targets));
            var transient = new Transient(boxes);
            (double Time, BoxState State)[] arrivals = Array.ConvertAll(
                scaledLengths,
                length => length > LockLength.Shortest(boxes) ? LockLength.Arrival(boxes, length / 2) : (double.NaN, default));
            return new MapColumn(
                froude,
                boxes.Steady().Effectiveness,
                Array.ConvertAll(scaledTimes, time => boxes.Effectiveness(transient.AdvanceTo(time), time)),
                Array.ConvertAll(arrivals, arrival => arrival.Time),
                Array.ConvertAll(arrivals, arrival => boxes.Effectiveness(arrival.State, arrival.Time)),
                Array.ConvertAll(targets, target => LockLength.Needed(boxes, target)?.Length ?? double.NaN));
        }
        return new(densityRatio, scaledTimes, scaledLengths, targets, Array.ConvertAll(froudes, Column));
    }

    private static double[] Even(double first, double last, int count) =>
        [.. Enumerable.Range(0, count).Select(i => first + (last - first) * i / (count - 1))];

    private static double[] Blank(double[] axis) => Array.ConvertAll(axis, _ => double.NaN);
}

/// <summary>The maps at one Froude number.</summary>
/// <param name="Froude">Fr.</param>
/// <param name="Steady">E(t̃ → ∞).</param>
/// <param name="OverTime">E at each t̃.</param>
/// <param name="WallTime">The scaled wall time at each L̃.</param>
/// <param name="AtWall">E at that time, at each L̃.</param>
/// <param name="NeededLength">The L̃ that each target E needs.</param>
internal sealed record MapColumn(
    double Froude, double Steady, double[] OverTime, double[] WallTime, double[] AtWall, double[] NeededLength);

using Saltgate.BoxModel;

namespace Saltgate.Flow.Studies.Fitting;

/// <summary>A regression over a study's runs, beside the paper's.</summary>
/// <param name="Key">Its name in a coefficient file.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Against">What the quantity is regressed on.</param>
/// <param name="ThroughOrigin">Whether the intercept is held at 0.</param>
/// <param name="Fit">Null where the runs are too few or too alike.</param>
/// <param name="Paper">The published fit.</param>
/// <param name="Samples">One from each run that measured the quantity.</param>
internal sealed record FittedRelation(
    string Key, string Label, string Against, bool ThroughOrigin, LinearFit? Fit, LinearFit Paper, IReadOnlyList<Sample> Samples)
{
    /// <summary>The fit over the paper's, less 1, where that is largest within the samples' range. For two lines it is at an end.</summary>
    public double? Deviation => Fit is null ? null
        : ThroughOrigin ? Fit.Slope.Value / Paper.Slope.Value - 1
        : new[] { Samples.Min(sample => sample.X), Samples.Max(sample => sample.X) }
            .Select(x => Fit.At(x).Value / Paper.At(x).Value - 1).MaxBy(Math.Abs);

    public static FittedRelation Of(Relation relation, IEnumerable<FitRun> runs)
    {
        List<Sample> samples = [.. runs.Select(relation.Measure).OfType<Sample>().Where(sample => double.IsFinite(sample.X + sample.Y))];
        LinearFit? fit = relation.IsThroughOrigin ? Regression.ThroughOrigin(samples) : Regression.Line(samples);
        return new FittedRelation(relation.Key, relation.Label, relation.Against, relation.IsThroughOrigin, fit, relation.Paper, samples);
    }
}

using Saltgate.BoxModel;
using Saltgate.Output;

namespace Saltgate.Flow.Studies.Fitting;

/// <summary>A fit's results as text, the same on a terminal and on a page.</summary>
internal static class FitWords
{
    /// <summary>The paper's highest E (section 4.1).</summary>
    public const double PaperPeak = 0.81;

    public static string[] Headings => ["Quantity", "x", "Runs", "Fit, with 95 % intervals", "Paper", "Largest difference"];

    public static IEnumerable<string[]> Rows(StudyFit fit) => fit.Relations.Select(relation => new[]
    {
        relation.Label, relation.Against, Format.Number(relation.Samples.Count, 9), Formula(relation.Fit, relation.ThroughOrigin),
        Formula(relation.Paper, relation.ThroughOrigin), (relation.Deviation > 0 ? "+" : "") + Format.Percent(relation.Deviation),
    });

    public static IEnumerable<(string Label, string Value)> Facts(StudyFit fit)
    {
        List<RunUse> used = [.. fit.Runs.Where(run => run.LeftOutBecause is null)];
        yield return ("Runs", $"{fit.Runs.Count} finished: {used.Count(run => run.Froude > 0)} selected, "
            + $"and {used.Count(run => run.Froude == 0)} without air");
        if (fit.Peak is { } peak)
        {
            yield return ("Highest E", $"{Format.Fixed(peak.Effectiveness, 3)} at Fr = {Format.Number(peak.Froude)}, L/H = "
                + $"{Format.Number(peak.ScaledLength)}. "
                + $"The paper has {Format.Number(PaperPeak)} at {Format.Number(PaperModel.OptimalFroude)}.");
        }

        yield return ("E less the paper's model", Error(fit.PaperModelError));
        yield return ("E less the refitted model", Error(fit.RefittedModelError));
    }

    private static string Error(ModelError? error) => error is null ? $"No selected run lasts to t̃ = {Format.Number(ModelError.Start)}."
        : $"{Format.Fixed(error.Rms, 3)} RMS and {Format.Fixed(error.Mean, 3)} on average, "
            + $"from t̃ = {Format.Number(ModelError.Start)} in {error.Runs} runs";

    private static string Formula(LinearFit? fit, bool throughOrigin) => fit is null ? Format.Missing
        : throughOrigin ? $"{Term(fit.Slope)} x"
        : $"{Term(fit.Slope)} x {(fit.Intercept.Value < 0 ? '−' : '+')} "
            + Term(fit.Intercept with { Value = Math.Abs(fit.Intercept.Value) });

    private static string Term(Estimate estimate)
    {
        int decimals = Math.Max(Math.Abs(estimate.Value), 5 * estimate.Margin) >= 1 ? 2 : 3;
        return estimate.Margin > 0
            ? $"({Format.Fixed(estimate.Value, decimals)} ± {Format.Fixed(estimate.Margin, decimals)})"
            : Format.Number(estimate.Value);
    }
}

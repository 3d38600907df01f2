using Saltgate.Flow.Studies;
using Saltgate.Flow.Studies.Fitting;
using Saltgate.Output;
using Saltgate.Reports.Pages;

namespace Saltgate.Reports.Studies;

/// <summary>The page that draws the paper's figures from a study's runs.</summary>
internal static class FitReport
{
    public static Page Of(StudyFit fit, IReadOnlyList<FitRun> runs, string name)
    {
        Page page = new Page("The box model, fitted to a study", name)
            .Table(["Result", "Value"], FitWords.Facts(fit).Select(fact => new[] { fact.Label, fact.Value }))
            .Warnings(fit.Warnings)
            .Heading("Coefficients")
            .Paragraph("The paper is Raaghav et al., arXiv:2511.23421. Lengths are over H, velocities over √(g′H) and flows over √(g′H³), "
                + "and c is a cell's share of the other side's water. The difference is the largest within the range of the runs. "
                + "τ₁ and τ₂ follow from the other coefficients.")
            .Table(FitWords.Headings, FitWords.Rows(fit).Select(row => row.Select(KeptTogether).ToArray()));

        List<FitRun> selected =
            [.. runs.Where((run, n) => run.Froude > 0 && fit.Runs[n].LeftOutBecause is null).OrderBy(run => run.Froude)];
        if (fit.Peak is not null)
        {
            page.Heading("Effectiveness").Figure(
                "effectiveness-froude", EffectivenessCharts.AgainstFroude(fit),
                "E when the current reaches the fresh end wall, or the run ends. Open circles mark a breakthrough. Lines are the paper's "
                + "model for the same length of lock, which starts at its optimum.");
        }

        if (selected.Count > 0)
            AddHistories(page, fit, selected);

        page.Heading("Regressions");
        foreach (FittedRelation relation in fit.Relations.Where(relation => relation.Samples.Count > 0))
        {
            page.Figure(
                relation.Key.Replace('_', '-'), RelationChart.Of(relation), $"{relation.Label}. The band is the line's 95 % interval.");
        }

        return page.Heading("Runs").Table(
            ["Run", "Fr", "L/H", "Regime", "t̃", "E", "In the fits"],
            fit.Runs.OrderBy(run => run.Froude).Select(run => new[]
            {
                run.Name, Format.Fixed(run.Froude, 2), Format.Fixed(run.ScaledLength, 1), SweepTable.Word(run.Regime),
                Format.Fixed(run.ScaledTime, 1), Format.Fixed(run.Effectiveness, 3),
                run.LeftOutBecause is { } reason ? $"No: {reason}" : run.Froude == 0 ? "For C_D" : "Yes",
            }));
    }

    /// <summary>Only the first column, of words, may wrap.</summary>
    private static string KeptTogether(string cell, int column) => column == 0 ? cell : cell.Replace(' ', '\u00A0');

    private static void AddHistories(Page page, StudyFit fit, List<FitRun> selected) => page
        .Figure(
            "effectiveness-time", EffectivenessCharts.AgainstTime(selected),
            "The longest selected run at each of several Froude numbers, with the paper's model dotted.")
        .Figure(
            "model-simulation", EffectivenessCharts.ModelAgainstSimulation(fit, selected),
            "E at the end of each selected run, by the model and by the simulation.")
        .Heading("The cells' salt")
        .Figure(
            "fresh-cell-collapse", CollapseChart.Of(selected, fresh: true),
            "The selected runs against the mixing time H / U_c, with the paper's model dashed at their lowest and highest Fr.")
        .Figure("salt-cell-collapse", CollapseChart.Of(selected, fresh: false), "The same on the salt side. Darker is a higher Fr.");
}

using Saltgate.Cli.Shell;
using Saltgate.Flow.Records;
using Saltgate.Output;
using Saltgate.Reports.Runs;

namespace Saltgate.Cli.Commands;

/// <summary>A run's results for a person: the answer, its course in time, the cells beside the paper's fits, and the cost.</summary>
internal static class RunTables
{
    public const string Key = "The effectiveness E is the share kept out of an endless open lock's salt. t̃ is the time over √(H/g′). "
        + "The cells beside the curtain are given by their share of salt water.";

    private static readonly double[] ScaledTimes = [2, 5, 10, 20, 50, 100, 200, 500];
    private static readonly string[] CourseHeadings = ["Time [s]", "Salt water in [m³]", "Without air [m³]"];

    public static void Write(Terminal terminal, StoredRun run, string folder)
    {
        RunSummary summary = run.Summary;
        foreach (string sentence in RunWording.Answer(run))
            terminal.Paragraph(sentence);
        if (summary.Ensemble is { Seeds.Count: > 1 } ensemble)
        {
            terminal.Line();
            terminal.Table(RunFacts.EnsembleHeadings(ensemble), RunFacts.EnsembleRows(run, ensemble));
            terminal.Line();
            terminal.Line($"The rest is the run with seed {ensemble.Seeds[0]}.");
        }

        if (RunWording.IsRealLock(run.Case))
            WriteCourse(terminal, summary);
        else
            WriteInThePapersTerms(terminal, summary);
        if (summary.Measured is { Count: > 0 } misfits)
        {
            terminal.Line();
            terminal.Table(RunFacts.MisfitHeadings, RunFacts.MisfitRows(misfits));
        }

        terminal.Line();
        terminal.Facts([.. Facts(run), ("Results", folder)]);
    }

    /// <summary>The volumes at five moments of the opening.</summary>
    private static void WriteCourse(Terminal terminal, RunSummary summary)
    {
        int columns = summary.Baseline is null ? 2 : 3;
        int[] frames = [.. Enumerable.Range(1, 5).Select(n => n * (summary.Series.Count - 1) / 5).Where(frame => frame > 0).Distinct()];
        if (frames.Length == 0)
            return;
        terminal.Line();
        terminal.Table(CourseHeadings[..columns], frames.Select(frame => new[]
        {
            Format.Fixed(summary.Series[frame].Time, 0), Format.Number(summary.Series[frame].InfiltratedVolume),
            Format.Number(summary.Baseline?.Series[frame]),
        }[..columns]));
    }

    private static void WriteInThePapersTerms(Terminal terminal, RunSummary summary)
    {
        if (summary.Series.Count > 1)
        {
            terminal.Line();
            terminal.Table(
                ["t [s]", "t̃", "E", "Salt water in [m³]", "Fresh cell", "Curtain", "Salt cell"],
                summary.Series.Where(point => ScaledTimes.Contains(point.ScaledTime ?? 0) || point == summary.Series[^1]).Select(Row));
            terminal.Line();
            terminal.Paragraph(Key);
        }

        DiagnosticRow[] measured = [.. DiagnosticRow.Of(summary).Where(row => row.Value is not null)];
        if (measured.Length > 0)
        {
            terminal.Line();
            terminal.Table(
                ["Diagnostic", "This run", "Paper's fit"],
                measured.Select(row => new[] { row.Label, Format.Fixed(row.Value, 3), Format.Fixed(row.PaperFit, 3) }));
        }
    }

    private static string[] Row(RunPoint point) =>
    [
        Format.Fixed(point.Time, 1), Format.Fixed(point.ScaledTime, 1), Format.Fixed(point.Effectiveness, 3),
        Format.Number(point.InfiltratedVolume),
        Format.Fixed(point.FreshCell, 3), Format.Fixed(point.Curtain, 3), Format.Fixed(point.SaltCell, 3),
    ];

    private static IEnumerable<(string, string)> Facts(StoredRun run)
    {
        RunSummary summary = run.Summary;
        (Budget budget, Performance cost) = (summary.Budget, summary.Performance);
        string regime = RunWording.Name(summary.Regime);
        yield return ("Regime", summary.Froude > 0 ? $"{regime}, with a strength of Fr = {Format.Number(summary.Froude)}" : regime);
        if (run.Case.HasAir)
            yield return ("Air", $"{Format.Number(run.Case.Curtains.Sum(run.Case.FreeAirFlowOf))} m³/s of free air");
        if (summary.DischargeCoefficient is { } coefficient)
            yield return ("Discharge coefficient", Format.Fixed(coefficient, 3));
        if (summary.ScaledWallTime is { } wallTime)
            yield return ("Salt at the far wall", $"after {Format.Duration(summary.WallTime)}, t̃ = {Format.Number(wallTime)}");
        yield return (
            "Budget errors",
            $"salt {Format.Number(budget.SaltError, 1)}, water {Format.Number(budget.WaterError, 1)}, "
            + $"air {Format.Number(budget.AirError, 1)}");
        yield return (
            "Cost",
            $"{cost.Steps} steps of {cost.Cells} cells in {Format.Duration(cost.WallSeconds)}");
        yield return (
            "Run on",
            (cost.Ranks > 1 ? $"{cost.Ranks} ranks of " : "")
            + $"{cost.Threads} thread{(cost.Threads > 1 ? "s" : "")} with {cost.VectorBits}-bit vectors");
    }
}

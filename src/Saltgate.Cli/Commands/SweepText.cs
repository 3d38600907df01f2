using System.Diagnostics;
using Saltgate.Cli.Shell;
using Saltgate.Flow.Runs;
using Saltgate.Flow.Studies;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

/// <summary>A sweep's plan, progress and results, for a person.</summary>
internal static class SweepText
{
    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromSeconds(30);

    public static void WritePlan(Terminal terminal, Study study, SweepPlan plan)
    {
        terminal.Table(
            ["Run", "Status", "Fr", "Cells", "Processor time"],
            plan.Runs.Join(study.Runs, run => run.Name, run => run.Name, (planned, run) => new[]
            {
                run.Name, SweepTable.Word(planned.Status), Format.Fixed(run.Case.Froude, 2), Format.Number(planned.Cost.Cells, 9),
                Format.Duration(planned.IsLeft ? Rough(planned.Cost.CellSteps / plan.CellStepsPerSecond) : null),
            }));
        terminal.Line();
        Array.ForEach(Cost(plan).Split('\n'), terminal.Paragraph);
    }

    public static string Cost(SweepPlan plan) => plan.RunsLeft == 0 ? $"No runs are left of {plan.Runs.Count}."
        : $"Runs left: {plan.RunsLeft} of {plan.Runs.Count}, {plan.Jobs} at a time, "
        + $"on {plan.Threads} thread{(plan.Threads > 1 ? "s" : "")} each. "
        + $"Expect about {Format.Duration(Rough(plan.WallSeconds))} ({Format.Duration(Rough(plan.CpuSeconds))} of processor time), "
        + $"{Size(plan.MemoryBytes)} of memory and {Size(plan.DiskBytes)} on disk.\n"
        + $"That is {Format.Number(plan.CellSteps / 1e6, 2)} million cell-steps "
        + $"at {Format.Number(plan.CellStepsPerSecond / 1e6, 2)} million a "
        + $"second, {(plan.SpeedIsMeasured ? "the speed of the finished runs" : "which is assumed until a run has finished")}.";

    /// <summary>A line now and then for each run that takes long, which suits a batch log as well as a screen.</summary>
    public static Action<string, SimulationProgress> Heartbeat(Terminal terminal)
    {
        Dictionary<string, long> lastShown = [];
        return (name, progress) =>
        {
            if (lastShown.TryAdd(name, Stopwatch.GetTimestamp()) || Stopwatch.GetElapsedTime(lastShown[name]) < HeartbeatInterval)
                return;
            lastShown[name] = Stopwatch.GetTimestamp();
            terminal.Note($"  {name}: {Format.Percent(progress.Fraction)}, about {Format.Duration(Rough(progress.SecondsLeft ?? 0))} left");
        };
    }

    public static string Outcome(RunResult result, bool interrupted) => $"{result.Name}: " + result switch
    {
        { Summary: { } run } => $"E = {Format.Fixed(run.Effectiveness, 3)}, in {Format.Duration(run.Performance.WallSeconds)}",
        { Failure: not null } => SweepTable.Word(result.Status),
        _ => interrupted ? "stopped at a checkpoint" : "another sweep is at work on it",
    };

    public static void WriteResults(Terminal terminal, Study study, SweepResults results)
    {
        terminal.Table(
            ["Run", "Status", "Fr", "Regime", "E", "Wall time t̃"],
            study.Runs.Zip(results.Runs, (run, result) => new[]
            {
                run.Name, SweepTable.Word(result.Status), Format.Fixed(run.Case.Froude, 2),
                result.Summary is { } summary ? SweepTable.Word(summary.Regime) : Format.Missing,
                Format.Fixed(result.Summary?.Effectiveness, 3), Format.Fixed(result.Summary?.ScaledWallTime, 1),
            }));
        int doubtful = results.Runs.Count(run => run.Summary?.Warnings.Except(study.Warnings).Any() == true);
        if (doubtful > 0)
            terminal.Warn($"Runs with warnings of their own, which the table lists: {doubtful}.");
    }

    private static double Rough(double seconds) =>
        seconds < 10 ? Math.Ceiling(seconds) : seconds < 120 ? Math.Round(seconds) : 60 * Math.Round(seconds / 60);

    private static string Size(double bytes) => bytes < 1e9 ? $"{Format.Number(bytes / 1e6, 2)} MB" : $"{Format.Number(bytes / 1e9, 2)} GB";
}

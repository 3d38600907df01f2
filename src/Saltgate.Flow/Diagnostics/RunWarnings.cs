using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Output;

namespace Saltgate.Flow.Diagnostics;

/// <summary>What a user should know before trusting a run.</summary>
internal static class RunWarnings
{
    /// <summary>Up to here the linear surface stays near a simulated layer of air: see docs/headspace.md.</summary>
    private const double LargestSurfaceRise = 0.3;

    private const double BudgetTolerance = 1e-5;

    /// <summary>What is known before the run starts.</summary>
    public static IEnumerable<string> OfCase(LockCase lockCase)
    {
        foreach (string warning in CaseCheck.SimulationWarnings(lockCase))
            yield return warning;
        if (!lockCase.IsLockScale)
            yield break;
        yield return "At the scale of a real lock only the air's plume is checked against measurements, in 2 m and 10 m of fresh water. "
            + "The salt that passes is not.";
        if (lockCase.HasAir && !lockCase.HasCloudForcing)
        {
            yield return "This run has no cloud forcing (run.cloud_forcing). Without it a plume in deep water is too narrow, "
                + "and up to twice as fast as measured.";
        }
    }

    public static IEnumerable<string> OfResult(LockCase lockCase, RunSummary summary) =>
        [.. OfEnding(lockCase, summary), .. OfSurface(lockCase, summary.Budget), .. OfBudget(summary.Budget)];

    private static IEnumerable<string> OfEnding(LockCase lockCase, RunSummary summary)
    {
        double last = summary.Series.Count > 0 ? summary.Series[^1].Time : double.NaN;
        string covered = double.IsNaN(last) ? "The gate had not opened." : $"Its figures cover the first {Format.Duration(last)}.";
        if (summary.Status != RunStatus.Finished)
        {
            yield return summary.Status switch
            {
                RunStatus.BlewUp => $"The run blew up. {covered}",
                RunStatus.Interrupted => $"The run was interrupted. {covered}",
                _ => $"The run is still going, or was killed. {covered}",
            };
            yield break;
        }

        if (lockCase.Run.Duration is null && lockCase.ReducedGravity > 0 && summary.WallTime is null)
            yield return $"The current had not reached the fresh end wall after {Format.Duration(last)}. Set run.duration to go on.";
        if (lockCase.Run.Duration is null && lockCase.Output.Snapshots.Any(time => time > last * (1 + 1e-9)))
            yield return $"The run ended at {Format.Duration(last)}, before some of output.snapshots.";
    }

    private static string[] OfSurface(LockCase lockCase, Budget budget) =>
        lockCase.Run.Surface == SurfaceModel.Linear && budget.MaxSurfaceRise > LargestSurfaceRise
            ? [$"The surface moved by up to {Format.Percent(budget.MaxSurfaceRise)} of the depth. Beyond "
                + $"{Format.Percent(LargestSurfaceRise)} the cells beside the curtain come out too long. "
                + "To check, set run.surface = \"headspace\"."]
            : [];

    private static IEnumerable<string> OfBudget(Budget budget)
    {
        (string, double)[] errors = [("salt", budget.SaltError), ("water", budget.WaterError), ("air", budget.AirError)];
        foreach ((string name, double error) in errors)
        {
            if (!(Math.Abs(error) <= BudgetTolerance))
                yield return $"The {name} budget is off by {Format.Number(error, 2)}, more than {Format.Number(BudgetTolerance)}.";
        }

        if (budget.MinSaltFraction < -BudgetTolerance || budget.MaxSaltFraction > 1 + BudgetTolerance)
        {
            yield return $"The salt fraction left the range 0 to 1: it ran from {Format.Number(budget.MinSaltFraction)} "
                + $"to {Format.Number(budget.MaxSaltFraction, 7)}.";
        }
    }
}

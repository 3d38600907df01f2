using Saltgate.Flow.Records;
using Saltgate.Input;
using Saltgate.Output;

namespace Saltgate.Flow.Studies;

/// <summary>What a sweep has left to do, and what that should cost. Making one writes nothing.</summary>
/// <param name="Runs">The shard's runs, finished or not.</param>
/// <param name="Jobs">The runs that go at once.</param>
/// <param name="Threads">The threads of each.</param>
/// <param name="CellStepsPerSecond">The speed of one thread, on which the times rest.</param>
/// <param name="SpeedIsMeasured">Whether that is the speed of the folder's finished runs.</param>
/// <param name="Warnings">What to know before starting, a sentence each.</param>
internal sealed record SweepPlan(
    IReadOnlyList<PlannedRun> Runs, int Jobs, int Threads, double CellStepsPerSecond, bool SpeedIsMeasured, IReadOnlyList<string> Warnings)
{
    public static readonly Limits Counts = new(1, 4096);

    /// <summary>One core of a laptop, for a folder in which nothing has run yet.</summary>
    private const double UsualSpeed = 40e6;

    /// <summary>The share of the memory that the runs under way may fill.</summary>
    private const double MemoryShare = 0.8;

    public int RunsLeft => Left.Count();

    /// <summary>An unfinished run counts in full.</summary>
    public double CellSteps => Left.Sum(run => run.Cost.CellSteps);

    public double CpuSeconds => CellSteps / CellStepsPerSecond;

    /// <summary>By the clock, with each run going to the first job that is free.</summary>
    public double WallSeconds
    {
        get
        {
            double[] busy = new double[Jobs];
            foreach (PlannedRun run in Left)
                busy[Array.IndexOf(busy, busy.Min())] += run.Cost.CellSteps;
            return busy.Max() / CellStepsPerSecond / Threads;
        }
    }

    public double MemoryBytes => Left.Select(run => run.Cost.MemoryBytes).OrderDescending().Take(Jobs).Sum();

    public double DiskBytes => Left.Sum(run => run.Cost.DiskBytes);

    private IEnumerable<PlannedRun> Left => Runs.Where(run => run.IsLeft);

    /// <summary>By default a run goes to each processor that the memory allows, and processors left over become threads.</summary>
    /// <exception cref="InputException">The folder holds another case under the name of one of the runs.</exception>
    public static SweepPlan For(Study study, StudyFolder folder, Shard shard, int? jobs = null, int? threads = null)
    {
        List<(StudyRun Run, RunResult Result)> found = [.. shard.Of(study.Runs).Select(run => (run, Inspect(run, folder)))];
        List<PlannedRun> runs = [.. found.Select(each => new PlannedRun(each.Run.Name, each.Result.Status, RunCost.Of(each.Run.Case)))];
        double[] needs = [.. runs.Where(run => run.IsLeft).Select(run => run.Cost.MemoryBytes)];
        double memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        double fitting = MemoryShare * memory / needs.DefaultIfEmpty(1).Max();
        int processors = Environment.ProcessorCount;
        int atOnce = Math.Max(1, Math.Min(needs.Length, jobs ?? (int)Math.Min(processors / (threads ?? 1), fitting)));

        Performance[] past =
        [
            .. found.Where(each => RunCost.Weight(each.Run.Case) == 1)
                .Select(each => each.Result.Summary?.Performance).OfType<Performance>(),
        ];
        double seconds = past.Sum(run => run.WallSeconds * run.Threads);
        double speed = seconds > 0 ? past.Sum(run => (double)run.Cells * run.Steps) / seconds : 0;
        List<string> warnings = [.. study.Warnings, .. Strangers(study, folder)];
        if (needs.Count(need => need > memory) is > 0 and int tooLarge)
            warnings.Add($"Runs that need more than this machine's {Format.Number(memory / 1e9)} GB of memory will fail here: {tooLarge}.");
        return new SweepPlan(
            runs, atOnce, threads ?? (jobs is null ? Math.Max(1, processors / atOnce) : 1),
            speed > 0 ? speed : UsualSpeed, speed > 0, warnings);
    }

    private static RunResult Inspect(StudyRun run, StudyFolder folder) => folder.Conflicts(run).ToList() is { Count: > 0 } changes
        ? throw new InputException(
            $"{folder.Of(run).Path} holds another case: {string.Join("; ", changes)}. "
            + "Name another folder for the study, or remove that run.")
        : folder.Read(run);

    private static IEnumerable<string> Strangers(Study study, StudyFolder folder)
    {
        string[] others = [.. folder.StoredRuns().Select(run => Path.GetFileName(run.Path)).Except(study.Runs.Select(run => run.Name))];
        if (others.Length > 0)
            yield return $"Runs in {folder.Path} from another study stay out of its table: {others.Length}, such as {others[0]}.";
    }
}

/// <summary>A run as the sweep finds it.</summary>
internal sealed record PlannedRun(string Name, SweepStatus Status, RunCost Cost)
{
    internal bool IsLeft => Status is not (SweepStatus.Finished or SweepStatus.BlewUp);
}

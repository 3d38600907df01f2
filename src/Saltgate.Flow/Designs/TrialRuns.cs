using System.Diagnostics;
using Saltgate.Flow.Storage;
using Saltgate.Flow.Studies;

namespace Saltgate.Flow.Designs;

/// <summary>The simulations of a design, as a sweep that grows.</summary>
internal sealed class TrialRuns(StudyFolder folder, int? threads, Action<DesignProgress>? onProgress)
{
    /// <summary>The pace of this sitting counts once it has done this share of its work.</summary>
    private const double ShareToJudgePace = 0.03;

    private readonly List<StudyRun> runs = [];
    private readonly Dictionary<string, double> passed = [];

    public int Count => runs.Count;

    public SweepPlan Plan(IEnumerable<OpeningTrial> trials) => PlanOf(With(trials));

    /// <summary>The salt water that a finished run let in, in m³.</summary>
    public double Passed(StudyRun run)
    {
        if (!passed.TryGetValue(run.Name, out double volume))
            passed[run.Name] = volume = SummaryFiles.ReadJson(folder.Of(run).Summary).Series[^1].InfiltratedVolume;
        return volume;
    }

    public void Run(IEnumerable<OpeningTrial> trials, CancellationToken cancellation)
    {
        Study study = With(trials);
        SweepPlan plan = PlanOf(study);
        var work = plan.Runs.ToDictionary(run => run.Name, run => run.Cost.CellSteps);
        var done = plan.Runs.ToDictionary(run => run.Name, run => run.IsLeft ? 0.0 : 1);
        var clock = Stopwatch.StartNew();
        void Report(string name, double fraction)
        {
            done[name] = fraction;
            double left = work.Sum(run => run.Value * (1 - done[run.Key])), share = plan.CellSteps > 0 ? 1 - left / plan.CellSteps : 1;
            double seconds = share < ShareToJudgePace ? plan.WallSeconds : clock.Elapsed.TotalSeconds / share;
            onProgress?.Invoke(new(done.Values.Count(each => each == 1), done.Count, 1 - left / work.Values.Sum(), seconds * (1 - share)));
        }

        var sweep = new Sweep(study, folder) { OnProgress = (name, progress) => Report(name, progress.Fraction) };
        SweepResults results = sweep.Run(plan, cancellation);
        cancellation.ThrowIfCancellationRequested();
        if (results.Runs.FirstOrDefault(run => run.Status != SweepStatus.Finished) is { } failed)
        {
            string cause = failed.Failure ?? "Another program has it.";
            throw new IOException($"The simulation in {Path.Combine(folder.Path, failed.Name)} did not finish. {cause}");
        }
        runs.Clear();
        runs.AddRange(study.Runs);
    }

    /// <summary>The longest go first, so that the cores end together.</summary>
    private Study With(IEnumerable<OpeningTrial> trials) => new(
        [
            .. runs.Concat(trials.SelectMany(trial => trial.WithAir.Append(trial.WithoutAir))).DistinctBy(run => run.Name)
                .OrderByDescending(run => RunCost.Of(run.Case).CellSteps),
        ],
        []);

    private SweepPlan PlanOf(Study study) => SweepPlan.For(study, folder, Shard.Whole, jobs: threads);
}

using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;

namespace Saltgate.Flow.Runs;

/// <summary>
/// A run with its companions: further seeds, and each seed without air. The first keeps the folder, so that it reads as any run's,
/// and the others get folders inside it.
/// </summary>
internal sealed class RunGroup(SingleRun first, int? seeds, bool baseline)
{
    /// <summary>About what a run without air costs beside one with: it has no spin-up, and longer steps.</summary>
    private const double BaselineCost = 0.4;

    private readonly int[] numbers = [.. Enumerable.Range(0, seeds ?? 1).Select(n => unchecked(first.Case.Run.Seed + n))];

    private bool HasDuration => first.Case.Run.Duration is not null;

    public StoredRun Run(CancellationToken cancellation)
    {
        SingleRun[] withAir = [.. numbers.Select((seed, n) => n == 0 ? first : Companion(seed, $"seed-{seed}", first.Case))];
        Prepare(withAir);
        var waves = new Waves(first, withAir.Length * (baseline ? 1 + BaselineCost : 1));
        StoredRun?[] runs = waves.Run(withAir, cost: 1, cancellation);
        StoredRun lead = runs[0] ?? RunFolder.Load(first.Folder!.Path);
        if (Unfinished(lead, withAir, runs) is { } stopped)
            return stopped;

        RunSummary[] summaries = [.. runs.Select(run => run!.Summary with { Ensemble = null, Baseline = null, KeptOut = null })];
        if (baseline)
        {
            SingleRun[] withoutAir =
                [.. numbers.Select((seed, n) => WithoutAir(seed, first.Case.Run.Duration ?? summaries[n].Series[^1].Time))];
            StoredRun?[] bare = waves.Run(withoutAir, BaselineCost, cancellation);
            if (Unfinished(lead, withoutAir, bare) is { } stoppedLater)
                return stoppedLater;
            summaries = [.. summaries.Zip(bare, (summary, other) => Comparison.WithBaseline(summary, other!.Summary, HasDuration))];
        }

        RunSummary whole = summaries[0] with { Ensemble = seeds is null ? null : Comparison.Of(numbers, summaries, HasDuration) };
        if (first.Folder is { } folder)
        {
            using (folder.Lock())
                SummaryFiles.WriteJson(folder.Summary, whole);
        }
        return lead with { Summary = whole };
    }

    /// <summary>Every refusal comes before anything is written. Runs to overwrite go at once, lest a resumption find them.</summary>
    private void Prepare(SingleRun[] withAir)
    {
        // Without a duration, the runs without air last as long as those with, which is not known yet.
        bool canCheckBaseline = baseline && (HasDuration || first.Existing != ExistingRun.Resume);
        SingleRun[] all = [.. withAir, .. canCheckBaseline ? numbers.Select(seed => WithoutAir(seed, first.Case.Run.Duration)) : []];
        Array.ForEach(all, run => run.Check());
        if (first.Existing != ExistingRun.Overwrite)
            return;
        foreach (RunFolder folder in all.Select(run => run.Folder).OfType<RunFolder>().Where(folder => Directory.Exists(folder.Path)))
        {
            using (folder.Lock())
                folder.RemoveRun();
        }
    }

    private SingleRun WithoutAir(int seed, double? duration) =>
        Companion(seed, $"no-air-seed-{seed}", first.Case.WithoutAir() with { Run = first.Case.Run with { Duration = duration } });

    private SingleRun Companion(int seed, string name, LockCase lockCase) => first with
    {
        Case = lockCase with { Run = lockCase.Run with { Seed = seed } },
        Folder = first.Folder is null ? null : new RunFolder(Path.Combine(first.Folder.Path, name)),
        OnFrame = null,
    };

    /// <summary>The first run's results, with the fate of a companion that did not finish. Null where all did.</summary>
    private static StoredRun? Unfinished(StoredRun lead, SingleRun[] planned, StoredRun?[] runs)
    {
        if (lead.Summary.Status != RunStatus.Finished)
            return lead;
        if (Array.FindIndex(runs, run => run?.Summary.Status == RunStatus.BlewUp) is >= 0 and int failed)
        {
            LockCase culprit = planned[failed].Case;
            string failure = $"With seed {culprit.Run.Seed}{(culprit.HasAir ? "" : " and no air")}: {runs[failed]!.Summary.Failure}";
            return lead with { Summary = lead.Summary with { Status = RunStatus.BlewUp, Failure = failure } };
        }
        return runs.All(run => run?.Summary.Status == RunStatus.Finished)
            ? null
            : lead with { Summary = lead.Summary with { Status = RunStatus.Interrupted } };
    }
}

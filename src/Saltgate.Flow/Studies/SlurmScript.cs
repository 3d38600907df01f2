using System.Globalization;

namespace Saltgate.Flow.Studies;

/// <summary>A Slurm job array whose tasks are the shards of a sweep. Users' text goes only into quoted words.</summary>
internal static class SlurmScript
{
    /// <summary>Slurm's default MaxArraySize allows indices up to this.</summary>
    public const int UsualMostTasks = 1000;

    /// <summary>A task asks for this many times its estimate, and some minutes more to start and to write its checkpoint.</summary>
    private const double TimeMargin = 3, SpareMinutes = 10;

    private const double MemoryMargin = 1.5, RuntimeMegabytes = 500;

    /// <summary>The script for a plan of the whole study, with one run at a time in each task.</summary>
    public static string For(SweepPlan plan, int tasks, int threads, string studyPath, string folder, IEnumerable<string> overrides)
    {
        double longest = Enumerable.Range(1, tasks)
            .Max(task => new Shard(task, tasks).Of(plan.Runs).Where(run => run.IsLeft).Sum(run => run.Cost.CellSteps));
        double minutes = Math.Ceiling(TimeMargin * longest / plan.CellStepsPerSecond / threads / 60 + SpareMinutes);
        double megabytes = Math.Ceiling(MemoryMargin * plan.Runs.Max(run => run.Cost.MemoryBytes) / 1e6 + RuntimeMegabytes);
        string[] words = [Path.GetFullPath(studyPath), "--out", Path.GetFullPath(folder), .. overrides.Select(each => "--set=" + each)];
        return string.Create(CultureInfo.InvariantCulture, $$"""
            #!/bin/sh
            #SBATCH --job-name=saltgate-sweep
            #SBATCH --array=1-{{tasks}}
            #SBATCH --ntasks=1
            #SBATCH --cpus-per-task={{threads}}
            #SBATCH --mem={{megabytes:F0}}M
            #SBATCH --time={{minutes:F0}}
            #SBATCH --signal=B:TERM@120

            # Submit this with sbatch. A task that runs out of time leaves a checkpoint: submit it again to go on.
            # Set SALTGATE to the program's path if it is not on the PATH.
            exec "${SALTGATE:-saltgate}" sweep {{string.Join(' ', words.Select(Quote))}} \
                --shard "$SLURM_ARRAY_TASK_ID/{{tasks}}" --jobs 1 --threads "${SLURM_CPUS_PER_TASK:-1}"

            """);
    }

    /// <summary>Within single quotes a shell takes everything as it stands, but for the quote itself.</summary>
    private static string Quote(string word) => $"'{word.Replace("'", @"'\''")}'";
}

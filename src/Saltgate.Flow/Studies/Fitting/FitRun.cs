using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;

namespace Saltgate.Flow.Studies.Fitting;

/// <summary>A finished run, with what a fit needs of it.</summary>
internal sealed record FitRun(string Name, LockCase Case, RunSummary Summary)
{
    public double Froude => Case.Froude;

    /// <summary>The points up to the paper's t_end, after which the end wall matters.</summary>
    public IEnumerable<RunPoint> BeforeWall => Summary.Series.Where(point => point.Time <= Summary.ResultTime);

    /// <summary>Every finished run in a study's folder, and a sentence on each other one.</summary>
    /// <param name="folder">The study's folder.</param>
    /// <param name="reanalyse">Whether to work each summary out again from the run's fields.</param>
    /// <param name="cancellation">Stops between two runs.</param>
    /// <exception cref="InputException">The folder holds no finished run.</exception>
    public static (List<FitRun> Runs, List<string> Warnings) Read(StudyFolder folder, bool reanalyse, CancellationToken cancellation)
    {
        (List<FitRun> runs, List<string> warnings) = ([], []);
        foreach (RunFolder stored in folder.StoredRuns())
        {
            cancellation.ThrowIfCancellationRequested();
            string name = Path.GetFileName(stored.Path);
            try
            {
                RunSummary summary = SummaryFiles.ReadJson(stored.Summary);
                if (summary.Status == RunStatus.Finished)
                    runs.Add(new FitRun(name, CaseFile.Read(stored.Case), reanalyse ? RunFolder.Load(stored.Path).Summary : summary));
                else
                    warnings.Add($"The run {name} is left out: its status is {SweepTable.Word(summary.Status)}.");
            }
            catch (InputException error)
            {
                warnings.Add($"The run {name} is left out: {error.Message}");
            }
        }

        return runs.Count > 0 ? (runs, warnings) : throw new InputException(
            $"{folder.Path} {(Directory.Exists(folder.Path) ? "holds no finished runs" : "is not a folder")}. "
            + (warnings.Count > 0 ? warnings[0] : "Name the folder that sweep wrote."));
    }
}

using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;
using Saltgate.RealLocks;

namespace Saltgate.Flow.Studies;

/// <summary>A study as the lock model's calibration needs it.</summary>
internal static class Observations
{
    /// <summary>From the runs in the folder at <paramref name="path"/>, or else from the table of that name with .csv.</summary>
    public static List<Observation> Read(string path) =>
        Directory.Exists(path) ? [.. new StudyFolder(path).StoredRuns().SelectMany(Of)]
        : File.Exists(path + ".csv") ? Observation.Read(path + ".csv")
        : throw new InputException($"There is neither a folder of runs at {path} nor a table {path}.csv.");

    private static IEnumerable<Observation> Of(RunFolder run)
    {
        RunSummary summary = SummaryFiles.ReadJson(run.Summary);
        if (summary.Status != RunStatus.Finished)
            throw new InputException($"{run.Path} has not finished. Run the sweep again, or move this run away.");
        RunPoint[] points = [.. summary.Series.Where(point => point.Effectiveness is not null)];
        return Observation.Of(
            Path.GetFileName(run.Path), CaseFile.Read(run.Case),
            [.. points.Select(point => point.ScaledTime!.Value)], [.. points.Select(point => point.Effectiveness!.Value)]);
    }
}

using MathNet.Numerics;
using MathNet.Numerics.Interpolation;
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
        Directory.Exists(path) ? Of([.. new StudyFolder(path).StoredRuns().Select(Load)])
        : File.Exists(path + ".csv") ? Observation.Read(path + ".csv")
        : throw new InputException($"There is neither a folder of runs at {path} nor a table {path}.csv.");

    private static List<Observation> Of(Finished[] runs) => [.. runs.Where(run => run.Case.ReducedGravity > 0).SelectMany(run =>
    {
        Finished[] twins = run.Case.HasAir ? Array.FindAll(runs, other => !other.Case.HasAir && AreOneOpening(run, other)) : [];
        return Observation.Of(
            run.Name, run.Case, run.End, run.Passed, twins is [] ? null : time => twins.Average(twin => twin.Passed(time)));
    })];

    /// <summary>An approach is made longer for a screen that lies in it, so only the chambers must be equally long.</summary>
    private static bool AreOneOpening(Finished run, Finished other)
    {
        static object Shape(LockCase each) => (
            each.Water, each.Lock.Depth, each.Lock.Width, each.Lock.FloorAt(0), each.DoorOpeningTime, each.FlushingDischarge,
            Math.Round(Math.Min(each.Lock.FreshLength, each.Lock.SaltLength), 6), each.Lock.FreshLength <= each.Lock.SaltLength);
        return Shape(run.Case).Equals(Shape(other.Case)) && other.End >= run.End * (1 - 1e-6);
    }

    private static Finished Load(RunFolder run)
    {
        RunSummary summary = SummaryFiles.ReadJson(run.Summary);
        if (summary.Status != RunStatus.Finished || summary.Series.Count < 2)
            throw new InputException($"{run.Path} has not finished. Run the sweep again, or move this run away.");
        IInterpolation passed = Interpolate.Linear(
            summary.Series.Select(point => point.Time), summary.Series.Select(point => point.InfiltratedVolume));
        return new Finished(Path.GetFileName(run.Path), CaseFile.Read(run.Case), summary.Series[^1].Time, passed.Interpolate);
    }

    private sealed record Finished(string Name, LockCase Case, double End, Func<double, double> Passed);
}

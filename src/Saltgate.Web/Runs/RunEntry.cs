using System.Text.Json;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Runs;
using Saltgate.Flow.Storage;

namespace Saltgate.Web.Runs;

/// <summary>What the API says of a run.</summary>
/// <param name="Name">Its folder's name.</param>
/// <param name="Status">A <see cref="RunStatus"/>, "queued" or "failed".</param>
/// <param name="Changed">When it was submitted, or last stored its summary.</param>
internal sealed record RunEntry(string Name, string Status, DateTime Changed)
{
    /// <summary>Whether this server is working on it or will be, so that it can be cancelled.</summary>
    public bool Active { get; init; }

    public string? LockName { get; init; }

    public double? Froude { get; init; }

    public double? Effectiveness { get; init; }

    public double? ResultTime { get; init; }

    public SimulationProgress? Progress { get; init; }

    public string? Failure { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Those of its files that can be fetched.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public static RunEntry Of(Job job)
    {
        string? failure = job.Failure;
        return new RunEntry(job.Name, failure is not null ? "failed" : job.HasStarted ? "running" : "queued", job.Submitted)
        {
            Active = failure is null,
            LockName = job.Case.Lock.Name,
            Froude = job.Case.Froude,
            Progress = job.Progress,
            Failure = failure,
        };
    }

    /// <summary>A damaged run is listed with the reason.</summary>
    public static RunEntry Of(RunFolder folder)
    {
        var entry = new RunEntry(Path.GetFileName(folder.Path), "failed", RunShelf.Changed(folder));
        try
        {
            RunSummary summary = SummaryFiles.ReadJson(folder.Summary);
            return entry with
            {
                Status = JsonNamingPolicy.KebabCaseLower.ConvertName(summary.Status.ToString()),
                LockName = CaseFile.Read(folder.Case).Lock.Name,
                Froude = summary.Froude,
                Effectiveness = summary.Effectiveness,
                ResultTime = summary.ResultTime,
                Failure = summary.Failure,
                Warnings = summary.Warnings,
                Files = [.. Served(folder).Select(path => Path.GetFileName(path))],
            };
        }
        catch (InputException error)
        {
            return entry with { Failure = error.Message };
        }
    }

    public static IEnumerable<string> Served(RunFolder folder) =>
        new[] { folder.Report, folder.Case, folder.Summary, folder.Series, folder.Fields }.Where(File.Exists);
}

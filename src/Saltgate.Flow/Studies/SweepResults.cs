using System.Text.Json.Serialization;
using Saltgate.Flow.Records;
using Saltgate.Output;

namespace Saltgate.Flow.Studies;

/// <summary>The state of every run of a study, as <c>study.json</c> holds it.</summary>
/// <param name="Runs">In the study's order.</param>
internal sealed record SweepResults(IReadOnlyList<RunResult> Runs)
{
    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; } = 1;

    [JsonPropertyOrder(-1)]
    public string SaltgateVersion { get; } = Product.Version;
}

/// <summary>What a folder holds of one run.</summary>
/// <param name="Name">The run's folder.</param>
/// <param name="Status">How far it has come.</param>
/// <param name="Failure">Why it failed.</param>
/// <param name="Summary">The figures of a finished run, without its series.</param>
internal sealed record RunResult(string Name, SweepStatus Status, string? Failure = null, RunSummary? Summary = null);

internal enum SweepStatus
{
    Waiting,

    /// <summary>It was interrupted or killed, or another process is at work on it.</summary>
    Unfinished,

    Finished,

    /// <summary>An error stopped it, such as a full disk. The next sweep tries again.</summary>
    Failed,

    /// <summary>The flow ceased to be finite. It would do so again, so the next sweep leaves it.</summary>
    BlewUp,
}

using Saltgate.Cases;
using Saltgate.Flow.Runs;
using Saltgate.Flow.Storage;

namespace Saltgate.Web.Runs;

/// <summary>A simulation that waits, runs, or has failed in a way that its folder does not tell.</summary>
internal sealed record Job(RunFolder Folder, LockCase Case, ExistingRun Existing)
{
    public string Name => Path.GetFileName(Folder.Path);

    public DateTime Submitted { get; } = DateTime.UtcNow;

    public CancellationTokenSource Cancellation { get; } = new();

    public bool HasStarted { get; set; }

    public SimulationProgress? Progress { get; set; }

    public string? Failure { get; set; }
}

using Saltgate.Cases;
using Saltgate.Flow.Diagnostics;
using Saltgate.Flow.Records;
using Saltgate.Flow.Runs;

namespace Saltgate.Reports.Tests.Runs;

/// <summary>Real simulations of a few hundred cells, long enough for a mean flow and for the box model.</summary>
internal static class TinyRun
{
    public static LockCase Case { get; } = new LockCase(new LockGeometry(1, 0.04, 0.1), new Water(1000, 1025), new Curtain(0))
    {
        Run = new RunSettings { CellSize = 0.02, SpinUp = 0.5, Duration = 6 },
    }.WithFroude(1.5);

    public static StoredRun Curtain { get; } = Of(Case);

    public static StoredRun Of(LockCase lockCase) => new Simulation(lockCase) { Threads = 1 }.RunWithFields();

    /// <summary>The curtain's run with other frames and another ending.</summary>
    public static StoredRun Ended(RunStatus status, IEnumerable<Frame> frames, string? failure = null) => RunAnalysis.Of(
        Curtain.Case, Curtain.Mesh, [.. frames], new RunOutcome(status, Curtain.Summary.Budget, Curtain.Summary.Performance, failure));
}

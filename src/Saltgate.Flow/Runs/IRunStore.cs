using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;

namespace Saltgate.Flow.Runs;

/// <summary>Where a running simulation leaves what it has sampled.</summary>
internal interface IRunStore
{
    void AddFrame(Frame frame, FlowFields probes);

    void AddSnapshot(double time, FlowFields volume);

    void AddCheckpoint(RunPosition position, Action<Stream> saveState);
}

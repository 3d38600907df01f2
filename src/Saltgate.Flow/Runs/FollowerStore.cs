using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;

namespace Saltgate.Flow.Runs;

/// <summary>The store of every rank but the first. It keeps nothing, but hands its slab over for the first rank's checkpoints.</summary>
internal sealed class FollowerStore : IRunStore
{
    public void AddFrame(Frame frame, FlowFields probes)
    {
    }

    public void AddSnapshot(double time, FlowFields volume)
    {
    }

    public void AddCheckpoint(RunPosition position, Action<Stream> saveState) => saveState(Stream.Null);
}

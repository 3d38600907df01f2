using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;

namespace Saltgate.Flow.Runs;

/// <summary>Keeps a run's frames, and nothing else.</summary>
internal sealed class MemoryStore : IRunStore
{
    public List<Frame> Frames { get; } = [];

    public void AddFrame(Frame frame, FlowFields probes) => Frames.Add(frame);

    public void AddSnapshot(double time, FlowFields volume)
    {
    }

    public void AddCheckpoint(RunPosition position, Action<Stream> saveState)
    {
    }
}

using System.Diagnostics;
using Saltgate.Flow.Storage;

namespace Saltgate.Flow.Runs;

/// <summary>The time that a run has cost, in this sitting and the ones before its checkpoint.</summary>
internal sealed class RunClock(RunPosition? earlier)
{
    private readonly Stopwatch wall = Stopwatch.StartNew();
    private readonly Stopwatch output = new();
    private readonly TimeSpan cpuAtStart = Environment.CpuUsage.TotalTime;

    public double WallSeconds => (earlier?.WallSeconds ?? 0) + wall.Elapsed.TotalSeconds;

    public double CpuSeconds => (earlier?.CpuSeconds ?? 0) + (Environment.CpuUsage.TotalTime - cpuAtStart).TotalSeconds;

    public double OutputSeconds => (earlier?.OutputSeconds ?? 0) + output.Elapsed.TotalSeconds;

    /// <summary>Counts the time until the result is disposed as output.</summary>
    public Lap Output()
    {
        output.Start();
        return new Lap(output);
    }

    public readonly struct Lap(Stopwatch watch) : IDisposable
    {
        public void Dispose() => watch.Stop();
    }
}

using System.Diagnostics;

namespace Saltgate.Flow.Parallel;

/// <summary>A count that one thread raises and others wait for. Waits within a step are too short to sleep through, so they spin first.</summary>
internal sealed class Signal
{
    private const int Spins = 200;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(1);

    private readonly object bed = new();
    private long count;
    private int sleepers;

    public void Add(long amount)
    {
        Interlocked.Add(ref count, amount);
        if (Volatile.Read(ref sleepers) == 0)
            return;
        lock (bed)
            Monitor.PulseAll(bed);
    }

    public void WaitFor(long target)
    {
        for (int spin = 0; spin < Spins; spin++)
        {
            if (Volatile.Read(ref count) >= target)
                return;
            Thread.SpinWait(1);
        }
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < Patience; Thread.Yield())
        {
            if (Volatile.Read(ref count) >= target)
                return;
        }
        lock (bed)
        {
            Interlocked.Increment(ref sleepers);
            while (Volatile.Read(ref count) < target)
                Monitor.Wait(bed);
            Interlocked.Decrement(ref sleepers);
        }
    }
}

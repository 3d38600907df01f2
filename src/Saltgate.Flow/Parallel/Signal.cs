using System.Diagnostics;

namespace Saltgate.Flow.Parallel;

/// <summary>
/// A count that one thread raises and others wait for. Waits within a step are too short to sleep through, so they spin first.
/// </summary>
internal sealed class Signal
{
    private static readonly TimeSpan Long = TimeSpan.FromMilliseconds(2), Short = TimeSpan.FromMicroseconds(100);

    private readonly object bed = new();
    private long count;
    private int sleepers;

    // How long a waiter spins before it sleeps: short after a long wait, which suggests that the other thread has no core.
    // It never yields instead, since on a busy machine that gives away a whole time slice.
    private TimeSpan patience = Long;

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
        if (Volatile.Read(ref count) >= target)
            return;
        long start = Stopwatch.GetTimestamp();
        for (; Stopwatch.GetElapsedTime(start) < patience; Thread.SpinWait(2))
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
            patience = Stopwatch.GetElapsedTime(start) < Long ? Long : Short;
        }
    }
}

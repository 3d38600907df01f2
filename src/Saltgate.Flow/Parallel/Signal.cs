using System.Diagnostics;

namespace Saltgate.Flow.Parallel;

/// <summary>
/// A count that one thread raises and others wait for. Waits within a step are too short to sleep through, so they spin first.
/// </summary>
internal sealed class Signal
{
    /// <summary>After this a waiter sleeps. It never yields instead: on a busy machine that gives away a whole time slice.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMicroseconds(300);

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
        if (Volatile.Read(ref count) >= target)
            return;
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < Patience; Thread.SpinWait(2))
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

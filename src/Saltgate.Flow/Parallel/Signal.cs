using System.Diagnostics;

namespace Saltgate.Flow.Parallel;

/// <summary>
/// A count that one thread raises and others wait for. Waits within a step are too short to sleep through, so they spin first.
/// </summary>
internal sealed class Signal
{
    private const int WaitsToRecover = 200;

    private static readonly TimeSpan Long = TimeSpan.FromMilliseconds(2), Short = TimeSpan.FromMicroseconds(20);

    private readonly object bed = new();
    private long count;
    private int sleepers;

    // A long spin in vain suggests that the other thread has no core, perhaps for want of this one, so the next waits sleep sooner.
    // A waiter never yields instead, since on a busy machine that gives away a whole time slice.
    private int shortWaitsLeft;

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
        bool isPatient = shortWaitsLeft <= 0;
        TimeSpan patience = isPatient ? Long : Short;
        shortWaitsLeft = isPatient ? 0 : shortWaitsLeft - 1;
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < patience; Thread.SpinWait(2))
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
            if (isPatient)
                shortWaitsLeft = WaitsToRecover;
        }
    }
}

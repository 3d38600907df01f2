namespace Saltgate.Operation;

/// <summary>Adds phases up by day. One that runs past midnight is shared in proportion to its time on either side.</summary>
internal sealed class DailySums
{
    public const double SecondsPerDay = 86_400;

    /// <summary>Two centuries. A longer log has a mistyped time in it.</summary>
    public const int MaxDays = 73_050;

    private readonly List<Transports> days = [];
    private long firstDay;

    public int Count => days.Count;

    /// <summary>Each day from the first to the last, idle ones too, numbered from time zero. Discharges are means over 24 hours.</summary>
    public IEnumerable<(long Day, Transports Sums)> Days => days.Select((sums, index) => (firstDay + index, sums.Over(SecondsPerDay)));

    /// <summary>Adds a phase that starts at this time, in seconds, and not before the first.</summary>
    public void Add(double start, in Transports phase)
    {
        long day = (long)Math.Floor(start / SecondsPerDay);
        if (days.Count == 0)
            firstDay = day;
        for (double left = phase.Duration, room = (day + 1) * SecondsPerDay - start; left > 0; left -= room, room = SecondsPerDay, day++)
        {
            int index = (int)(day - firstDay);
            while (days.Count <= index)
                days.Add(default);
            days[index] += phase.Part(Math.Min(left, room) / phase.Duration);
        }
    }
}

using Saltgate.Cases;
using Saltgate.Flow.Records;

namespace Saltgate.Flow.Diagnostics;

/// <summary>The flow averaged from when it has settled until the current reaches the fresh end wall, or the run ends.</summary>
/// <param name="Window">The first and last frames' times.</param>
/// <param name="Average">The mean flow.</param>
/// <param name="FreshCellLength">The mean of the frames' L_c in metres; null unless a cell was found for half of the time.</param>
/// <param name="SaltCellLength">The same on the salt side.</param>
internal sealed record SteadyFlow(TimeWindow Window, TimeAverage Average, double? FreshCellLength, double? SaltCellLength)
{
    /// <summary>The paper finds the cells well mixed after about one mixing time; the second lets their flow follow.</summary>
    private const double MixingTimesToSettle = 2;

    public static double Start(LockCase lockCase) =>
        lockCase.Curtain.AirFlow > 0 ? MixingTimesToSettle * PaperFits.MixingTime(lockCase) : History.SteadyExchange * lockCase.TimeScale;

    /// <summary>Null where fewer than two frames show the settled flow.</summary>
    public static SteadyFlow? Of(LockCase lockCase, IReadOnlyList<Frame> frames, History history)
    {
        double[] times = [.. history.Series.Select(point => point.Time)];
        int first = Array.FindIndex(times, time => time >= Start(lockCase));
        int last = Array.FindLastIndex(times, time => time <= history.EndTime);
        if (first < 0 || last <= first)
            return null;

        var average = new TimeAverage(history.Fresh.Mesh);
        List<(double Share, double? Fresh, double? Salt)> lengths = [];
        for (int n = first; n <= last; n++)
        {
            Frame frame = frames[n];
            double share = (times[Math.Min(n + 1, last)] - times[Math.Max(n - 1, first)]) / 2 / (times[last] - times[first]);
            average.Add(frame, share);
            lengths.Add((
                share,
                CellLength.In(frame, history.Fresh, history.CellEdge(history.Fresh)),
                CellLength.In(frame, history.Salt, history.CellEdge(history.Salt))));
        }

        return new SteadyFlow(
            new TimeWindow(times[first], times[last]), average,
            Mean([.. lengths.Select(each => (each.Share, each.Fresh))]), Mean([.. lengths.Select(each => (each.Share, each.Salt))]));
    }

    private static double? Mean((double Share, double? Length)[] samples)
    {
        double found = samples.Sum(sample => sample.Length is null ? 0 : sample.Share);
        return found >= 0.5 ? samples.Sum(sample => sample.Share * sample.Length) / found : null;
    }
}

using System.Runtime.CompilerServices;
using Saltgate.Flow.Records;

namespace Saltgate.Flow.Diagnostics;

/// <summary>How far each water has advanced into the other, and when it reaches the end wall.</summary>
internal static class Fronts
{
    /// <summary>The share of the other side's water that marks a front: low, since the head of a secondary current is dilute.</summary>
    public const double Threshold = 0.02;

    /// <summary>The farthest point from the gate at which the width-averaged water, at any height, holds the threshold's share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Position(LockSide side, Frame frame)
    {
        double outer = 0;
        for (int n = side.Columns - 1; n >= 0; n--)
        {
            double most = 0;
            foreach (float salt in frame.WidthMean.Salt.AsSpan(side.Column(n) * side.Mesh.Ny, side.Mesh.Ny))
                most = Math.Max(most, side.Intruded(salt));
            if (most > Threshold)
                return n == side.Columns - 1 ? side.Length : side.Crossing(n, most, outer, Threshold);
            outer = most;
        }

        return 0;
    }

    /// <summary>When the front reached the wall: between two frames, at the speed that it had before them.</summary>
    public static double? Arrival(LockSide side, IReadOnlyList<RunPoint> series)
    {
        int first = series.TakeWhile(point => Of(side, point) < side.Length).Count();
        if (first == series.Count)
            return null;
        if (first < 2)
            return series[first].Time;
        (RunPoint earlier, RunPoint last) = (series[Math.Max(0, first - 4)], series[first - 1]);
        double speed = (Of(side, last) - Of(side, earlier)) / (last.Time - earlier.Time);
        return speed > 0 ? Math.Min(series[first].Time, last.Time + (side.Length - Of(side, last)) / speed) : series[first].Time;
    }

    public static double Of(LockSide side, RunPoint point) => side.IsFresh ? point.FreshFront : point.SaltFront;
}

using CsCheck;
using Saltgate.Reports.Charts;

namespace Saltgate.Reports.Tests.Charts;

public sealed class IsolinesTests
{
    private static readonly double[] Uneven = [.. Enumerable.Range(-20, 41).Select(n => Math.Sinh(n / 14.0))];

    [Fact]
    public void A_hill_has_one_closed_anticlockwise_circle()
    {
        var hill = Surface.Of(Uneven, Uneven, (i, j) => -double.Hypot(Uneven[i], Uneven[j]));
        (double[] x, double[] y) = Assert.Single(Isolines.Trace(hill, -1.01));
        Assert.Equal((x[0], y[0]), (x[^1], y[^1]));
        Assert.All(x.Zip(y, double.Hypot), radius => Assert.Equal(1.01, radius, 0.002));
        double area = Enumerable.Range(1, x.Length - 1).Sum(n => x[n - 1] * y[n] - x[n] * y[n - 1]) / 2;
        Assert.Equal(Math.PI * 1.01 * 1.01, area, 0.02);
    }

    [Fact]
    public void A_streamline_runs_with_the_flow_and_stops_at_a_hole()
    {
        var stream = Surface.Of(Uneven, Uneven, (i, j) => i == 20 ? double.NaN : Uneven[j]);
        List<Line> lines = Isolines.Trace(stream, 0.3);
        Assert.Equal([(Uneven[0], Uneven[19]), (Uneven[21], Uneven[40])], lines.Select(line => (line.X[0], line.X[^1])).Order());
        Assert.All(lines.SelectMany(line => line.Y), y => Assert.Equal(0.3, y, 1e-12));
    }

    [Fact]
    public void In_any_field_a_line_closes_or_ends_on_the_border() => Gen.Double[-1, 1].Array[36].Sample(
        values =>
        {
            double[] axis = [0, 1, 2, 3, 4, 5];
            foreach ((double[] x, double[] y) in Isolines.Trace(Surface.Of(axis, axis, (i, j) => values[6 * i + j]), 0.0123))
            {
                bool OnBorder(Index n) => x[n] is 0 or 5 || y[n] is 0 or 5;
                Assert.True((x[0], y[0]) == (x[^1], y[^1]) || (OnBorder(0) && OnBorder(^1)));
            }
        },
        seed: "0000000000001", iter: 200, threads: 1);
}

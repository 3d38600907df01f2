using MathNet.Numerics.Distributions;
using Saltgate.BoxModel;
using Saltgate.Flow.Studies.Fitting;

namespace Saltgate.Cli.Tests.Studies;

public class RegressionTests
{
    [Fact]
    public void Three_points_give_the_line_worked_by_hand()
    {
        // The residuals are −1/6, 1/3 and −1/6, so s² = 1/6. With one degree of freedom, t = tan(0.475 π).
        double t = Math.Tan(0.475 * Math.PI);
        LinearFit fit = Regression.Line([new("", 0, 0), new("", 1, 2), new("", 2, 3)])!;
        Assert.Equal(1.5, fit.Slope.Value, 1e-12);
        Assert.Equal(1 / 6.0, fit.Intercept.Value, 1e-12);
        Assert.Equal(t * Math.Sqrt(1 / 12.0), fit.Slope.Margin, 1e-6);
        Assert.Equal(t * Math.Sqrt(5 / 36.0), fit.Intercept.Margin, 1e-6);
        Assert.Equal(t * Math.Sqrt(1 / 18.0), fit.At(1).Margin, 1e-6);
    }

    [Fact]
    public void The_intervals_hold_the_truth_nineteen_times_in_twenty()
    {
        const int Trials = 2000;
        var random = new Random(1);
        (int line, int proportional) = (0, 0);
        for (int trial = 0; trial < Trials; trial++)
        {
            Sample[] samples =
                [.. Enumerable.Range(1, 5).Select(x => new Sample("", x, 2 * x + Normal.Sample(random, 0, 0.1 * x), 1.0 / (x * x)))];
            line += Holds(Regression.Line(samples)!.At(4), 8);
            proportional += Holds(Regression.ThroughOrigin(samples)!.Slope, 2);
        }

        // Three standard deviations of the count are 29.
        Assert.InRange(line, 0.95 * Trials - 29, 0.95 * Trials + 29);
        Assert.InRange(proportional, 0.95 * Trials - 29, 0.95 * Trials + 29);

        static int Holds(Estimate estimate, double truth) => Math.Abs(estimate.Value - truth) <= estimate.Margin ? 1 : 0;
    }

    [Fact]
    public void Samples_too_few_or_too_alike_give_no_fit()
    {
        Assert.Null(Regression.Line([new("", 1, 1), new("", 2, 2)]));
        Assert.Null(Regression.Line([new("", 1.5, 1), new("", 1.5 + 1e-12, 2), new("", 1.5, 3)]));
        Assert.Null(Regression.ThroughOrigin([new("", 1, 1)]));
    }
}

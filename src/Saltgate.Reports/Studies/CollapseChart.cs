using Saltgate.BoxModel;
using Saltgate.Flow.Diagnostics;
using Saltgate.Flow.Records;
using Saltgate.Flow.Studies.Fitting;
using Saltgate.Output;
using Saltgate.Reports.Charts;

namespace Saltgate.Reports.Studies;

/// <summary>A cell's share of the other side's water against t / τ_mix, on which the early histories of all runs fall together.</summary>
internal static class CollapseChart
{
    /// <summary>The part of the colour map that is dark enough for a line.</summary>
    private const double Palest = 0.15;

    /// <summary>For runs in order of Fr.</summary>
    public static Chart Of(IReadOnlyList<FitRun> runs, bool fresh)
    {
        List<Layer> layers = [];
        foreach (FitRun run in runs)
        {
            RunPoint[] points = [.. run.BeforeWall];
            double share = (run.Froude - runs[0].Froude) / Math.Max(1e-9, runs[^1].Froude - runs[0].Froude);
            layers.Add(new Line(
                [.. points.Select(point => point.Time / PaperFits.MixingTime(run.Case))],
                [.. points.Select(point => fresh ? point.FreshCell : 1 - point.SaltCell)])
            {
                Colour = "#" + ColourMap.Deep[ColourMap.StepOf(double.Lerp(Palest, 1, share))].ToString()[3..],
                Thickness = 1.2f,
                Label = run == runs[0] || run == runs[^1] ? $"Fr = {Format.Number(run.Froude)}" : null,
            });
        }

        double end = runs.Max(run => run.Summary.ResultTime / PaperFits.MixingTime(run.Case)) ?? 1;
        layers.AddRange(new[] { runs[0], runs[^1] }.Select(run => Model(run, end, fresh)).OfType<Line>());
        var content = new Axis(fresh ? "Salt water in the fresh cell" : "Fresh water in the salt cell") { Min = 0 };
        return new Chart(new Axis("t / τ_mix") { Min = 0 }, content, layers)
        {
            Width = Chart.HalfWidth,
        };
    }

    private static Line? Model(FitRun run, double end, bool fresh)
    {
        var boxes = new Boxes(BoxCoefficients.Paper, run.Froude, run.Case.DensityRatio);
        if (boxes.Problem is not null)
            return null;
        var transient = new Transient(boxes);
        double[] times = [.. Enumerable.Range(0, 101).Select(n => end * n / 100)];
        IEnumerable<BoxState> states =
            times.Select(time => transient.AdvanceTo(time * PaperFits.MixingTime(run.Case) / run.Case.TimeScale));
        double[] shares = [.. states.Select(state => fresh ? state.FreshGain : state.SaltLoss)];
        return new Line(times, shares) { Colour = Palette.Red, Stroke = Stroke.Dashed };
    }
}

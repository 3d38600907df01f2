using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Studies.Fitting;
using Saltgate.Output;
using Saltgate.Reports.Charts;

namespace Saltgate.Reports.Studies;

/// <summary>The effectiveness of a study's runs, beside the box model's.</summary>
internal static class EffectivenessCharts
{
    private const int MostColours = 7, MostHistories = 5;

    private static readonly Axis Effectiveness = new("Effectiveness E") { Max = 1 };

    /// <summary>A colour for each length of lock, as far as the colours go.</summary>
    public static Chart AgainstFroude(StudyFit fit)
    {
        RunUse[] runs = [.. fit.Runs.Where(run => run.Froude > 0 && run.Effectiveness is not null)];
        double highest = Math.Max(1.5, runs.Max(run => run.Froude));
        double[] froudes = [.. Enumerable.Range(0, 41).Select(n => double.Lerp(PaperModel.OptimalFroude, highest, n / 40.0))];
        double[] steady = Model(froudes, boxes => boxes.Steady().Effectiveness);
        List<Layer> layers =
        [
            new Rule(X: PaperModel.OptimalFroude) { Colour = Palette.Grey },
            new Line(froudes, steady) { Label = "Endless lock", Colour = Palette.Grey, Stroke = Stroke.Dotted },
        ];

        IGrouping<double, RunUse>[] lengths = [.. runs.GroupBy(run => Math.Round(run.ScaledLength, 1)).OrderBy(group => group.Key)];
        IGrouping<double, RunUse>[][] classes = [.. lengths.Chunk((lengths.Length + MostColours - 1) / MostColours)];
        foreach ((int n, IGrouping<double, RunUse>[] alike) in classes.Index())
        {
            RunUse[] members = [.. alike.SelectMany(group => group)];
            double half = members.Average(run => run.ScaledLength) / 2;
            string label = $"L/H = {Format.Number(alike[0].Key)}" + (alike.Length > 1 ? $" to {Format.Number(alike[^1].Key)}" : "");
            layers.Add(new Line(froudes, Model(froudes, boxes => AtWall(boxes, half))) { Colour = Palette.At(n), Thickness = 1 });
            layers.Add(Dots(members.Where(run => run.Regime != Regime.Breakthrough)) with { Colour = Palette.At(n), Label = label });
            Points broken = Dots(members.Where(run => run.Regime == Regime.Breakthrough));
            layers.Add(broken with { Colour = Palette.At(n), Marker = Marker.OpenCircle });
        }

        return new Chart(new Axis("Froude air number Fr") { Min = 0 }, Effectiveness, layers) { PlotHeight = 360 };
    }

    /// <summary>For runs in order of Fr.</summary>
    public static Chart AgainstTime(IReadOnlyList<FitRun> runs)
    {
        List<Layer> layers = [];
        FitRun[] longest = [.. runs.GroupBy(run => Format.Number(run.Froude), (_, repeats) => repeats.MaxBy(EndOf)!)];
        foreach ((int n, FitRun[] alike) in longest.Chunk((longest.Length + MostHistories - 1) / MostHistories).Index())
        {
            FitRun run = alike.MaxBy(EndOf)!;
            RunPoint[] points = [.. run.BeforeWall.Where(point => point.Effectiveness is not null)];
            double[] times = [.. points.Select(point => point.ScaledTime!.Value)];
            layers.Add(new Line(times, [.. points.Select(point => point.Effectiveness!.Value)])
            {
                Label = $"Fr = {Format.Number(run.Froude)}",
                Colour = Palette.At(n),
            });
            if (ModelError.Effectiveness(BoxCoefficients.Paper, run.Froude, run.Case.DensityRatio, times) is { } model)
                layers.Add(new Line(times, model) { Colour = Palette.At(n), Stroke = Stroke.Dotted });
        }

        return new Chart(new Axis("Scaled time t̃") { Min = 0 }, Effectiveness with { Min = -0.5 }, layers) { Width = Chart.HalfWidth };
    }

    public static Chart ModelAgainstSimulation(StudyFit fit, IReadOnlyList<FitRun> runs)
    {
        double[] simulated = [.. runs.Select(run => run.Summary.Effectiveness ?? double.NaN)];
        double[] By(BoxCoefficients coefficients) => [.. runs.Select(run =>
            ModelError.Effectiveness(coefficients, run.Froude, run.Case.DensityRatio, [EndOf(run)])?[0] ?? double.NaN)];
        double[] ends = [simulated.Where(double.IsFinite).Append(0.5).Min(), 0.9];
        return new Chart(
            new Axis("E, simulated"), new Axis("E, box model"),
            new Line(ends, ends) { Colour = Palette.Grey, Thickness = 1 },
            new Points(simulated, By(BoxCoefficients.Paper)) { Label = "Paper", Colour = Palette.Red, Marker = Marker.Square },
            new Points(simulated, By(fit.Coefficients)) { Label = "Refitted", Colour = Palette.Blue })
        {
            Width = Chart.HalfWidth,
        };
    }

    private static double EndOf(FitRun run) => run.Summary.ResultTime / run.Case.TimeScale ?? 0;

    private static Points Dots(IEnumerable<RunUse> runs) =>
        new([.. runs.Select(run => run.Froude)], [.. runs.Select(run => run.Effectiveness!.Value)]);

    private static double[] Model(double[] froudes, Func<Boxes, double> value) =>
        [.. froudes.Select(froude => value(new Boxes(BoxCoefficients.Paper, froude, PredictionRequest.UsualDensityRatio)))];

    private static double AtWall(Boxes boxes, double half) =>
        2 * half > LockLength.Shortest(boxes) && LockLength.Arrival(boxes, half) is var (time, state)
            ? boxes.Effectiveness(state, time)
            : double.NaN;
}

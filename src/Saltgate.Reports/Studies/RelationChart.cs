using Saltgate.BoxModel;
using Saltgate.Flow.Studies.Fitting;
using Saltgate.Reports.Charts;

namespace Saltgate.Reports.Studies;

/// <summary>A regression's samples, its line with the 95 % band, and the paper's line.</summary>
internal static class RelationChart
{
    private const int Segments = 24;

    public static Chart Of(FittedRelation relation)
    {
        double[] sampled = [.. relation.Samples.Select(sample => sample.X)];
        double low = relation.ThroughOrigin ? 0 : sampled.Min();
        double[] x = [.. Enumerable.Range(0, Segments + 1).Select(n => double.Lerp(low, sampled.Max(), (double)n / Segments))];
        double[] Along(LinearFit line, int margins = 0) => [.. x.Select(line.At).Select(at => at.Value + margins * at.Margin)];

        List<Layer> layers = [];
        if (relation.Fit is { } fit)
        {
            layers.Add(new Band(x, Along(fit, -1), Along(fit, 1)) { Colour = Palette.Blue });
            layers.Add(new Line(x, Along(fit)) { Label = "Fit", Colour = Palette.Blue });
        }

        layers.Add(new Line(x, Along(relation.Paper)) { Label = "Paper", Colour = Palette.Ink, Stroke = Stroke.Dashed });
        layers.Add(new Points(sampled, [.. relation.Samples.Select(sample => sample.Y)]) { Label = "Runs", Colour = Palette.Blue });
        string? unit = relation.Key == Relation.Discharge.Key ? "m²/s" : null;
        string quantity = unit is not null ? "Exchange flow without air"
            : relation.Key.EndsWith("_current", StringComparison.Ordinal) ? "Water carried beyond the cell / (W H²)"
            : relation.Label;
        return new Chart(new Axis(relation.Against, unit), new Axis(quantity, unit), layers) { Width = Chart.HalfWidth, PlotHeight = 230 };
    }
}

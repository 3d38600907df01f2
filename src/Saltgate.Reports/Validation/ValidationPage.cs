using Saltgate.Flow.Validation;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Pages;

namespace Saltgate.Reports.Validation;

/// <summary>The verdicts of <c>validate</c>, with a picture of each comparison.</summary>
internal static class ValidationPage
{
    /// <summary>A reference with more values than this is a dashed line, since its markers would run together.</summary>
    private const int MostMarkers = 20;

    public static Page Of(ValidationResult result)
    {
        Page page = new Page("Validation", "The benchmark flows, against their published figures and OpenFOAM")
            .Lead(CheckTable.Conclusion(result))
            .Warnings([.. result.Flows.SelectMany(flow => flow.Checks
                .Where(check => check.Verdict == Verdict.Miss).Select(check => $"{flow.Title}: {check.Quantity}"))]);
        foreach (FlowResult flow in result.Flows)
        {
            page.Heading(flow.Title).Paragraph(flow.Method).Table(CheckTable.Headings, flow.Checks.Select(CheckTable.Row));
            foreach (Comparison comparison in flow.Comparisons)
                page.Figure($"{flow.Name}-{comparison.Name}", ChartOf(comparison), comparison.Title + ".");
        }
        return page;
    }

    /// <summary>The reference has the colours of our curves, and one entry in the legend.</summary>
    private static Chart ChartOf(Comparison comparison)
    {
        List<string> labels = [.. comparison.Curves.Select(curve => curve.Label).Distinct()];
        string Colour(Curve curve) => Palette.At(labels.IndexOf(curve.Label));
        Curve[] references = [.. comparison.Curves.Where(curve => curve.Reference is not null)];
        IEnumerable<Layer> ours = comparison.Curves.Except(references)
            .Select(curve => Ours(curve) with { Label = curve.Label, Colour = Colour(curve) });
        IEnumerable<Layer> theirs = references.Select(curve => Style(curve, curve.X, curve.Y) with { Colour = Colour(curve) });
        IEnumerable<Layer> key = references.Take(1).Select(curve =>
            Style(curve, [], []) with { Label = curve.Reference, Colour = references.Length == 1 ? Colour(curve) : Palette.Grey });
        return new Chart(new Axis(comparison.XLabel), new Axis(comparison.YLabel), [.. ours, .. theirs, .. key])
        {
            Width = Chart.HalfWidth,
            PlotHeight = 230,
        };
    }

    /// <summary>A few values are separate runs, which a line should not join.</summary>
    private static Layer Ours(Curve curve) => curve.X.Length <= 3 ? new Points(curve.X, curve.Y) : new Line(curve.X, curve.Y);

    /// <summary>Two values are the ends of a published level, and so a line too.</summary>
    private static Layer Style(Curve reference, double[] x, double[] y) => reference.X.Length is 2 or > MostMarkers
        ? new Line(x, y) { Stroke = Stroke.Dashed, Thickness = 1.5f }
        : new Points(x, y) { Marker = Marker.OpenCircle };
}

using Saltgate.BoxModel;
using Saltgate.Output;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Pages;

namespace Saltgate.Reports.Maps;

/// <summary>maps.html: the box model's effectiveness against the Froude number, time and length, as in the paper's section 7.</summary>
internal sealed class MapsPage
{
    private static readonly Axis Froude = new("Froude air number, Fr"), Effectiveness = new("Effectiveness, E");
    private static readonly Axis Time = new("Scaled time, t̃") { Log = true }, Length = new("Length of the lock, L / H");
    private static readonly double[] EffectivenessLevels = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9];

    private readonly BoxCoefficients fits;
    private readonly EffectivenessMaps maps;
    private readonly PredictionRequest? marked;
    private readonly double[] froudes;

    private MapsPage(BoxCoefficients fits, double densityRatio, PredictionRequest? marked)
    {
        (this.fits, this.marked, maps) = (fits, marked, EffectivenessMaps.Compute(fits, densityRatio));
        froudes = Across(column => column.Froude);
    }

    /// <summary>The length of the lock with its gate half way that has the case's fresh side. A chamber is no such lock.</summary>
    private double? MarkedLength => marked is { Chamber: null } ? 2 * marked.ScaledFreshLength : null;

    /// <summary>Writes the page, its figures and their numbers into a folder, with a case marked. Returns the page's path.</summary>
    public static string Write(string folder, BoxCoefficients fits, double densityRatio, PredictionRequest? marked)
    {
        OutputFolder.Create(folder);
        var page = new MapsPage(fits, densityRatio, marked);
        foreach (ResultTable table in page.Tables())
            AtomicFile.WriteText(Path.Combine(folder, table.Name + ".csv"), table.WriteCsv);
        string path = Path.Combine(folder, "maps.html");
        page.Compose().Save(path);
        return path;
    }

    private Page Compose()
    {
        var page = new Page("Maps of a bubble curtain's effectiveness", $"The paper's model at σ = {Format.Number(maps.DensityRatio, 5)}");
        page.Lead("These maps show what share of an open lock's salt intrusion a curtain keeps out, for a given air flow, "
            + "time since the gate opened and length of lock.");
        page.Paragraph($"The coefficients are from {fits.Source}. Time is t̃ = t / √(H/g′), and the gate stands half way. "
            + $"The maps start at Fr = {Format.Number(PaperModel.OptimalFroude)}: with less air the current breaks through the curtain, "
            + "which the model leaves out. Dotted lines bound the range of the fits, and beyond them the maps extrapolate.");
        page.Warnings(Warnings());

        page.Heading("Effectiveness and time")
            .Figure("effectiveness-by-time", Curves(maps.ScaledTimes, [2, 5, 10, 20, 100], column => column.OverTime, "t̃"),
                "E after a given time, in a lock without ends. The curtain first has to mix its cells, which takes in salt.")
            .Figure("time-map", Map(Time, maps.ScaledTimes, column => column.OverTime, Effectiveness, EffectivenessLevels),
                "The same for every time. In the darkest area E is negative: the curtain has let in more than an open lock.");
        page.Heading("Effectiveness and length")
            .Figure("effectiveness-by-length", Curves(maps.ScaledLengths, [10, 15, 20, 40, 100], column => column.AtWall, "L / H"),
                "E when the current reaches the fresh end wall: the most that the model gives a lock of this length.")
            .Figure("length-map", Map(Length, maps.ScaledLengths, column => column.AtWall, Effectiveness, EffectivenessLevels),
                "The same for every length. Where a map is blank, the lock is shorter than its cells.")
            .Figure("wall-time", Map(Length, maps.ScaledLengths, column => column.WallTime, new Axis("Scaled wall time"), null),
                "The time t̃ at which the current reaches the fresh end wall. The model holds until then.")
            .Figure("needed-length", NeededLength(), "The shortest lock that reaches a given E. A line ends where no length is enough.");
        return page;
    }

    private List<string> Warnings()
    {
        if (marked is null)
            return fits.Ranges.Warnings(new PredictionRequest(fits.Ranges.Froude.High, maps.DensityRatio));
        List<string> warnings = fits.Ranges.Warnings(marked);
        if (!IsOnMap(marked.Froude, froudes) || (MarkedLength is { } length && !IsOnMap(length, maps.ScaledLengths)))
            warnings.Add("This case lies beyond the edge of some of the maps, and is not marked there.");
        return warnings;
    }

    private Chart Curves(double[] axis, double[] chosen, Func<MapColumn, double[]> values, string symbol)
    {
        List<Layer> layers = [];
        for (int n = 0; n < chosen.Length; n++)
        {
            int index = Array.FindIndex(axis, value => Math.Abs(value - chosen[n]) < 1e-9);
            layers.Add(new Line(froudes, Across(column => values(column)[index]))
            {
                Label = (n == 0 ? $"{symbol} = " : "") + Format.Number(chosen[n]),
                Colour = Shade(n, chosen.Length),
            });
        }
        layers.Add(new Line(froudes, Across(column => column.Steady)) { Label = "∞", Colour = Palette.Ink, Stroke = Stroke.Dashed });
        return Chart(Effectiveness with { Min = 0, Max = 1 }, layers);
    }

    private Chart Map(Axis up, double[] axis, Func<MapColumn, double[]> values, Axis scale, double[]? levels)
    {
        var surface = Surface.Of(froudes, axis, (i, j) => values(maps.Columns[i])[j]);
        var range = Scale.Fit(scale, surface.Values.Cast<double>(), 0);
        if (scale == Effectiveness && range.Low < 0)
            scale = scale with { Min = 0 };
        return Chart(up, [new HeatMap(surface, scale, ColourMap.Haline), new Contours(surface, levels ?? range.Ticks(8))]);
    }

    private Chart NeededLength() => Chart(
        Length with { Min = 0, Max = maps.ScaledLengths[^1] },
        [.. maps.Targets.Select((target, n) => new Line(froudes, Across(column => column.NeededLength[n]))
        {
            Label = (n == 0 ? "E = " : "") + Format.Number(target),
            Colour = Shade(n, maps.Targets.Length),
        })]);

    /// <summary>A chart against Fr, with the range of the fits and the marked case.</summary>
    private Chart Chart(Axis up, List<Layer> layers)
    {
        bool againstLength = up.Label == Length.Label;
        (Interval froude, Interval? lengths) = (fits.Ranges.Froude, againstLength ? fits.Ranges.ScaledLength : null);
        layers.Add(new Rule(froude.Low, lengths?.Low) { Stroke = Stroke.Dotted });
        layers.Add(new Rule(froude.High, lengths?.High) { Stroke = Stroke.Dotted });
        if (marked is not null && IsOnMap(marked.Froude, froudes))
        {
            string? label = up.Label == Effectiveness.Label ? null : "This case";
            if (!againstLength || MarkedLength is not { } length)
                layers.Add(new Rule(marked.Froude) { Label = label, Colour = Palette.Red, Stroke = Stroke.Solid });
            else if (IsOnMap(length, maps.ScaledLengths))
                layers.Add(new Points([marked.Froude], [length]) { Label = label, Colour = Palette.Red, Marker = Marker.Diamond });
        }
        Axis along = Froude with { Min = froudes[0], Max = froudes[^1] };
        return new Chart(along, up, layers) { Width = Charts.Chart.HalfWidth, PlotHeight = 260 };
    }

    private ResultTable[] Tables() =>
    [
        new("by-time", ["froude", "scaled_time", "effectiveness", "steady_effectiveness"], maps.Columns.SelectMany(column =>
            maps.ScaledTimes.Select((time, n) => new object?[] { column.Froude, time, column.OverTime[n], column.Steady }))),
        new("by-length", ["froude", "scaled_length", "scaled_wall_time", "effectiveness"], maps.Columns.SelectMany(column =>
            maps.ScaledLengths.Select((length, n) => new object?[] { column.Froude, length, column.WallTime[n], column.AtWall[n] }))),
        new("needed-length", ["froude", "effectiveness", "scaled_length"], maps.Columns.SelectMany(column =>
            maps.Targets.Select((target, n) => new object?[] { column.Froude, target, column.NeededLength[n] }))),
    ];

    private static string Shade(int line, int lines) => ColourMap.Deep.Hex(0.2 + 0.65 * line / (lines - 1));

    private static bool IsOnMap(double value, double[] axis) => value >= axis[0] * (1 - 1e-9) && value <= axis[^1] * (1 + 1e-9);

    private double[] Across(Func<MapColumn, double> pick) => [.. maps.Columns.Select(pick)];
}

using Saltgate.Design;
using Saltgate.Reports.Charts;

namespace Saltgate.Reports.Design;

/// <summary>The figures of a design.</summary>
internal static class DesignCharts
{
    private static readonly Axis AirFlow = new("Free air at the open door", "m³/s") { Min = 0 };

    /// <summary>Salt against air flow, dotted outside the model's checked range, with the air flows that answer a question.</summary>
    public static Chart TradeOff(DesignResult result)
    {
        IReadOnlyList<DesignPoint> curve = result.Curve;
        double[] air = Of(curve, point => point.AirFlow);
        static double Tonnes(double intrusion) => intrusion * DesignWords.TonnesADay;
        List<Layer> layers =
        [
            new Band(air, Of(curve, point => Tonnes(point.IntrusionLow)), Of(curve, point => Tonnes(point.IntrusionHigh)))
            {
                Colour = Palette.Blue,
            },
            new Line(air, Of(curve, point => point.IsChecked ? Tonnes(point.Intrusion) : double.NaN)) { Colour = Palette.Blue },
        ];
        if (curve.Any(point => !point.IsChecked))
        {
            layers.Add(new Line(air, Of(curve, point => Tonnes(point.Intrusion)))
            {
                Colour = Palette.Blue,
                Stroke = Stroke.Dotted,
                Label = "Outside the checked range",
            });
        }
        if (result.Target is { } target)
            layers.Add(new Rule(Y: Tonnes(target.Intrusion)) { Colour = Palette.Grey, Label = "Target" });

        (string, DesignPoint?, Marker, string)[] marks =
        [
            ("The case's air", result.Given, Marker.OpenCircle, Palette.Ink),
            ("Given compressor", result.GivenCompressor?.FlatOut, Marker.Triangle, Palette.Purple),
            ("To order", result.Order?.Point, Marker.Square, Palette.Green),
            ("Optimum", result.Optimum, Marker.Diamond, Palette.Red),
        ];
        foreach (var (label, point, marker, colour) in marks)
        {
            if (point is not null && point.AirFlow <= air[^1])
                layers.Add(new Points([point.AirFlow], [Tonnes(point.Intrusion)]) { Label = label, Marker = marker, Colour = colour });
        }
        if (result.Simulated is { Runs: > 0 } simulated)
        {
            layers.Add(new Points([simulated.AirFlow], [Tonnes(simulated.Intrusion)])
            {
                YError = [Tonnes((simulated.Cut - simulated.CutLow) * result.NoAir.Intrusion)],
                Label = "Simulated",
                Colour = Palette.Amber,
            });
        }
        return new Chart(AirFlow, new Axis("Salt into the lake", "t/day") { Min = 0 }, layers) { PlotHeight = 340 };
    }

    public static Chart CutAgainstEnergy(DesignResult result) => Half(
        result, new Axis("Electricity", "MWh/year") { Min = 0 }, point => point.KwhPerYear / 1000,
        new Axis("Salt kept out", "%"), point => 100 * point.Cut);

    public static Chart SaltPerKwh(DesignResult result) => Half(
        result, AirFlow, point => point.AirFlow, new Axis("Salt kept out", "kg/kWh"), point => point.SaltPerKwh ?? double.NaN);

    public static Chart AirAgainstLevel(IEnumerable<AirSetting> settings)
    {
        string[] colours = [Palette.Blue, Palette.Red, Palette.Green, Palette.Purple, Palette.Ink, Palette.Grey];
        List<Layer> layers =
        [
            .. settings.GroupBy(setting => setting.Season).Select((season, index) =>
                new Line([.. season.Select(setting => setting.HeadSea)], [.. season.Select(setting => setting.AirFlow)])
                {
                    Label = season.Key ?? "The case's own water",
                    Colour = colours[index % colours.Length],
                }),
        ];
        return new Chart(new Axis("The sea's level", "m"), new Axis("Free air", "m³/s") { Min = 0 }, layers) { PlotHeight = 240 };
    }

    private static Chart Half(DesignResult result, Axis xAxis, Func<DesignPoint, double> x, Axis yAxis, Func<DesignPoint, double> y) => new(
        xAxis, yAxis, new Line(Of(result.Curve, x), Of(result.Curve, y)) { Colour = Palette.Blue },
        new Points([x(result.Optimum)], [y(result.Optimum)]) { Marker = Marker.Diamond, Colour = Palette.Red })
    {
        Width = Chart.HalfWidth,
        PlotHeight = 220,
    };

    private static double[] Of(IEnumerable<DesignPoint> curve, Func<DesignPoint, double> value) => [.. curve.Select(value)];
}

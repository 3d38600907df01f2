using System.Xml.Linq;
using Saltgate.Reports.Charts;
using SkiaSharp;

namespace Saltgate.Reports.Tests.Charts;

public sealed class ChartTests
{
    private static readonly Axis Time = new("Time", "s");

    [Theory]
    [InlineData(false, 0, 1, 5, "0 0.2 0.4 0.6 0.8 1")]
    [InlineData(false, -0.33, 0.31, 4, "−0.2 0 0.2")]
    [InlineData(false, 999, 1024, 3, "1000 1010 1020")]
    [InlineData(true, 1, 100, 6, "1 2 5 10 20 50 100")]
    [InlineData(true, 1e-8, 1, 4, "1e−8 1e−6 0.0001 0.01 1")]
    public void Ticks_are_round(bool log, double min, double max, int most, string labels) =>
        Assert.Equal(labels, string.Join(' ', Scale.Fit(Time with { Log = log }, [min, max], 0).Ticks(most).Select(Scale.Label)));

    [Theory]
    [InlineData(new double[0])]
    [InlineData(new[] { 0.0 })]
    [InlineData(new[] { -3.0, -3 })]
    [InlineData(new[] { 1, 1 + 1e-15 })]
    [InlineData(new[] { double.NaN, double.PositiveInfinity })]
    [InlineData(new[] { -1e38, 1e-30, 1e38 })]
    public void Any_values_give_a_chart_with_numbered_axes(double[] values)
    {
        foreach (bool log in new[] { false, true })
        {
            var chart = new Chart(
                Time with { Log = log }, new Axis("Height") { Log = log },
                new Line(values, values), new Band(values, values, values), new Points(values, values) { YError = values });
            string svg = new ChartDrawing(chart).Picture.Svg().Standalone();
            Assert.True(Texts(svg).Count(text => char.IsDigit(text[^1])) >= 4);
            Assert.DoesNotContain(XDocument.Parse(svg).Descendants().Attributes("d"), path => path.Value.Contains('n'));
        }
    }

    [Fact]
    public void A_saved_svg_has_its_words_as_text_and_its_font()
    {
        using var scratch = new ScratchFolder();
        const string Label = "first <b> & \"t̃\" √(g′H³) σ";
        new Chart(Time, new Axis("Flow", "m³/s"), new Line([0, 1], [0, 1]) { Label = Label }).Save(scratch["chart.svg"]);
        string svg = File.ReadAllText(scratch["chart.svg"]);
        Assert.Empty(new[] { Label, "Time (s)", "Flow (m³/s)" }.Except(Texts(svg)));
        Assert.Contains("@font-face", svg);
    }

    [Fact]
    public void A_heat_map_puts_each_value_at_its_place_on_uneven_axes()
    {
        double[] x = [.. Enumerable.Range(0, 30).Select(n => n * n / 841.0)], y = [.. Enumerable.Range(0, 30).Select(n => n / 29.0)];
        var map = new HeatMap(Surface.Of(x, y, (i, j) => 0.7 * x[i] + 0.3 * y[j]), new Axis("Value"), ColourMap.Deep);
        var drawing = new ChartDrawing(new Chart(Time, Time, map));
        using var bitmap = SKBitmap.Decode(drawing.Picture.Png());
        SKRect area = drawing.Area;
        foreach ((double across, double up) in new[] { (0.1, 0.9), (0.5, 0.2), (0.9, 0.1) })
        {
            SKColor found = bitmap.GetPixel((int)(2 * (area.Left + across * area.Width)), (int)(2 * (area.Bottom - up * area.Height)));
            Assert.Equal(ColourMap.Deep[ColourMap.StepOf(0.7 * across + 0.3 * up)].Green, found.Green, 3.0);
        }
    }

    [Fact]
    public void Colour_maps_change_in_lightness_at_an_even_pace()
    {
        foreach (ColourMap map in new[] { ColourMap.Deep, ColourMap.Haline, ColourMap.Tempo })
        {
            double[] lightness = [.. Enumerable.Range(0, 6).Select(n => Lightness(map[51 * n]))];
            double pace = (lightness[5] - lightness[0]) / 5;
            Assert.True(Math.Abs(pace) > 12);
            Assert.All(Enumerable.Range(0, 5), n => Assert.InRange((lightness[n + 1] - lightness[n]) / pace, 0.75, 1.25));
        }
    }

    /// <summary>CIE L* of an sRGB colour.</summary>
    private static double Lightness(SKColor colour)
    {
        static double Linear(byte part) => Math.Pow((part / 255.0 + 0.055) / 1.055, 2.4);
        return 116 * Math.Cbrt(0.2126 * Linear(colour.Red) + 0.7152 * Linear(colour.Green) + 0.0722 * Linear(colour.Blue)) - 16;
    }

    private static string[] Texts(string svg) =>
        [.. XDocument.Parse(svg).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value.Trim())];
}

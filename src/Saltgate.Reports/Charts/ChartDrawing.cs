using SkiaSharp;

namespace Saltgate.Reports.Charts;

/// <summary>
/// Lays a chart out and draws it. ScottPlot does not serve: its heat maps take even grids only, where ours are stretched along the lock,
/// and its contours carry no arrows.
/// </summary>
internal sealed class ChartDrawing
{
    private const int BottomMargin = 46, UnlabelledMargin = 30, RightMargin = 16, ColourBarMargin = 84;
    private const int TitleHeight = 22, TickLength = 4;
    private const float CaptionSize = 13;
    private const string GridColour = "#e8ecef", NumberColour = "#4a5661";

    private readonly Chart chart;
    private readonly Layer[] layers;
    private readonly HeatMap? map;
    private readonly Scale x, y;
    private readonly double[] yTicks;
    private readonly Legend legend;
    private readonly int height;

    public ChartDrawing(Chart chart)
    {
        this.chart = chart;
        layers = Coloured(chart.Layers);
        map = layers.OfType<HeatMap>().SingleOrDefault();
        x = Scale.Fit(chart.X, layers.SelectMany(XValues), map is null && layers.Any(layer => layer is Points) ? 0.04 : 0);
        y = Scale.Fit(chart.Y, layers.SelectMany(YValues), map is null ? 0.05 : 0);
        yTicks = y.Ticks(Math.Max(3, chart.PlotHeight / 40));

        int left = 32 + (int)yTicks.Select(tick => Pen.WidthOf(Scale.Label(tick))).Append(28).Max();
        legend = new Legend(layers, chart.Width - left);
        int top = 10 + legend.Height + (chart.Title is null ? 0 : TitleHeight);
        Area = new SKRect(left, top, chart.Width - (map is null ? RightMargin : ColourBarMargin), top + chart.PlotHeight);
        height = top + chart.PlotHeight + (chart.X.Label.Length > 0 ? BottomMargin : UnlabelledMargin);
    }

    /// <summary>The area inside the axes, in pixels.</summary>
    public SKRect Area { get; }

    public Picture Picture => new(chart.Width, height, Draw);

    /// <summary>Other layers alone, to lay over this chart.</summary>
    public Picture Overlay(IReadOnlyList<Layer> others) =>
        new(chart.Width, height, canvas => DrawLayers(canvas, Coloured(others))) { Ground = SKColors.Transparent };

    private float TitleSize => chart.Width > Chart.PhoneWidth ? 14 : 12;

    private void Draw(SKCanvas canvas)
    {
        var pen = new Pen(canvas);
        DrawAxes(pen);
        if (map is not null)
        {
            var scale = Scale.Fit(map.Scale, map.Scale is { Min: not null, Max: not null } ? [] : map.Surface.Values.Cast<double>(), 0);
            new LayerPainter(pen, Area, x, y).Draw(map, scale);
            DrawColourBar(pen, map, scale);
        }
        Frame(pen, Area);
        DrawLayers(canvas, layers);
        if (chart.Title is not null)
            pen.Text(chart.Title, TitleLeft(chart.Title), 13, size: TitleSize);
        legend.Draw(pen, Area.Left, Area.Top - legend.Height - 6);
    }

    private float TitleLeft(string title) => Math.Clamp(chart.Width - 24 - Pen.WidthOf(title, TitleSize), 0, Area.Left);

    private void DrawLayers(SKCanvas canvas, Layer[] drawn)
    {
        canvas.Save();
        canvas.ClipRect(SKRect.Inflate(Area, 1, 1));
        Array.ForEach(drawn, new LayerPainter(new Pen(canvas), Area, x, y).Draw);
        canvas.Restore();
    }

    private void DrawAxes(Pen pen)
    {
        var xTicks = chart.X.Ticks ?? [.. x.Ticks(Math.Max(3, (int)Area.Width / 60)).Select(tick => (tick, Scale.Label(tick)))];
        foreach (var (tick, label) in xTicks)
        {
            float at = Area.Left + Area.Width * (float)x.Share(tick);
            pen.Line([new(at, Area.Top), new(at, Area.Bottom)], GridColour, 1);
            pen.Line([new(at, Area.Bottom), new(at, Area.Bottom + TickLength)], Palette.Grey, 1);
            pen.Text(label, at, Area.Bottom + 14, 0.5f, colour: NumberColour);
        }
        foreach (double tick in yTicks)
        {
            float at = Area.Bottom - Area.Height * (float)y.Share(tick);
            pen.Line([new(Area.Left, at), new(Area.Right, at)], GridColour, 1);
            pen.Line([new(Area.Left - TickLength, at), new(Area.Left, at)], Palette.Grey, 1);
            pen.Text(Scale.Label(tick), Area.Left - 7, at, 1, colour: NumberColour);
        }
        if (chart.X.Label.Length > 0)
        {
            float half = Pen.WidthOf(chart.X.Caption, CaptionSize) / 2;
            pen.Text(chart.X.Caption, Math.Max(half, Math.Min(Area.MidX, chart.Width - half)), Area.Bottom + 34, 0.5f, CaptionSize);
        }
        DrawUprightCaption(pen, chart.Y.Caption, 11);
    }

    private void DrawColourBar(Pen pen, HeatMap heatMap, Scale scale)
    {
        var bar = new SKRect(Area.Right + 12, Area.Top, Area.Right + 23, Area.Bottom);
        var colours = new SKColor[ColourMap.Steps];
        for (int step = 0; step < colours.Length; step++)
            colours[^(step + 1)] = heatMap.Colours[step];
        pen.Image(colours, 1, bar);
        Frame(pen, bar);
        foreach (double tick in scale.Ticks(Math.Max(3, chart.PlotHeight / 36)))
        {
            float at = bar.Bottom - bar.Height * (float)scale.Share(tick);
            pen.Line([new(bar.Right, at), new(bar.Right + 3, at)], Palette.Grey, 1);
            pen.Text(Scale.Label(tick), bar.Right + 6, at, colour: NumberColour);
        }
        DrawUprightCaption(pen, heatMap.Scale.Caption, chart.Width - 10);
    }

    /// <summary>A caption longer than a low chart moves down, and then shrinks, to stay in the picture.</summary>
    private void DrawUprightCaption(Pen pen, string caption, float at)
    {
        float size = CaptionSize * Math.Min(1, (height - 4) / Pen.WidthOf(caption, CaptionSize));
        float half = Pen.WidthOf(caption, size) / 2 + 1;
        pen.UprightText(caption, at, Math.Min(Math.Max(Area.MidY, half), height - half), size);
    }

    private static void Frame(Pen pen, SKRect box) => pen.Line(
        [box.Location, new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom), box.Location], Palette.Grey, 1);

    private static Layer[] Coloured(IReadOnlyList<Layer> layers)
    {
        int used = 0;
        return [.. layers.Select(layer => layer with
        {
            Colour = layer.Colour ?? layer switch
            {
                Line or Points => Palette.At(used++),
                Band => Palette.At(used),
                Rule => Palette.Grey,
                _ => Palette.Ink,
            },
        })];
    }

    private static IEnumerable<double> XValues(Layer layer) => layer switch
    {
        Line line => line.X,
        Band band => band.X,
        Points points => WithErrors(points.X, points.XError),
        HeatMap heatMap => heatMap.Surface.X,
        Contours contours => contours.Surface.X,
        _ => [],
    };

    private static IEnumerable<double> YValues(Layer layer) => layer switch
    {
        Line line => line.Y,
        Band band => [.. band.Low, .. band.High],
        Points points => WithErrors(points.Y, points.YError),
        HeatMap heatMap => heatMap.Surface.Y,
        Contours contours => contours.Surface.Y,
        _ => [],
    };

    private static double[] WithErrors(double[] values, double[]? errors) => errors is null
        ? values
        : [.. values, .. values.Select((value, n) => value - errors[n]), .. values.Select((value, n) => value + errors[n])];
}

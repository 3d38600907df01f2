using Saltgate.Output;

namespace Saltgate.Reports.Charts;

/// <summary>A figure, described by what it shows. Layers are drawn in order, and those with a label make up the legend.</summary>
internal sealed record Chart(Axis X, Axis Y, params IReadOnlyList<Layer> Layers)
{
    /// <summary>The width of a page's text, in pixels.</summary>
    public const int FullWidth = 880;

    /// <summary>Two charts of this width stand side by side on a page.</summary>
    public const int HalfWidth = 430;

    /// <summary>The width of the text on a phone.</summary>
    public const int PhoneWidth = 347;

    public int Width { get; init; } = FullWidth;

    /// <summary>The height of the area inside the axes, in pixels. The legend and the labels add to it.</summary>
    public int PlotHeight { get; init; } = 280;

    public string? Title { get; init; }

    /// <summary>Laid out anew, so that its letters keep their size.</summary>
    public Chart ForPhone() => this with { Width = PhoneWidth, PlotHeight = Math.Min(PlotHeight, 240) };

    /// <summary>Writes a PNG at twice the chart's size if the name ends in .png, and otherwise an SVG with its font inside.</summary>
    public void Save(string path)
    {
        Picture picture = new ChartDrawing(this).Picture;
        if (path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
            AtomicFile.Write(path, stream => stream.Write(picture.Png()));
        else
            AtomicFile.WriteText(path, picture.Svg().Standalone());
    }
}

/// <summary>An axis. Limits left open follow the data.</summary>
/// <param name="Label">The quantity. An x axis without one takes no room for it.</param>
/// <param name="Unit">Its unit; null for a pure number.</param>
internal sealed record Axis(string Label, string? Unit = null)
{
    public double? Min { get; init; }

    public double? Max { get; init; }

    public bool Log { get; init; }

    /// <summary>Places and their labels, for an x axis whose numbers say nothing.</summary>
    public IReadOnlyList<(double At, string Label)>? Ticks { get; init; }

    public string Caption => Unit is null ? Label : $"{Label} ({Unit})";
}

namespace Saltgate.Reports.Charts;

/// <summary>The legend, set in rows above the axes so that it never hides data.</summary>
internal sealed class Legend
{
    private const int RowHeight = 19, SampleWidth = 18, Gap = 6, Spacing = 14;

    private readonly List<Entry> entries = [];

    public Legend(IEnumerable<Layer> layers, float width)
    {
        (float x, int row) = (0, 0);
        foreach (Layer layer in layers.Where(layer => layer.Label is not null))
        {
            float length = SampleWidth + Gap + Pen.WidthOf(layer.Label!);
            if (x > 0 && x + length > width)
                (x, row) = (0, row + 1);
            entries.Add(new Entry(layer, x, row));
            x += length + Spacing;
        }
        Height = entries.Count == 0 ? 0 : (row + 1) * RowHeight;
    }

    public int Height { get; }

    public void Draw(Pen pen, float left, float top)
    {
        foreach ((Layer layer, float offset, int row) in entries)
        {
            (float x, float end, float y) = (left + offset, left + offset + SampleWidth, top + (row + 0.5f) * RowHeight);
            string colour = layer.Colour!;
            if (layer is Points points)
                pen.Marker(new((x + end) / 2, y), points.Marker, colour);
            else if (layer is Band)
                pen.Fill([new(x, y - 5), new(end, y - 5), new(end, y + 5), new(x, y + 5)], colour, LayerPainter.BandOpacity);
            else if (layer is Line line)
                pen.Line([new(x, y), new(end, y)], colour, line.Thickness, line.Stroke);
            else if (layer is Contours contours)
                pen.Line([new(x, y), new(end, y)], colour, contours.Thickness, contours.Stroke);
            else if (layer is Rule rule)
                pen.Line([new(x, y), new(end, y)], colour, 1, rule.Stroke);
            pen.Text(layer.Label!, end + Gap, y);
        }
    }

    private sealed record Entry(Layer Layer, float X, int Row);
}

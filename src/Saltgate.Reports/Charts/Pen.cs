using System.Runtime.InteropServices;
using Saltgate.Reports.Fonts;
using SkiaSharp;

namespace Saltgate.Reports.Charts;

/// <summary>Draws strokes, markers and words in the house style. Coordinates are pixels.</summary>
internal sealed class Pen(SKCanvas canvas)
{
    public const float TextSize = 12;

    private static readonly SKTypeface Typeface = SKTypeface.FromData(SKData.CreateCopy(EmbeddedFont.Regular));

    public static float WidthOf(string text, float size = TextSize)
    {
        using SKFont font = Font(size);
        return font.MeasureText(text);
    }

    /// <summary>Writes one line, centred in height on <paramref name="y"/>. Alignment runs from 0 (left) to 1 (right).</summary>
    public void Text(string text, float x, float y, float alignment = 0, float size = TextSize, string colour = Palette.Ink)
    {
        using SKFont font = Font(size);
        using SKPaint paint = Paint(colour);
        ushort[] glyphs = font.GetGlyphs(text);
        SKPoint[] places = font.GetGlyphPositions(glyphs, new SKPoint(x - alignment * font.MeasureText(text), y + 0.35f * size));

        // Skia does not shape text, and would draw the tilde of t̃ through the letter.
        ushort tilde = font.GetGlyph('\u0303');
        for (int n = 0; n < glyphs.Length; n++)
        {
            if (glyphs[n] == tilde)
                places[n].Offset(0.1f * size, -0.16f * size);
        }
        using SKTextBlob? blob = SKTextBlob.CreatePositioned(text, font, places);
        if (blob is not null)
            canvas.DrawText(blob, 0, 0, paint);
    }

    /// <summary>Writes upwards, centred on the point.</summary>
    public void UprightText(string text, float x, float y, float size)
    {
        canvas.Save();
        canvas.RotateDegrees(-90, x, y);
        Text(text, x, y, 0.5f, size);
        canvas.Restore();
    }

    /// <summary>Words on a pale ground, readable over any colour.</summary>
    public void Tag(string text, SKPoint centre, float size, string colour = Palette.Ink)
    {
        using SKPaint ground = Paint(Palette.White, 0.85);
        canvas.DrawRoundRect(TagArea(text, centre, size), 3, 3, ground);
        Text(text, centre.X, centre.Y, 0.5f, size, colour);
    }

    public static SKRect TagArea(string text, SKPoint centre, float size) =>
        SKRect.Inflate(SKRect.Create(centre, SKSize.Empty), WidthOf(text, size) / 2 + 3, size / 2 + 2);

    public void Line(SKPoint[] points, string colour, float thickness, Stroke stroke = Stroke.Solid)
    {
        using SKPaint paint = Paint(colour);
        using SKPathEffect? dashes = stroke == Stroke.Solid ? null : SKPathEffect.CreateDash(stroke == Stroke.Dashed ? [6, 4] : [2, 3], 0);
        (paint.IsStroke, paint.StrokeWidth, paint.StrokeJoin, paint.PathEffect) = (true, thickness, SKStrokeJoin.Round, dashes);
        Draw(points, paint);
    }

    public void Fill(SKPoint[] outline, string colour, double opacity = 1)
    {
        using SKPaint paint = Paint(colour, opacity);
        Draw(outline, paint);
    }

    public void Marker(SKPoint at, Marker marker, string colour)
    {
        (float x, float y) = (at.X, at.Y);
        using SKPaint paint = Paint(colour);
        (paint.IsStroke, paint.StrokeWidth) = (marker == Charts.Marker.OpenCircle, 1.4f);
        if (marker == Charts.Marker.Square)
            canvas.DrawRect(x - 3.3f, y - 3.3f, 6.6f, 6.6f, paint);
        else if (marker == Charts.Marker.Triangle)
            Draw([new(x, y - 5), new(x + 4.6f, y + 3), new(x - 4.6f, y + 3)], paint);
        else if (marker == Charts.Marker.Diamond)
            Draw([new(x, y - 4.8f), new(x + 4.8f, y), new(x, y + 4.8f), new(x - 4.8f, y)], paint);
        else
            canvas.DrawCircle(at, 3.6f, paint);
    }

    /// <summary>Stretches rows of pixels, the top one first, over an area.</summary>
    public void Image(SKColor[] pixels, int width, SKRect area)
    {
        using var bitmap = new SKBitmap(width, pixels.Length / width, SKColorType.Bgra8888, SKAlphaType.Opaque);
        MemoryMarshal.AsBytes(pixels.AsSpan()).CopyTo(bitmap.GetPixelSpan());
        using var image = SKImage.FromBitmap(bitmap);
        canvas.DrawImage(image, area, new SKSamplingOptions(SKFilterMode.Linear));
    }

    private void Draw(SKPoint[] points, SKPaint paint)
    {
        using var path = new SKPath();
        path.AddPoly(points, close: !paint.IsStroke);
        canvas.DrawPath(path, paint);
    }

    private static SKFont Font(float size) => new(Typeface, size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };

    private static SKPaint Paint(string colour, double opacity = 1) =>
        new() { Color = SKColor.Parse(colour).WithAlpha((byte)(255 * opacity)), IsAntialias = true };
}

using System.IO.Compression;
using System.Runtime.CompilerServices;
using Saltgate.Flow.Records;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Pages;
using Saltgate.Solver.Grid;
using SkiaSharp;

namespace Saltgate.Reports.Runs;

/// <summary>Packs the salt field's frames for player.js, which paints them on a canvas over the still figure.</summary>
internal sealed class SaltAnimation
{
    // However large the run, these keep the page within a few megabytes.
    private const int MostFrames = 160, MostColumns = 368, MostRows = 40;

    /// <summary>The byte that stands for the air fraction at the plume's edge.</summary>
    private const int PlumeEdgeByte = 48;

    private readonly StoredRun run;
    private readonly Section section;
    private readonly ColourMap colours;
    private readonly Resampling columns, rows;
    private readonly double airScale;
    private readonly int[] frames;
    private readonly int start;

    public SaltAnimation(StoredRun run, Section section, ColourMap colours, double? plumeEdge, int startFrame)
    {
        (this.run, this.section, this.colours, Mesh mesh) = (run, section, colours, run.Mesh);
        (double from, double to) = (mesh.XFaces[0], mesh.XFaces[^1]);
        int finest = (int)Math.Round((to - from) / mesh.Dx(mesh.Gate));
        columns = new Resampling(section.X, new Scale(Log: false, from, to), Math.Clamp(finest, 2, MostColumns));
        rows = new Resampling(section.Y, new Scale(Log: false, mesh.Bottom, mesh.Top), Math.Min(mesh.Ny, MostRows));
        airScale = PlumeEdgeByte / 255.0 / plumeEdge ?? 0;

        frames = Selection(run, startFrame);
        start = Array.IndexOf(frames, startFrame);
    }

    public static string Script => Resource.Text("player.js");

    private bool HasCentrePlane => run.Mesh.Nz > 1;

    /// <summary>Every frame, or an even selection with the first, the last and <paramref name="wanted"/>.</summary>
    public static int[] Selection(StoredRun run, int wanted)
    {
        int count = run.Summary.Series.Count, stride = (count + MostFrames - 1) / MostFrames;
        return [.. Enumerable.Range(0, count).Where(frame => frame % stride == 0 || frame == wanted || frame == count - 1)];
    }

    /// <summary>The canvas and its controls. They stay hidden until the script has unpacked the frames.</summary>
    public string Player(Chart chart)
    {
        ChartDrawing still = new(chart), phone = new(chart.ForPhone());
        string overlay = Page.ForEachScreen("overlay", still.Overlay(section.Structure).Svg(), phone.Overlay(section.Structure).Svg());
        string titles = string.Join('|', frames.Select(frame => RunWording.Moment(run, frame)));

        // Not a select element, which crashes Chromium on a machine without fonts.
        string views = HasCentrePlane ? "<label><input type=\"checkbox\" autocomplete=\"off\"> Centre plane</label>" : "";
        return FormattableString.Invariant($"""
            <canvas hidden width="{still.Area.Width}" height="{still.Area.Height}" style="{Placed("desk", still)}{Placed("phone", phone)}"
             data-columns="{columns.Weight.Length}" data-rows="{rows.Weight.Length}" data-plume-edge="{PlumeEdgeByte}"
             data-titles="{Page.Escape(titles)}" data-colours="{Convert.ToBase64String(Colours())}" data-frames="{Packed()}"></canvas>
            <div class="overlay">{overlay}</div>
            <div class="player" hidden><button type="button">Play</button>
            <input type="range" min="0" max="{frames.Length - 1}" value="{start}" autocomplete="off" aria-label="Time">{views}</div>
            """);
    }

    /// <summary>Where the canvas lies on one screen's drawing, for page.css.</summary>
    private static string Placed(string screen, ChartDrawing still)
    {
        (SKRect area, float percent) = (still.Area, 100f / still.Picture.Width);
        return FormattableString.Invariant($"--{screen}-margin:{area.Top * percent}% 0 0 {area.Left * percent}%;")
            + FormattableString.Invariant($"--{screen}-width:{area.Width * percent}%;--{screen}-shape:{area.Width / area.Height};");
    }

    private byte[] Colours()
    {
        byte[] bytes = new byte[3 * ColourMap.Steps];
        for (int step = 0; step < ColourMap.Steps; step++)
            (bytes[3 * step], bytes[3 * step + 1], bytes[3 * step + 2]) = (colours[step].Red, colours[step].Green, colours[step].Blue);
        return bytes;
    }

    /// <summary>For each frame and view, the salt and then the air: a byte a pixel, top row first, deflated.</summary>
    private string Packed()
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }))
        {
            byte[] plane = new byte[columns.Weight.Length * rows.Weight.Length];
            foreach (int index in frames)
            {
                Frame frame = run.Frames[index];
                FlowFields[] views = HasCentrePlane ? [frame.WidthMean, frame.CentrePlane] : [frame.WidthMean];
                foreach (FlowFields view in views)
                {
                    deflate.Write(Quantise(section.Outline.ThroughTheFloor(view.Salt), 1, plane));
                    deflate.Write(Quantise(view.Air, airScale, plane));
                }
            }
        }
        return Convert.ToBase64String(packed.ToArray());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private byte[] Quantise(float[] field, double scale, byte[] plane)
    {
        (int width, int height, int ny) = (columns.Weight.Length, rows.Weight.Length, run.Mesh.Ny);
        for (int column = 0; column < width; column++)
        {
            (int left, int right) = (columns.Before[column] * ny, columns.After[column] * ny);
            for (int row = 0; row < height; row++)
            {
                (int below, int above, double weight) = (rows.Before[row], rows.After[row], rows.Weight[row]);
                plane[(height - 1 - row) * width + column] = ColourMap.StepOf(scale * double.Lerp(
                    double.Lerp(field[left + below], field[left + above], weight),
                    double.Lerp(field[right + below], field[right + above], weight),
                    columns.Weight[column]));
            }
        }
        return plane;
    }
}

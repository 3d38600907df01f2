using Saltgate.Flow.Records;
using Saltgate.Output;
using Saltgate.Reports.Charts;
using Saltgate.Solver.Grid;

namespace Saltgate.Reports.Runs;

/// <summary>The lock seen from the side, between two values of x.</summary>
internal sealed class Section(StoredRun run, double from, double to)
{
    /// <summary>About the width inside the axes of a chart with a colour bar, in pixels.</summary>
    private const int PlotWidth = 736;

    private readonly Mesh mesh = run.Mesh;

    public static Section Whole(StoredRun run) => new(run, run.Mesh.XFaces[0], run.Mesh.XFaces[^1]);

    public Outline Outline { get; } = new(run.Case, run.Mesh);

    public Axis Along => new("Distance from the gate, x", "m") { Min = from, Max = to };

    public Axis Up => new("Height", "m") { Min = mesh.Bottom, Max = mesh.Top };

    public double[] X { get; } = [.. Enumerable.Range(0, run.Mesh.Nx).Select(run.Mesh.X)];

    public double[] Y { get; } = [.. Enumerable.Range(0, run.Mesh.Ny).Select(run.Mesh.Y)];

    /// <summary>The floor, and a mark on it for each curtain. They go over the water's layers.</summary>
    public Layer[] Structure =>
    [
        new Solid(
            [.. Outline.Stretches.SelectMany(stretch => new[] { stretch.From, stretch.To })],
            [.. Outline.Stretches.SelectMany(stretch => new[] { stretch.Floor, stretch.Floor })],
            mesh.Bottom),
        new Points([.. Outline.Curtains.Select(curtain => curtain.Position)], [.. Outline.Curtains.Select(curtain => curtain.Floor)])
        {
            Marker = Marker.Triangle,
            Colour = Palette.Red,
        },
    ];

    /// <summary>How to read <see cref="Structure"/>, with a space before it.</summary>
    public string StructureNote =>
        (Outline.Stretches.DistinctBy(stretch => stretch.Floor).Count() > 1 ? " Grey is the floor." : "")
        + Outline.Curtains.Count switch { 0 => "", 1 => " The red mark is the curtain.", _ => " The red marks are the curtains." };

    private double TrueHeight => PlotWidth * mesh.Depth / (to - from);

    public Surface Of(float[] field)
    {
        float[] filled = Outline.ThroughTheFloor(field);
        return Surface.Of(X, Y, (i, j) => filled[i * mesh.Ny + j]);
    }

    /// <summary>The height in pixels that is true to scale, or else the nearest that can be read.</summary>
    public int PlotHeight(int least) => (int)Math.Clamp(TrueHeight, least, 360);

    /// <summary>A sentence on the distortion of a chart of this height, with a space before it; nothing where it is true.</summary>
    public string Distortion(int plotHeight) => Math.Abs(plotHeight / TrueHeight - 1) < 0.05
        ? ""
        : $" At full width, the vertical scale is {Format.Number(plotHeight / TrueHeight, 2)} times the horizontal.";

    /// <summary>The air fraction that outlines the plume: a fifth of its peak at half the depth, rounded. Null without air.</summary>
    public double? PlumeEdge(float[] air)
    {
        float peak = 0;
        for (int i = 0; i < mesh.Nx; i++)
            peak = Math.Max(peak, air[i * mesh.Ny + (mesh.FloorRow(i) + mesh.Ny) / 2]);
        if (peak is not (> 1e-6f and <= 1))
            return null;
        double power = Math.Pow(10, Math.Floor(Math.Log10(peak / 5)));
        return Math.Round(peak / 5 / power) * power;
    }
}

using ScottPlot;
using SkiaSharp;

namespace Saltgate.Reports.Charts;

/// <summary>A perceptually uniform colour map, from cmocean (Thyng et al. 2016).</summary>
internal sealed class ColourMap
{
    public const int Steps = 256;

    private readonly SKColor[] colours = new SKColor[Steps];

    private ColourMap(IColormap source)
    {
        for (int step = 0; step < Steps; step++)
            colours[step] = source.GetColor(step / (Steps - 1.0)).ToSKColor();
    }

    /// <summary>Pale yellow through teal to dark blue.</summary>
    public static ColourMap Deep => field ??= new(new ScottPlot.Colormaps.Deep());

    /// <summary>Dark blue through green to pale yellow.</summary>
    public static ColourMap Haline => field ??= new(new ScottPlot.Colormaps.Haline());

    /// <summary>White through green to dark blue.</summary>
    public static ColourMap Tempo => field ??= new(new ScottPlot.Colormaps.Tempo());

    /// <summary>Blue through white to red, for values about zero.</summary>
    public static ColourMap Balance => field ??= new(new ScottPlot.Colormaps.Balance());

    /// <summary>The step for a share of the scale. Shares beyond 0 and 1 take the ends.</summary>
    public static byte StepOf(double share) => (byte)Math.Clamp(share * (Steps - 1) + 0.5, 0, Steps - 1);

    public SKColor this[int step] => colours[step];

    /// <summary>The colour at a share of the scale, as #rrggbb, for one of a family of lines.</summary>
    public string Hex(double share) => $"#{(uint)colours[StepOf(share)] & 0xffffff:x6}";
}

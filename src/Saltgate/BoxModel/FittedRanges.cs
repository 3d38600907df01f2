using Saltgate.Cases;
using Saltgate.Output;

namespace Saltgate.BoxModel;

/// <summary>The cases on which a set of coefficients rests. By default the paper's, from its section 3.3.</summary>
public sealed record FittedRanges
{
    internal const string PartialSparger = "The sparger spans only a part of the width. The model takes its air as spread over the whole.";

    /// <summary>Fr.</summary>
    public Interval Froude { get; init; } = new(1.07, 3.79);

    /// <summary>σ.</summary>
    public Interval DensityRatio { get; init; } = new(1.003, 1.038);

    /// <summary>L / H.</summary>
    public Interval ScaledLength { get; init; } = new(10, 40);

    /// <summary>W / H.</summary>
    public Interval ScaledWidth { get; init; } = new(1.125, 4.0 / 3);

    /// <summary>q̂ = q / (H √(gH)).</summary>
    public Interval ScaledAirFlow { get; init; } = new(0.004, 0.028);

    /// <summary>H, in metres.</summary>
    public Interval Depth { get; init; } = new(0.15, 0.7);

    /// <summary>In metres.</summary>
    public Interval BubbleDiameter { get; init; } = new(0.002, 0.002);

    /// <summary>The least Re_g = H √(g′H) / ν.</summary>
    public double LeastReynolds { get; init; } = 12_000;

    /// <summary>A sentence for each range that the request is outside.</summary>
    internal List<string> Warnings(PredictionRequest request)
    {
        List<string> warnings = [];
        void Check(string name, double value, Interval range, string unit = "")
        {
            if (value >= range.Low * (1 - 1e-9) && value <= range.High * (1 + 1e-9))
                return;
            string fitted = range.High == range.Low ? $"{Format.Number(range.Low, 4)}{unit} only"
                : double.IsFinite(range.High) ? $"{Format.Number(range.Low, 4)} to {Format.Number(range.High, 4)}{unit}"
                : $"above {Format.Number(range.Low, 4)}{unit}";
            warnings.Add($"{name} is {Format.Number(value, 5)}{unit}, outside the range of the fits ({fitted}).");
        }

        Check("The Froude number Fr", request.Froude, Froude);
        Check("The density ratio σ", request.DensityRatio, DensityRatio);
        if (request.ScaledLength is { } length)
            Check("The scaled length L/H", length, ScaledLength);
        if (request.Case is { Lock: LockGeometry box } lockCase)
        {
            double reynolds = box.Depth * box.Depth / (lockCase.TimeScale * lockCase.Water.Viscosity);
            Check("The scaled width W/H", box.Width / box.Depth, ScaledWidth);
            Check("The scaled air flow q̂", lockCase.ScaledAirFlow, ScaledAirFlow);
            Check("The Reynolds number Re_g", reynolds, new(LeastReynolds, double.PositiveInfinity));
            Check("The depth", box.Depth, Depth, " m");
            Check("The bubble diameter", lockCase.Curtain.BubbleDiameter, BubbleDiameter, " m");
            if (lockCase.Curtain.SpargerSpan < box.Width)
                warnings.Add(PartialSparger);
        }
        return warnings;
    }
}

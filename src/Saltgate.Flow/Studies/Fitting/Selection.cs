using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Output;

namespace Saltgate.Flow.Studies.Fitting;

/// <summary>Which runs the box model's relations rest on.</summary>
internal static class Selection
{
    private static readonly FittedRanges Paper = BoxCoefficients.Paper.Ranges;

    /// <summary>Why a run is not used, or null. The paper's ranges (section 3.3) hold to the digits that it prints.</summary>
    public static string? WhyNot(FitRun run, bool anyRange) =>
        run.Case.ReducedGravity == 0 ? "the densities are equal"
        : run.Froude == 0 ? null
        : (anyRange ? null : OutsidePaper(run)) ?? (run.Summary.Regime == Regime.Breakthrough ? "the current breaks through" : null);

    /// <summary>The cases that these runs span.</summary>
    public static FittedRanges Spanned(IReadOnlyList<FitRun> runs)
    {
        Interval Span(Func<FitRun, double> value) => new(runs.Min(value), runs.Max(value));
        return new FittedRanges
        {
            Froude = Span(run => run.Froude),
            DensityRatio = Span(run => run.Case.DensityRatio),
            ScaledLength = Span(run => run.Summary.Numbers.ScaledLength),
            ScaledWidth = Span(run => run.Summary.Numbers.ScaledWidth),
            ScaledAirFlow = Span(run => run.Summary.Numbers.ScaledAirFlow),
            Depth = Span(run => run.Case.Lock.Depth),
            BubbleDiameter = Span(run => run.Case.Curtain.BubbleDiameter),
            LeastReynolds = runs.Min(run => run.Summary.Numbers.Reynolds) ?? 0,
        };
    }

    private static string? OutsidePaper(FitRun run) =>
        Outside("Fr", Math.Round(run.Froude, 2), Paper.Froude)
        ?? Outside("σ", Math.Round(run.Case.DensityRatio, 3), Paper.DensityRatio)
        ?? Outside("L/H", Math.Round(run.Summary.Numbers.ScaledLength, 1), Paper.ScaledLength)
        ?? Outside("the scaled air flow", run.Summary.Numbers.ScaledAirFlow, Paper.ScaledAirFlow with { High = double.PositiveInfinity });

    private static string? Outside(string name, double value, Interval range) =>
        value < range.Low ? $"{name} is below {Format.Number(range.Low, 4)}"
        : value > range.High ? $"{name} is above {Format.Number(range.High, 4)}"
        : null;
}

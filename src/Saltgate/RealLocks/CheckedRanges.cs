using Saltgate.BoxModel;
using Saltgate.Output;

namespace Saltgate.RealLocks;

/// <summary>Where <see cref="ScreenedExchange"/> has been compared with simulations.</summary>
internal static class CheckedRanges
{
    /// <summary>The scaled time by which the first rush is over. A real lock's door stands open for longer.</summary>
    public const double SettledTime = 20;

    public const double MostFroude = 4;

    /// <summary>In water deeper than this, in metres, neither the model nor the simulation has met a measurement.</summary>
    public const double DeepestMeasured = 1;

    public const string Unmeasured =
        "The model is fitted to simulations. No screen in a real lock has been measured against it, so plan a trial.";

    private const double LongestTime = 370, ShortestSide = 5, HighestSill = 0.4, MostFlushing = 0.25, WidestGap = 7;

    /// <summary>Those of our own runs and the paper's together.</summary>
    private static readonly Interval Slips = new(0.1, 3), DensityRatios = new(1.003, 1.038);

    public static bool Holds(in ScaledOpening opening, double time) =>
        !Exceeds(opening.Froude, MostFroude) && time <= LongestTime && Within(opening.DensityRatio, DensityRatios)
        && (opening.Froude == 0 || Within(opening.Slip, Slips)) && !Exceeds(ShortestSide, Shorter(opening))
        && !Exceeds(opening.Sill, HighestSill) && !Exceeds(opening.Flushing, MostFlushing)
        && !Exceeds(Math.Abs(opening.Position), WidestGap);

    /// <summary>A sentence for each range that an opening of this scaled duration is outside, in seconds where there are units.</summary>
    public static IEnumerable<string> Warnings(ScaledOpening opening, double time, double? seconds = null)
    {
        if (Exceeds(opening.Froude, MostFroude))
            yield return Outside("The screen's strength (its Froude number Fr)", opening.Froude, new(0, MostFroude));
        if (!Within(opening.DensityRatio, DensityRatios))
            yield return Outside("The density ratio of salt to fresh water", opening.DensityRatio, DensityRatios);
        if (opening.Froude > 0 && !Within(opening.Slip, Slips))
            yield return Outside("The bubbles' rise speed over twice the salt current's", opening.Slip, Slips);
        if (Exceeds(ShortestSide, Shorter(opening)))
            yield return $"The shorter side is {Format.Number(Shorter(opening))} depths long, and none below {ShortestSide} was checked.";
        if (Exceeds(opening.Sill, HighestSill))
            yield return $"The sill is {Format.Number(opening.Sill)} depths high. None above {Format.Number(HighestSill)} was checked.";
        if (Exceeds(opening.Flushing, MostFlushing))
        {
            yield return $"The flushing is {Format.Percent(opening.Flushing / FreeExchange.ArrestingFlow)} of the flow that stops the salt "
                + $"current. The model was checked up to {Format.Percent(MostFlushing / FreeExchange.ArrestingFlow)}.";
        }
        if (Math.Abs(opening.Position) is var gap && Exceeds(gap, WidestGap))
            yield return $"The screen lies {Format.Number(gap)} depths from the door. None beyond {WidestGap} was checked.";
        if (time > LongestTime)
        {
            yield return seconds is null ? Outside("The scaled time t̃", time, new(0, LongestTime))
                : $"The door is open for {Format.Duration(seconds)}. The model was checked up to "
                    + $"{Format.Duration(seconds * LongestTime / time)} at this lock.";
        }
    }

    private static bool Exceeds(double value, double most) => value > most * (1 + 1e-9);

    private static double Shorter(in ScaledOpening opening) => Math.Min(opening.FreshLength, opening.SaltLength);

    private static bool Within(double value, Interval range) => !Exceeds(range.Low, value) && !Exceeds(value, range.High);

    private static string Outside(string name, double value, Interval range) =>
        $"{name} is {Format.Number(value, 5)}, outside the model's range "
        + $"({Format.Number(range.Low, 4)} to {Format.Number(range.High, 4)}).";
}

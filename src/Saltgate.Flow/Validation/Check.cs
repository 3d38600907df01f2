using Saltgate.Output;

namespace Saltgate.Flow.Validation;

/// <summary>One measured figure beside its reference. A figure that could not be measured is NaN, and misses.</summary>
/// <param name="Quantity">What was measured, with its scale.</param>
/// <param name="Measured">Ours.</param>
/// <param name="Reference">Theirs. Null where the figure is itself a difference, or has only a bound.</param>
/// <param name="Least">The lowest value that passes, if there is one.</param>
/// <param name="Most">The highest value that passes, if there is one.</param>
/// <param name="Limit">The same bounds in words.</param>
/// <param name="Source">Where the reference comes from.</param>
internal sealed record Check(string Quantity, double Measured, double? Reference, double? Least, double? Most, string Limit, string Source)
{
    /// <summary>The reference's own sampling error, where it is known. It has no part in the verdict.</summary>
    public double? ReferenceError { get; init; }

    public Verdict Verdict => double.IsFinite(Measured) && !(Measured < Least) && !(Measured > Most) ? Verdict.Pass : Verdict.Miss;

    public static Check Relative(string quantity, double? measured, double reference, double share, string source) =>
        Absolute(quantity, measured, reference, share * Math.Abs(reference), source) with { Limit = $"± {Format.Percent(share)}" };

    public static Check Absolute(string quantity, double? measured, double reference, double margin, string source) =>
        new(quantity, measured ?? double.NaN, reference, reference - margin, reference + margin, $"± {Format.Number(margin)}", source);

    public static Check AtMost(string quantity, double measured, double most, string source) =>
        new(quantity, measured, null, null, most, $"≤ {Format.Number(most)}", source);

    public static Check AtLeast(string quantity, double measured, double least, string source) =>
        new(quantity, measured, null, least, null, $"≥ {Format.Number(least)}", source);
}

internal enum Verdict
{
    Pass,
    Miss,
}

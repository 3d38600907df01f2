namespace Saltgate.RealLocks;

/// <summary>The fast model's errors over a set of runs.</summary>
/// <param name="Runs">How many there are.</param>
/// <param name="Early">In E, before <see cref="CheckedRanges.SettledTime"/>. Null where no run has a value there.</param>
/// <param name="Settled">From then on.</param>
/// <param name="AtEnd">At the end of each run.</param>
/// <param name="KeptOut">In the share kept out at the end of each opening, as the mean of its seeds.</param>
/// <param name="InsideBand">How many of those openings lie inside the band.</param>
/// <param name="BandScale">The <see cref="ErrorBand.Scale"/> with which nine in ten more such openings would.</param>
/// <param name="WithoutAir">In the salt at the end of each run without air, as a share of the model's.</param>
internal sealed record Errors(
    int Runs, ErrorSize? Early, ErrorSize? Settled, ErrorSize? AtEnd, ErrorSize? KeptOut, int InsideBand, double? BandScale,
    ErrorSize? WithoutAir)
{
    private const double Coverage = 0.9;

    public static Errors Of(IReadOnlyList<Observation> observations, ExchangeCoefficients coefficients)
    {
        ErrorSize? InE(IEnumerable<Observation> some) => ErrorSize.Of(some.Select(each => each.Error(coefficients)));
        ScreenedExchange Model(Observation each) => new(each.Opening, coefficients);
        ILookup<bool, Observation> isEarly = observations.ToLookup(each => each.Time < CheckedRanges.SettledTime);
        Observation[] ends = [.. Calibration.Ends(observations)], openings = [.. Openings(observations)];
        double[] errors = Array.ConvertAll(openings, each => each.ShareError(coefficients) ?? 0);
        double[] scales =
        [
            .. openings.Zip(errors, (each, error) => Math.Abs(error) / ErrorBand.Shape(each.Opening, Model(each).Breakthrough, each.Time))
                .Order(),
        ];

        // One more opening is as likely to take any place among these n as any other, so the place to cover counts from n + 1.
        int covering = Math.Min(scales.Length, (int)Math.Ceiling(Coverage * (scales.Length + 1)));
        return new Errors(
            ends.Length, InE(isEarly[true]), InE(isEarly[false]), InE(ends), ErrorSize.Of(errors),
            scales.Count(scale => scale <= ErrorBand.Scale), covering > 0 ? scales[covering - 1] : null,
            ErrorSize.Of(ends.Where(each => each is { Opening.Froude: 0, Sloshes: false })
                .Select(each => each.Volume / Model(each).Volume(each.Time) - 1)));
    }

    /// <summary>The end of each opening that has a share kept out, with the mean share of its seeds. A basin is no opening.</summary>
    public static IEnumerable<Observation> Openings(IEnumerable<Observation> observations) => Calibration.Ends(observations)
        .Where(each => each is { KeptOut: not null, Sloshes: false })
        .GroupBy(each => (each.Opening, each.Time))
        .Select(seeds => seeds.First() with { KeptOut = seeds.Average(each => each.KeptOut) });
}

internal sealed record ErrorSize(int Values, double Rms, double Worst)
{
    public static ErrorSize? Of(IEnumerable<double> errors) => errors.ToArray() is [_, ..] all
        ? new(all.Length, Math.Sqrt(all.Average(error => error * error)), all.Max(Math.Abs))
        : null;
}

using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Output;
using Saltgate.RealLocks;

namespace Saltgate.Reports.Runs;

/// <summary>A run in words, the same on the terminal and in the report.</summary>
internal static class RunWording
{
    /// <summary>From this depth, in metres, a case is a lock and not a laboratory tank.</summary>
    private const double FieldDepth = 1;

    /// <summary>A real lock fills up, so the paper's E, which compares with an open lock without ends, is no answer there.</summary>
    public static bool IsRealLock(LockCase lockCase) => lockCase.Lock.Depth >= FieldDepth;

    /// <summary>The answer, in sentences of which the first can stand alone.</summary>
    public static IEnumerable<string> Answer(StoredRun run)
    {
        RunSummary summary = run.Summary;
        if (summary.ResultTime is null or 0)
            return ["The run ended before any water had passed the gate."];
        IEnumerable<string> sentences = (IsRealLock(run.Case) && summary.Effectiveness is not null, summary.Baseline) switch
        {
            (true, null) => WithoutBaseline(run),
            (true, { } baseline) => [.. AgainstBaseline(summary, baseline), .. ExpectedShare(run, baseline)],
            (false, null) => [InThePapersTerms(summary)],
            (false, { } baseline) => [InThePapersTerms(summary), .. AgainstBaseline(summary, baseline)],
        };
        return summary.Ensemble is { Seeds.Count: > 1 and var count }
            ? sentences.Append($"These are means of {count} seeds, ± their standard errors.")
            : sentences;
    }

    /// <summary>As "52 %", or "52.3 ± 1.8 %" for a mean. The sign is left to the sentence.</summary>
    public static string Share(MeanWithError? mean, double? single) => mean is { StandardError: { } error }
        ? $"{Format.Fixed(100 * Math.Abs(mean.Mean), 1)} ± {Format.Percent(error, 1)}"
        : Format.Percent(Math.Abs(single ?? double.NaN));

    /// <summary>An error below the last digit shown is left out.</summary>
    public static string Volume(MeanWithError? mean, double? single) => mean is { StandardError: { } error } && error > 5e-4 * mean.Mean
        ? $"{Format.Number(mean.Mean)} ± {Format.Number(error, 2)} m³"
        : $"{Format.Number(mean?.Mean ?? single)} m³";

    private static IEnumerable<string> AgainstBaseline(RunSummary summary, Baseline baseline)
    {
        (Ensemble? means, string time) = (summary.Ensemble, Format.Duration(baseline.Time));
        string share = Share(means?.KeptOut, summary.KeptOut);
        yield return (means is null ? summary.KeptOut : means.KeptOut?.Mean) switch
        {
            null => "Even without air no salt entered, so there is no share kept out.",
            < 0 => $"The curtain let in {share} more salt than enters without air.",
            _ => $"The curtain kept out {share} of the salt that enters without air.",
        };
        yield return $"In {time}, {Volume(means?.PassedVolume, baseline.PassedVolume)} of salt water entered, "
            + $"against {Volume(means?.PassedWithoutAir, baseline.PassedWithoutAir)}.";
    }

    private static IEnumerable<string> WithoutBaseline(StoredRun run)
    {
        double time = Passed.Time(run.Summary, run.Case.Run.Duration is not null);
        string volume = Volume(run.Summary.Ensemble?.PassedVolume, Passed.Volume(run.Summary, time));
        yield return $"{(run.Case.HasAir ? "With the" : "Without a")} curtain, {volume} of salt water entered in {Format.Duration(time)}.";
        if (Expectation.Of(run.Case, time) is { } expected)
            yield return expected.OnVolume(run.Summary.Ensemble?.PassedVolume?.Mean ?? Passed.Volume(run.Summary, time));
        if (run.Case.HasAir)
            yield return "For the share kept out, simulate with --baseline.";
    }

    private static string[] ExpectedShare(StoredRun run, Baseline baseline) =>
        (run.Summary.Ensemble?.KeptOut?.Mean ?? run.Summary.KeptOut, Expectation.Of(run.Case, baseline.Time)) is ({ } share, { } expected)
            ? [expected.OnShare(share)]
            : [];

    private static string InThePapersTerms(RunSummary summary)
    {
        string when = $"in the {Format.Duration(summary.ResultTime)} "
            + (summary.WallTime is null ? "simulated" : "until the current reached the fresh end wall");
        string volume = Volume(summary.Ensemble?.InfiltratedVolume, summary.InfiltratedVolume);
        string share = Share(summary.Ensemble?.Effectiveness, summary.Effectiveness);
        return (summary.Ensemble?.Effectiveness?.Mean ?? summary.Effectiveness) switch
        {
            null => $"With equal densities, {volume} of water crossed the gate each way {when}.",
            _ when summary.Regime == Regime.Open => $"Without a curtain, {volume} of salt water entered {when}.",
            < 0 => $"The curtain let in {share} more salt than an open lock {when}.",
            _ => $"The curtain kept out {share} of the salt {when}.",
        };
    }

    public static string Name(Regime regime) =>
        regime switch { Regime.Open => "open", Regime.Breakthrough => "breakthrough", _ => "curtain-driven" };

    /// <summary>As "t = 3.9 s, t̃ = 5, E = 0.41", without what the run does not have. A real lock gets the time and the volume.</summary>
    public static string Moment(StoredRun run, int frame)
    {
        RunPoint point = run.Summary.Series[frame];
        if (IsRealLock(run.Case))
            return $"t = {Format.Number(point.Time, 4)} s, with {Format.Number(point.InfiltratedVolume)} m³ of salt water in";
        return $"t = {Format.Number(point.Time)} s"
            + (point.ScaledTime is { } scaled ? $", t̃ = {Format.Number(scaled)}" : "")
            + (point.Effectiveness is { } share && run.Summary.Regime != Regime.Open ? $", E = {Format.Fixed(share, 2)}" : "");
    }
}

using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Output;

namespace Saltgate.Reports.Runs;

/// <summary>A run in words, the same on the terminal and in the report.</summary>
internal static class RunWording
{
    public static string Answer(RunSummary summary)
    {
        string when = $"in the {Format.Duration(summary.ResultTime)} "
            + (summary.WallTime is null ? "simulated" : "until the current reached the fresh end wall");
        string volume = $"{Format.Number(summary.InfiltratedVolume)} m³";
        return summary switch
        {
            { ResultTime: null or 0 } => "The run ended before any water had passed the gate.",
            { Effectiveness: null } => $"With equal densities, {volume} of water crossed the gate each way {when}.",
            { Regime: Regime.Open } => $"Without a curtain, {volume} of salt water entered {when}.",
            { Effectiveness: < 0 } => $"The curtain let in {Format.Percent(-summary.Effectiveness)} more salt than an open lock {when}.",
            _ => $"The curtain kept out {Format.Percent(summary.Effectiveness)} of the salt {when}.",
        };
    }

    public static string Name(Regime regime) =>
        regime switch { Regime.Open => "open", Regime.Breakthrough => "breakthrough", _ => "curtain-driven" };

    /// <summary>As "t = 3.9 s, t̃ = 5, E = 0.41", without what the run does not have.</summary>
    public static string Moment(RunSummary summary, int frame)
    {
        RunPoint point = summary.Series[frame];
        return $"t = {Format.Number(point.Time)} s"
            + (point.ScaledTime is { } scaled ? $", t̃ = {Format.Number(scaled)}" : "")
            + (point.Effectiveness is { } share && summary.Regime != Regime.Open ? $", E = {Format.Fixed(share, 2)}" : "");
    }
}

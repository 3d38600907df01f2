using System.Text.Json;
using Saltgate.Cases;
using Saltgate.Operation;
using Saltgate.Output;

namespace Saltgate.Design;

/// <summary>A design in sentences and tables, the same on a terminal and on a page.</summary>
internal static class DesignWords
{
    public const double TonnesADay = Constants.SecondsPerDay / 1000.0;

    public const string MeasureNote = "The salt kept out by each measure alone, and with the air flow that is then the optimum. "
        + "Fewer cycles carry the same ships, with the doors open as long as before.";

    public const string SeasonNote = "Each row is a whole year of that season, with the air that it needs: enough for the target with the "
        + "margin, or else its optimum. The order has the air of the hardest.";

    public static string Bar(double pressure) => $"{Format.Number(pressure / 1e5)} bar";

    public static string Air(double airFlow) => $"{Format.Number(airFlow)} m³/s";

    public static string Salt(double intrusion) => $"{Format.Number(intrusion * TonnesADay)} t/day";

    public static string Kilowatts(double power) => $"{Format.Number(power / 1000)} kW";

    /// <summary>The case's own water, in two or three sentences.</summary>
    public static string Verdict(DesignResult result)
    {
        DesignPoint best = result.Optimum;
        string optimum = best.AirFlow > 0
            ? $"{Air(best.AirFlow)} of free air, which keeps out {Format.Percent(best.Cut)} with {Kilowatts(best.Power)}"
            : "no air at all";
        string target = $"the target of {Salt(result.Target?.Intrusion ?? 0)}";
        return $"Without air, {Salt(result.NoAir.Intrusion)} of salt reaches the lake. " + result.Target switch
        {
            null => best.AirFlow > 0 ? $"The optimum is {optimum}." : "No air flow lowers that.",
            { Least: null } missed =>
                $"No air flow meets {target} ({Format.Percent(missed.Cut)} kept out). The best there is: {optimum}.",
            { Least.AirFlow: 0 } => $"That already meets {target}. The optimum is {optimum}.",
            { Least: { } least } => $"If the model is exact, {Air(least.AirFlow)} meets {target} "
                + $"({Format.Percent(least.Cut)} kept out). The optimum is {optimum}."
                + (result.Target.WithMargin is null ? " The target lies within the model's error of that best." : ""),
        };
    }

    /// <summary>The lock as it was understood.</summary>
    public static (string Name, string Value)[] Lock(DesignCase design)
    {
        LockParameters given = design.Lock;
        string Open(Side side) => Format.Duration(given.OpenTimeAt(side));
        string tide = design.Log is not null ? "in a typical opening"
            : given.TidalRange > 0 ? $"a tide of {Format.Number(given.TidalRange)} m"
            : "no tide";
        return
        [
            ("Chamber", $"{Format.Number(given.LockLength, 4)} × {Format.Number(given.LockWidth, 4)} × "
                + $"{Format.Number(given.HeadLake - given.LockBottom, 4)} m, with a screen at {Doors(design.Doors)}"),
            ("Water", $"lake {Format.Number(given.SalinityLake)} kg/m³, sea {Format.Number(given.SalinitySea)} kg/m³, "
                + $"head {Format.Number(given.HeadSea - given.HeadLake)} m, {tide}"),
            ("Traffic", design.Log is { } log
                ? $"{log.Openings.Count} openings in {Format.Duration(log.Span)} of a log, "
                    + $"for {Format.Duration(log.Openings.Average(opening => opening.Duration))} on average"
                : $"{Format.Number(given.NumCycles)} cycles a day; the lake door is open for {Open(Side.Lake)}, "
                    + $"the sea door for {Open(Side.Sea)}"),
        ];
    }

    /// <summary>Each screen in the paper's terms and in libzsf's.</summary>
    public static IEnumerable<(string Name, string Value)> Screens(DesignPoint point)
    {
        foreach (var (name, door) in new[] { ("Lake screen", point.LakeDoor), ("Sea screen", point.SeaDoor) })
        {
            if (door is not null)
            {
                yield return (name, $"at {Air(point.AirFlow)}: {Word(door.Regime)}, strength Fr = {Format.Fixed(door.Froude, 2)}, "
                    + $"effectiveness E = {Format.Fixed(door.Effectiveness, 2)}, "
                    + $"like libzsf's density current factor η = {Format.Fixed(door.DensityCurrentFactor, 2)}");
            }
        }
    }

    public static string Band(DesignResult result) => result.Chosen is { AirFlow: > 0 } point && result.NoAir.Intrusion > 0
        ? $"At {Air(point.AirFlow)} the model's error band is "
            + $"±{Format.Fixed(100 * (point.IntrusionHigh - point.Intrusion) / result.NoAir.Intrusion, 1)} points of the share kept out."
        : "";

    public static string Word(Regime regime) => JsonNamingPolicy.KebabCaseLower.ConvertName(regime.ToString());

    public static string Doors(ScreenDoors doors) => doors switch
    {
        ScreenDoors.Lake => "the lake door",
        ScreenDoors.Sea => "the sea door",
        _ => "each door",
    };
}

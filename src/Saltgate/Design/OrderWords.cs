using Saltgate.Input;
using Saltgate.Output;

namespace Saltgate.Design;

/// <summary>The compressor to order and a given one, in the same words on a terminal, in a report and on the page.</summary>
internal static class OrderWords
{
    public static string Headline(DesignResult result) => result.Order switch
    {
        { AirFlow: > 0 } order => $"Order a compressor for {Format.Number(60 * order.AirFlow)} m³/min of free air at "
            + $"{DesignWords.Bar(order.Pressure)}. It takes {DesignWords.Kilowatts(order.Power)}."
            + (order.MeetsTarget == false ? $" {Missed(result)}" : ""),
        { MeetsTarget: true } => "No compressor is needed: the lock meets the target without air.",
        _ => "Order no compressor: no air flow lowers the salt.",
    };

    /// <summary>What the order rests on, and what it brings. Empty where no air is ordered.</summary>
    public static (string Name, string Value)[] Facts(DesignCase design, DesignResult result)
    {
        if (result.Order is not { AirFlow: > 0 } order)
            return [];
        AirSupply supply = result.Seasons.Select(season => season.Supply).Append(result.Supply).MaxBy(each => each.Pressure)!;
        double lead = design.Lock.AirLead(supply.LeadTime);
        bool levelVaries = design.Log is not null || design.Lock.TidalRange > 0 || design.Seasons.Any(each => each.Lock.TidalRange > 0);
        return
        [
            ("Free air", $"{DesignWords.Air(order.AirFlow)} = {Format.Number(3600 * order.AirFlow / Units.FreeAirPerNormalVolume)} Nm³/h"
                + (order.Season is { } season ? $", which {season} needs" : "")),
            ("Margin", Margin(order)),
            ("Pressure", $"above the atmosphere: {DesignWords.Bar(supply.WaterPressure)} of water{(levelVaries ? " at its highest" : "")}, "
                + $"and {DesignWords.Bar(supply.Pressure - supply.WaterPressure)} assumed lost"),
            ("Running", $"{Format.Number(result.Supply.HoursPerYear)} h a year, from {Format.Duration(Math.Abs(lead))} "
                + $"{(lead < 0 ? "after" : "before")} {DesignWords.Doors(result.Doors)} opens until it is shut, "
                + $"at an assumed efficiency of {Format.Percent(supply.Efficiency)}"),
            ("In a year", Year(order.Constant)),
            .. order.Adjusted is { } adjusted ? [("Adjusted", Saving(design, order.Constant, adjusted))] : Array.Empty<(string, string)>(),
        ];
    }

    /// <summary>Whether the given compressor will do. Null without one.</summary>
    public static string? GivenCompressor(DesignCase design, DesignResult result)
    {
        if (result.GivenCompressor is not { } given)
            return null;
        string[] failing = [.. result.Seasons.Where(season => season.GivenCompressor?.MeetsTarget == false).Select(season => season.Name)];
        bool lacksMargin = result.Order is { HasMargin: true } order && given.FlatOut.AirFlow < order.AirFlow;
        bool isTurnedDown = given.Best.AirFlow < 0.99 * given.FlatOut.AirFlow;
        string does = !DataSheet.Reaches(design.Compressor, result.Supply)
            ? $"The given compressor does not reach the {DesignWords.Bar(result.Supply.Pressure)} that this lock needs."
            : $"The given compressor delivers {DesignWords.Air(given.FlatOut.AirFlow)} with {DesignWords.Kilowatts(given.FlatOut.Power)}, "
                + $"and keeps out {Format.Percent(given.Best.Cut)}"
                + (isTurnedDown ? $" when turned down to {DesignWords.Air(given.Best.AirFlow)}." : ".");
        return does + given.MeetsTarget switch
        {
            null => "",
            false => " It misses the target.",
            true when failing is not [] => $" It meets the target, but not in: {string.Join(", ", failing)}.",
            true => lacksMargin ? " It meets the target, but without the whole margin." : " It meets the target.",
        };
    }

    private static string Missed(DesignResult result) =>
        result.Target is { IsMet: true } ? "No air meets the target in every season." : "Even this, the best there is, misses the target.";

    private static string Margin(CompressorOrder order) => order switch
    {
        { HasMargin: true } => "the target is met even at the top of the model's error band",
        { MeetsTarget: true } => "less than the model's error: this is the air that keeps out the most salt",
        _ => "none: this is the air that keeps out the most salt",
    };

    private static string Year(YearOfAir year) =>
        $"keeps out {Format.Percent(year.Cut)} of the salt, with {Format.Number(year.KwhPerYear / 1000)} MWh"
        + (year.CostPerYear is { } cost ? $", which cost {Format.Number(cost)}" : "");

    private static string Saving(DesignCase design, YearOfAir constant, YearOfAir adjusted)
    {
        string with = (design.Seasons.Count > 0, adjusted.FollowsTide) switch
        {
            (true, true) => "tide and season",
            (true, false) => "the season",
            _ => "the tide",
        };
        double saved = 1 - adjusted.KwhPerYear / constant.KwhPerYear;
        return saved < 0.005 ? $"turning the air up and down with {with} would save next to nothing"
            : $"turning the air up and down with {with} saves {Format.Percent(saved)} of that energy. It then {Year(adjusted)}";
    }
}

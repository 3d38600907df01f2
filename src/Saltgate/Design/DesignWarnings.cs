using Saltgate.Operation;

namespace Saltgate.Design;

/// <summary>What to know about a design before relying on it.</summary>
internal static class DesignWarnings
{
    public static IEnumerable<string> For(DesignCase design, DesignResult result, TradeOff usual)
    {
        // Where no air is chosen, it is still the air's model that says so.
        double airFlow = result.Chosen.AirFlow > 0 ? result.Chosen.AirFlow : usual.Lock.AirFlowOfFroude(1);
        foreach (string caution in Cautions.ForCycle(usual.Lock.With(airFlow), usual.Lock.Cycle(airFlow)))
            yield return caution;
        if (result.Optimum.AirFlow >= usual.MostAir * 0.999)
            yield return "The intrusion still falls at the most air that the model covers, so the optimum is only the end of its range.";
        if (result.Chosen.IsChecked && string.Join(", ", Unchecked(result)) is { Length: > 0 } names)
            yield return $"These lie outside the range in which the model was checked: {names}.";
        string[] unmet = [.. result.Seasons.Where(season => season.Target is { IsMet: false }).Select(season => season.Name)];
        if (unmet is not [] && result.Target is { IsMet: true })
            yield return $"No air flow meets the target in: {string.Join(", ", unmet)}.";

        AirSupply supply = result.Seasons.Select(season => season.Supply).Append(result.Supply).MaxBy(each => each.Pressure)!;
        if (design.Compressor.RatedPressure is { } rated && rated < supply.Pressure)
        {
            yield return $"The compressor's {DesignWords.Bar(rated)} is less than the {DesignWords.Bar(supply.Pressure)} needed. "
                + (rated <= supply.WaterPressure
                    ? $"Against the water's {DesignWords.Bar(supply.WaterPressure)}, no air comes out."
                    : $"It delivers its air only if the pipes and sparger lose under {DesignWords.Bar(rated - supply.WaterPressure)}.");
        }
    }

    private static IEnumerable<string> Unchecked(DesignResult result)
    {
        (string Name, DesignPoint? Point)[] points =
        [
            ("the optimum", result.Optimum), ("the case's air flow", result.Given), ("the compressor", result.GivenCompressor?.FlatOut),
            .. result.Seasons.Select(season => (season.Name, season.Chosen)),
            .. result.Seasons.Select(season => (season.Name, season.Unadjusted)),
        ];
        return points.Where(each => each.Point is { IsChecked: false }).Select(each => each.Name).Distinct();
    }
}

using Saltgate.Output;

namespace Saltgate.Design;

/// <summary>The trade-off for a spreadsheet, under the names of the JSON.</summary>
internal static class CurveTable
{
    public static ResultTable Of(DesignResult result) => ResultTable.Of("curve", result.Curve.Select(Row));

    private static OrderedDictionary<string, object?> Row(DesignPoint point) => new()
    {
        ["air_flow"] = point.AirFlow,
        ["intrusion"] = point.Intrusion,
        ["intrusion_low"] = point.IntrusionLow,
        ["intrusion_high"] = point.IntrusionHigh,
        ["salt_load_lake"] = point.SaltLoadLake,
        ["cut"] = point.Cut,
        ["power"] = point.Power,
        ["kwh_per_year"] = point.KwhPerYear,
        ["salt_per_kwh"] = point.SaltPerKwh,
        ["froude"] = point.Froude,
        ["effectiveness"] = point.Effectiveness,
        ["regime"] = DesignWords.Word(point.Regime),
        ["is_checked"] = point.IsChecked ? "true" : "false",
        ["density_current_factor_lake"] = point.LakeDoor?.DensityCurrentFactor ?? 1,
        ["density_current_factor_sea"] = point.SeaDoor?.DensityCurrentFactor ?? 1,
    };
}

using Saltgate.Output;
using Saltgate.RealLocks;

namespace Saltgate.Operation;

/// <summary>What a user should know about an answer that could be given, but less well than it may seem.</summary>
internal static class Cautions
{
    /// <summary>42 g/kg, where the equation of state ends, in kg/m³.</summary>
    private const double SaltiestChecked = 43.3;

    private const double ThermalShareThatMatters = 0.1;
    private const double ImbalanceThatMatters = 0.01;

    public static IEnumerable<string> ForCycle(LockParameters parameters, SteadyCycle cycle)
    {
        if (IsBrine(parameters))
            yield return Brine(parameters);
        if (IgnoresHeat(parameters))
            yield return IgnoredHeat(parameters);
        if (IsOpenTooLong(parameters))
            yield return OpenTooLong(parameters);
        if (Unsettled(cycle) is { } unsettled)
            yield return unsettled;
        if (!parameters.BlowsAir)
            yield break;
        yield return CheckedRanges.Unmeasured;
        foreach (var (side, screen) in new[] { ("lake", cycle.LakeScreen), ("sea", cycle.SeaScreen) })
        {
            if (screen is { IsChecked: false } effect)
                yield return $"At the {side} door: {Unchecked(effect)}";
        }
    }

    public static string Unchecked(ScreenEffect effect) =>
        string.Join(' ', CheckedRanges.Warnings(effect.Opening, effect.ScaledTime, effect.Duration));

    public static bool IsBrine(LockParameters parameters) => parameters.SalinitySea > SaltiestChecked;

    public static string Brine(LockParameters parameters) =>
        $"A salinity of {Format.Number(parameters.SalinitySea)} kg/m³ is beyond the equation of state, "
        + $"which ends at {Format.Number(SaltiestChecked)}.";

    public static bool IgnoresHeat(LockParameters parameters) =>
        !parameters.UseTemperature && parameters.TemperatureLake != parameters.TemperatureSea
        && Math.Abs(DensityContrast.ThermalShare(parameters)) > ThermalShareThatMatters;

    public static string IgnoredHeat(LockParameters parameters) =>
        $"The temperatures change the difference in density by {Format.Percent(DensityContrast.ThermalShare(parameters))}, "
        + "which is left out, as in libzsf. Set use_temperature to 1 to count it.";

    public static bool IsOpenTooLong(LockParameters parameters) => parameters.OpenTime > parameters.LongestOpenTime * (1 + 1e-9);

    public static string OpenTooLong(LockParameters parameters) =>
        $"Each door stands open for {Format.Duration(parameters.OpenTime)}, but a cycle of {Format.Duration(parameters.CycleTime)} leaves "
        + $"it {Format.Duration(parameters.LongestOpenTime)}. No lock can be worked so: "
        + (parameters.DoorOpenTime is null ? $"set {Parameter.OpenShare} to 1 or less." : $"lower {Parameter.OpenTime} or num_cycles.");

    /// <summary>Where a cycle changes the chamber very little, the stopping rule is met long before the steady state.</summary>
    private static string? Unsettled(SteadyCycle cycle)
    {
        Transports totals = cycle.Totals;
        double imbalance = Math.Abs(totals.MassTransportLake - totals.MassTransportSea);
        double scale = Math.Max(Math.Abs(totals.MassTransportLake), Math.Abs(totals.MassTransportSea));
        return imbalance > ImbalanceThatMatters * scale && imbalance > 1e-9 * cycle.VolumeLockAtSea
            ? $"The salt loads at the two ends differ by {Format.Percent(imbalance / scale)}, "
                + "since the chamber has not quite settled. Lower rtol."
            : null;
    }
}

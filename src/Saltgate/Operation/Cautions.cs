using Saltgate.Output;

namespace Saltgate.Operation;

/// <summary>What a user should know about an answer that could be given, but less well than it may seem.</summary>
internal static class Cautions
{
    /// <summary>42 g/kg, where the equation of state ends, in kg/m³.</summary>
    private const double SaltiestChecked = 43.3;

    private const double ThermalShareThatMatters = 0.1;
    private const double ImbalanceThatMatters = 0.01;

    public static IEnumerable<string> ForCycle(LockParameters parameters, SteadyCycle cycle) =>
        new[] { Brine(parameters), IgnoredHeat(parameters), Unsettled(cycle) }.OfType<string>();

    public static string? Brine(LockParameters parameters) => parameters.SalinitySea > SaltiestChecked
        ? $"A salinity of {Format.Number(parameters.SalinitySea)} kg/m³ is beyond the equation of state, which ends at {Format.Number(SaltiestChecked)}."
        : null;

    public static string? IgnoredHeat(LockParameters parameters)
    {
        if (parameters.UseTemperature || parameters.TemperatureLake == parameters.TemperatureSea)
            return null;
        double share = Buoyancy.ThermalShare(parameters);
        return Math.Abs(share) > ThermalShareThatMatters
            ? $"The temperatures change the difference in density by {Format.Percent(share)}, which is left out, as in libzsf. "
                + "Set use_temperature to 1 to count it."
            : null;
    }

    /// <summary>Where a cycle changes the chamber very little, the stopping rule is met long before the steady state.</summary>
    private static string? Unsettled(SteadyCycle cycle)
    {
        Transports totals = cycle.Totals;
        double imbalance = Math.Abs(totals.MassTransportLake - totals.MassTransportSea);
        double scale = Math.Max(Math.Abs(totals.MassTransportLake), Math.Abs(totals.MassTransportSea));
        return imbalance > ImbalanceThatMatters * scale && imbalance > 1e-9 * cycle.VolumeLockAtSea
            ? $"The salt loads at the two ends differ by {Format.Percent(imbalance / scale)}, since the chamber has not quite settled. Lower rtol."
            : null;
    }
}

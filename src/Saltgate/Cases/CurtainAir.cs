namespace Saltgate.Cases;

/// <summary>One flow of air, in m³/s, at two pressures.</summary>
/// <param name="FreeAir">At the atmosphere's pressure.</param>
/// <param name="AtDepth">At the sparger's pressure.</param>
public sealed record CurtainAir(double FreeAir, double AtDepth)
{
    internal static CurtainAir Of(LockCase lockCase) => new(lockCase.FreeAirFlow, lockCase.AirFlowAtDepth);
}

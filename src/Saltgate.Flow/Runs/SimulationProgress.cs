namespace Saltgate.Flow.Runs;

/// <summary>How far a simulation has come.</summary>
/// <param name="Time">Simulated seconds since the gate opened; negative during the spin-up.</param>
/// <param name="EndTime">The time at which it will end. An estimate, where the case has no duration.</param>
/// <param name="Fraction">The share that is done, from 0 to 1, spin-up included.</param>
/// <param name="SecondsLeft">An estimate by the clock. Null until the pace is known.</param>
public sealed record SimulationProgress(double Time, double EndTime, double Fraction, double? SecondsLeft);

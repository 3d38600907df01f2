namespace Saltgate.Flow.Designs;

/// <summary>How far a design by simulation has come. The search may add runs as it goes.</summary>
/// <param name="RunsDone">The simulations that have finished, in this sitting or an earlier one.</param>
/// <param name="Runs">Those that are planned so far.</param>
/// <param name="Fraction">The share of their work that is done.</param>
/// <param name="SecondsLeft">An estimate, by the clock.</param>
public sealed record DesignProgress(int RunsDone, int Runs, double Fraction, double SecondsLeft);

namespace Saltgate.RealLocks;

/// <summary>What <see cref="Exchange"/> adds to the paper's coefficients. The values are PROVISIONAL: estimates from three runs.</summary>
internal sealed record ExchangeCoefficients
{
    public static ExchangeCoefficients Fitted { get; } = new();

    /// <summary>Fr₀, at which a curtain of bubbles without slip just holds the current.</summary>
    public double HoldingFroude { get; init; } = 0.72;

    /// <summary>κ, the weight of the bubbles' slip beside the plume's own speed.</summary>
    public double SlipWeight { get; init; } = 0.55;

    /// <summary>G: a plume without slip stirs like the paper's at 1 + G times its Froude number.</summary>
    public double StirringGain { get; init; } = 0.3;

    /// <summary>The share of a chamber that a free current fills before it slows.</summary>
    public double CurrentOnset { get; init; } = 0.6;

    /// <summary>The share of a fresh chamber that stirring fills before it slows.</summary>
    public double FreshOnset { get; init; } = 0.3;

    /// <summary>The same for a salt chamber.</summary>
    public double SaltOnset { get; init; } = 0.2;

    /// <summary>The scaled time, for each depth of the longer side's length, after which its end wall counts.</summary>
    public double ReturnTime { get; init; } = 5;
}

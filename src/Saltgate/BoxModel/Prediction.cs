using System.Text.Json.Serialization;
using Saltgate.Cases;
using Saltgate.Output;

namespace Saltgate.BoxModel;

/// <summary>A fast model of the salt that passes a curtain.</summary>
internal interface IPredictionModel
{
    /// <summary>Answers a request, or throws an <see cref="InputException"/> that says why the model has no meaning there.</summary>
    Prediction Predict(PredictionRequest request);
}

/// <summary>A fast model's answer, as <c>predict --json</c> prints it. Null marks what needs units, a length or another model.</summary>
public sealed record Prediction
{
    /// <summary>The version of this format.</summary>
    public int FormatVersion { get; init; } = 1;

    /// <summary>The version of Saltgate that answered.</summary>
    public string SaltgateVersion { get; init; } = Product.Version;

    /// <summary>"lock" for the model of every regime, "paper" for the published one, "refitted" for that with other coefficients.</summary>
    public required string Model { get; init; }

    /// <summary>Where the model's coefficients come from.</summary>
    public required string Source { get; init; }

    /// <summary>Fr = (g q)^(1/3) / √(g′H).</summary>
    public required double Froude { get; init; }

    /// <summary>σ = ρ_s / ρ_f.</summary>
    public required double DensityRatio { get; init; }

    /// <summary>How salt passes the gate.</summary>
    public required Regime Regime { get; init; }

    /// <summary>L / H.</summary>
    public double? ScaledLength { get; init; }

    /// <summary>√(H/g′), in seconds.</summary>
    public double? TimeScale { get; init; }

    /// <summary>The air blown over the lock's whole width.</summary>
    public CurtainAir? AirFlow { get; init; }

    /// <summary>Seconds until the current reaches the fresh end wall.</summary>
    public double? WallTime => AtWall?.Time;

    /// <summary>The wall time over √(H/g′).</summary>
    public double? ScaledWallTime => AtWall?.ScaledTime;

    /// <summary>The lock at the wall time.</summary>
    public PredictedPoint? AtWall { get; init; }

    /// <summary>The limit of long times, in a lock without ends.</summary>
    public required SteadyState Steady { get; init; }

    /// <summary>The same with secondary currents of constant flow.</summary>
    public SteadyState? LinearisedSteady { get; init; }

    /// <summary>The time scales of the closed form, and how long it holds.</summary>
    public ShortTimeLimit? ShortTime { get; init; }

    /// <summary>The recirculation cells, as the fits give them.</summary>
    public PredictedCells? Diagnostics { get; init; }

    /// <summary>The lock that the target E needs. Null without a target, and where no length is enough.</summary>
    public NeededLock? Needed { get; init; }

    /// <summary>What to know before trusting the figures, a sentence each.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The lock at each time that was asked for, in order.</summary>
    public required IReadOnlyList<PredictedPoint> Series { get; init; }
}

/// <summary>A lock at one moment. Salt fractions run from 0 (fresh) to 1 (salt).</summary>
public sealed record PredictedPoint
{
    /// <summary>Seconds since the gate opened.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Time { get; init; }

    /// <summary>t̃ = t / √(H/g′).</summary>
    public required double ScaledTime { get; init; }

    /// <summary>E = 1 − V / V_o, the share of the open lock's salt intrusion that is kept out. Null at time 0.</summary>
    public double? Effectiveness { get; init; }

    /// <summary>
    /// The band on E. For the lock model, its largest error on runs that it was not fitted to. For the paper's, the 95 % band that the
    /// coefficients' intervals give, which leaves out the error of the model itself.
    /// </summary>
    public Interval? Band { get; init; }

    /// <summary>The share kept out of what this same lock lets in without air. It is E until the lock fills up, and less after.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? KeptOut { get; init; }

    /// <summary>V, the salt water on the fresh side of the gate, in m³.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? InfiltratedVolume { get; init; }

    /// <summary>The salt fraction of the fresh side's recirculation cell.</summary>
    public required double FreshCell { get; init; }

    /// <summary>The salt fraction around the curtain.</summary>
    public required double Curtain { get; init; }

    /// <summary>The salt fraction of the salt side's recirculation cell.</summary>
    public required double SaltCell { get; init; }

    /// <summary>The three salt fractions by the closed form for short times.</summary>
    public SaltFractions? ShortTime { get; init; }
}

/// <summary>The salt fractions of the three boxes.</summary>
/// <param name="FreshCell">The fresh side's recirculation cell.</param>
/// <param name="Curtain">The box around the curtain.</param>
/// <param name="SaltCell">The salt side's recirculation cell.</param>
public sealed record SaltFractions(double FreshCell, double Curtain, double SaltCell);

/// <summary>The limit of long times.</summary>
/// <param name="Effectiveness">E(t̃ → ∞).</param>
/// <param name="FreshCell">The salt fraction of the fresh side's recirculation cell.</param>
/// <param name="Curtain">The salt fraction around the curtain.</param>
/// <param name="SaltCell">The salt fraction of the salt side's recirculation cell.</param>
public sealed record SteadyState(double Effectiveness, double FreshCell, double Curtain, double SaltCell)
{
    /// <summary>The band on E, as in <see cref="PredictedPoint.Band"/>.</summary>
    public Interval? Band { get; init; }
}

/// <summary>The closed form for short times. Every time is over √(H/g′).</summary>
/// <param name="Tau1">τ₁, in which the curtain's box mixes.</param>
/// <param name="Tau2">τ₂, in which the cells mix.</param>
/// <param name="MixingTime">τ_mix = H / U_c. Null where the fit gives no positive U_c.</param>
/// <param name="FreshCellHoldsUntil">When the closed form of the fresh cell's change is 10 % off. Null where it never is.</param>
/// <param name="SaltCellHoldsUntil">The same for the salt cell.</param>
public sealed record ShortTimeLimit(double Tau1, double Tau2, double? MixingTime, double? FreshCellHoldsUntil, double? SaltCellHoldsUntil);

/// <summary>The recirculation cells, scaled as in the paper.</summary>
/// <param name="FreshCellLength">L_c / H on the fresh side.</param>
/// <param name="SaltCellLength">L_c / H on the salt side.</param>
/// <param name="FreshEntrainment">The exchange with the fresh cell, for each width, over √(g′H³).</param>
/// <param name="SaltEntrainment">The same with the salt cell.</param>
/// <param name="CellVelocity">U_c / √(g′H).</param>
public sealed record PredictedCells(
    double FreshCellLength, double SaltCellLength, double FreshEntrainment, double SaltEntrainment, double CellVelocity);

/// <summary>The shortest lock, with its gate half way, in which E reaches a target before the current reaches the end wall.</summary>
/// <param name="Effectiveness">The target.</param>
/// <param name="ScaledLength">L / H.</param>
/// <param name="Length">L in metres.</param>
/// <param name="ScaledWallTime">That lock's wall time, over √(H/g′).</param>
/// <param name="WallTime">The same in seconds.</param>
public sealed record NeededLock(double Effectiveness, double ScaledLength, double? Length, double ScaledWallTime, double? WallTime);

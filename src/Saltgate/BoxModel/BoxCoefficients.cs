namespace Saltgate.BoxModel;

/// <summary>
/// The fitted numbers of the box model. Lengths are over H, velocities over √(g′H), and flows for each width over √(g′H³).
/// Whatever is not set is as in Raaghav et al. (arXiv:2511.23421), sections 4.2, 5 and 6.2 and Appendix A.
/// </summary>
public sealed record BoxCoefficients
{
    /// <summary>The published coefficients.</summary>
    public static BoxCoefficients Paper { get; } = new();

    /// <summary>Where the coefficients come from.</summary>
    public string Source { get; init; } = "Raaghav et al., arXiv:2511.23421";

    /// <summary>L_c on the fresh side, against Fr / (Fr + 1).</summary>
    public LinearFit FreshCellLength { get; init; } = new(new(6.7, 0.5), new(-1.5, 0.3));

    /// <summary>L_c on the salt side, against Fr / (Fr + 1).</summary>
    public LinearFit SaltCellLength { get; init; } = new(new(5.7, 1.2), new(-0.5, 0.8));

    /// <summary>The exchange between the curtain and the fresh cell, against Fr.</summary>
    public LinearFit FreshEntrainment { get; init; } = new(new(0.20, 0.01), new(-0.07, 0.01));

    /// <summary>The exchange between the curtain and the salt cell, against Fr.</summary>
    public LinearFit SaltEntrainment { get; init; } = new(new(0.17, 0.01), new(0.02, 0.02));

    /// <summary>U_c against Fr. The paper rounds its fit, 0.155 Fr + 0.135, to this.</summary>
    public LinearFit CellVelocity { get; init; } = new(new(0.15, 0.008), new(0.15, 0.015));

    /// <summary>α: the secondary current leaves a fresh cell of salt fraction f with the flow α √f.</summary>
    public Estimate FreshCurrent { get; init; } = new(0.105, 0.004);

    /// <summary>β: the secondary current leaves a salt cell of salt fraction s with the flow β √((1 − s) / σ).</summary>
    public Estimate SaltCurrent { get; init; } = new(0.290, 0.021);

    /// <summary>γ: the fresh side's current as a constant flow.</summary>
    public Estimate LinearFreshCurrent { get; init; } = new(0.065, 0.002);

    /// <summary>κ: the salt side's current as a constant flow.</summary>
    public Estimate LinearSaltCurrent { get; init; } = new(0.138, 0.007);

    /// <summary>C_D of the open lock. The paper rounds its fit, 0.513, to this.</summary>
    public Estimate DischargeCoefficient { get; init; } = new(0.51, 0.004);

    /// <summary>The length of the box around the curtain, which is chosen and not fitted.</summary>
    public double CurtainLength { get; init; } = 0.7;

    /// <summary>The cases on which the fits rest.</summary>
    public FittedRanges Ranges { get; init; } = new();
}

/// <summary>A fitted number.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Margin">Half the width of its 95 % interval.</param>
public readonly record struct Estimate(double Value, double Margin);

/// <summary>A fitted straight line.</summary>
/// <param name="Slope">Its slope.</param>
/// <param name="Intercept">Its value at zero.</param>
/// <param name="Correlation">Between the errors of the two, from −1 to 1. The paper gives none.</param>
public sealed record LinearFit(Estimate Slope, Estimate Intercept, double Correlation = 0)
{
    /// <summary>The line's value at <paramref name="x"/>, with its margin there.</summary>
    public Estimate At(double x)
    {
        double tilt = Slope.Margin * x, shift = Intercept.Margin;
        return new(Slope.Value * x + Intercept.Value, Math.Sqrt(Math.Max(0, tilt * tilt + shift * shift + 2 * Correlation * tilt * shift)));
    }
}

/// <summary>The numbers from one to another, both included.</summary>
/// <param name="Low">The least.</param>
/// <param name="High">The greatest.</param>
public sealed record Interval(double Low, double High);

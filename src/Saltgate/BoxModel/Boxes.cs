using System.Runtime.CompilerServices;
using Saltgate.Output;

namespace Saltgate.BoxModel;

/// <summary>The three well-mixed boxes of the paper's section 5 at one Fr and σ, with everything scaled as there.</summary>
internal sealed record Boxes
{
    /// <summary>A box shorter than this, in depths, counts as having no length. Its equation would be arbitrarily stiff.</summary>
    private const double ShortestBox = 0.01;

    /// <summary>An exchange below this counts as none. τ₂ would be lost in round-off.</summary>
    private const double LeastEntrainment = 1e-6;

    /// <summary>The boxes that the fits give, whether or not they have a meaning: see <see cref="Problem"/>.</summary>
    public Boxes(BoxCoefficients coefficients, double froude, double densityRatio)
    {
        CurtainLength = coefficients.CurtainLength;
        FreshCellLength = coefficients.FreshCellLength.At(froude / (froude + 1)).Value;
        SaltCellLength = coefficients.SaltCellLength.At(froude / (froude + 1)).Value;
        FreshEntrainment = coefficients.FreshEntrainment.At(froude).Value;
        SaltEntrainment = coefficients.SaltEntrainment.At(froude).Value;
        FreshCurrent = coefficients.FreshCurrent.Value;
        SaltCurrent = coefficients.SaltCurrent.Value / Math.Sqrt(densityRatio);
        DischargeCoefficient = coefficients.DischargeCoefficient.Value;
    }

    public double CurtainLength { get; }

    /// <summary>L_c, from the gate to the cell's far edge.</summary>
    public double FreshCellLength { get; init; }

    public double SaltCellLength { get; init; }

    public double FreshEntrainment { get; init; }

    public double SaltEntrainment { get; init; }

    /// <summary>α.</summary>
    public double FreshCurrent { get; init; }

    /// <summary>β / √σ.</summary>
    public double SaltCurrent { get; init; }

    public double DischargeCoefficient { get; init; }

    /// <summary>The cell without its half of the curtain's box.</summary>
    public double FreshBoxLength => FreshCellLength - CurtainLength / 2;

    public double SaltBoxLength => SaltCellLength - CurtainLength / 2;

    /// <summary>Why these boxes have no meaning, or null.</summary>
    public string? Problem =>
        !(FreshBoxLength >= ShortestBox) ? NoLength("fresh", FreshBoxLength)
        : !(SaltBoxLength >= ShortestBox) ? NoLength("salt", SaltBoxLength)
        : !(Math.Min(FreshEntrainment, SaltEntrainment) >= LeastEntrainment) ? "the curtain entrains no water from one of its cells"
        : !(CurtainLength > 0 && FreshCurrent > 0 && SaltCurrent > 0 && DischargeCoefficient > 0) ? "a coefficient is not positive"
        : null;

    /// <summary>
    /// The rate of change of a state: the paper's three mass balances, with what the current carries and how far it runs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BoxState Rate(in BoxState state)
    {
        double fresh = double.MaxNative(0, state.FreshGain), salt = double.MaxNative(0, state.SaltLoss);
        double intoFreshCell = FreshEntrainment * (state.Curtain - state.FreshCell);
        double outOfSaltCell = SaltEntrainment * (state.SaltCell - state.Curtain);
        double freshCurrent = FreshCurrent * Math.Sqrt(fresh), saltCurrent = SaltCurrent * Math.Sqrt(salt);

        // The reciprocals do not wait for the state, as divisions would.
        return new BoxState(
            CurtainGain: (outOfSaltCell - intoFreshCell) * (1 / CurtainLength),
            FreshGain: (intoFreshCell - freshCurrent * fresh) * (1 / FreshBoxLength),
            SaltLoss: (outOfSaltCell - saltCurrent * salt) * (1 / SaltBoxLength),
            Escaped: freshCurrent * fresh,
            Travel: 2 * freshCurrent);
    }

    /// <summary>V / (W H²), the salt water on the fresh side of the gate.</summary>
    public double Infiltrated(in BoxState state) =>
        CurtainLength * state.CurtainGain / 2 + FreshBoxLength * state.FreshGain + state.Escaped;

    /// <summary>E = 1 − V / V_o, with V_o = (C_D / 3) W H² t̃.</summary>
    public double Effectiveness(in BoxState state, double time) => EffectivenessOf(Infiltrated(state) / time);

    /// <summary>The state at t̃ → ∞, in which one flux of salt passes through every box.</summary>
    public SteadyState Steady()
    {
        // With r = √f the flux is α r³ and 1 − s is a fixed multiple of f. The steps in salt fraction add up to 1, which is a
        // rising, convex cubic in r, so Newton's method descends on the root from r = 1.
        double saltPerFresh = Math.Pow(FreshCurrent / SaltCurrent, 2.0 / 3);
        double square = 1 + saltPerFresh, cube = FreshCurrent * (1 / FreshEntrainment + 1 / SaltEntrainment);
        double root = 1, previous;
        do
        {
            previous = root;
            root -= (root * root * (square + cube * root) - 1) / (root * (2 * square + 3 * cube * root));
        }
        while (root < previous);
        return SteadyAt(FreshCurrent * root * root * root, root * root);
    }

    /// <summary>The same with constant currents γ and κ, which Appendix E.2 misprints as α and β: four resistances in series.</summary>
    public SteadyState LinearisedSteady(double gamma, double kappa)
    {
        double flux = 1 / (1 / gamma + 1 / FreshEntrainment + 1 / SaltEntrainment + 1 / kappa);
        return SteadyAt(flux, flux / gamma);
    }

    private static string NoLength(string side, double length) =>
        $"the {side} cell has no length (the fit gives {Format.Number(length, 2)} depths beyond the curtain)";

    private SteadyState SteadyAt(double flux, double freshCell)
    {
        double curtain = freshCell + flux / FreshEntrainment;
        return new SteadyState(EffectivenessOf(flux), freshCell, curtain, curtain + flux / SaltEntrainment);
    }

    private double EffectivenessOf(double meanFlux) => 1 - 3 * meanFlux / DischargeCoefficient;
}

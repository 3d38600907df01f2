namespace Saltgate.RealLocks;

/// <summary>What <see cref="ScreenedExchange"/> adds to the paper's coefficients. docs/real-locks.md has the equations.</summary>
/// <param name="HoldingFroude">Fr₀, at which a curtain of bubbles without slip stops all but 1/e of the current.</param>
/// <param name="SlipWeight">κ, the weight of the bubbles' slip beside the plume's own speed.</param>
/// <param name="RushVolume">R₀: the first rush past a weak curtain, times the slip.</param>
/// <param name="RushHold">h₀: each such rise in the curtain's hold divides the rush by e.</param>
/// <param name="Leak">G: the flux that a strong plume without slip stirs across beyond the paper's.</param>
/// <param name="CurrentOnset">φ, the share of a chamber that a free current fills.</param>
/// <param name="ReturnTime">T: the scaled time, for each depth of the longer side's length, after which its end wall counts.</param>
/// <param name="CellSurplus">R₁: the salt that the cells of a plume without slip hold beyond the paper's.</param>
/// <param name="StirringOnset">φ_s, the share of a chamber that stirring fills before it slows.</param>
/// <param name="FirstFlux">F₁, the flux through an open door at first.</param>
/// <param name="FrictionTime">t_f, after which friction and mixing have slowed that flux's mean by √2.</param>
/// <param name="FlushingHold">a_u: how much flushing adds to the curtain's strength.</param>
/// <param name="CrestHold">a_c: the same for a sparger on a sill's crest.</param>
/// <param name="CrestDraw">a_d: how much a weak plume on the crest adds to the current, by drawing salt water up.</param>
/// <param name="GapShare">a_g, the share of the gap between door and screen that is swapped.</param>
/// <param name="GapReach">x₀: a screen on the salt side stirs this far, at Fr = 1, and so shields its gap.</param>
internal sealed record ExchangeCoefficients(
    double HoldingFroude, double SlipWeight, double RushVolume, double RushHold, double Leak, double CurrentOnset, double ReturnTime,
    double CellSurplus, double StirringOnset, double FirstFlux, double FrictionTime, double FlushingHold, double CrestHold,
    double CrestDraw, double GapShare, double GapReach)
{
    /// <summary>From <c>saltgate calibrate examples/real-locks</c>.</summary>
    public static ExchangeCoefficients Fitted { get; } = Of(
        [0.484, 0.739, 0.318, 0.91, 0.0116, 0.835, 7.58, 0.661, 0.125, 0.189, 179, 0.782, 0.161, 0.28, 0.639, 5.52]);

    /// <summary>The bounds within which the form has a meaning.</summary>
    public static (double[] Low, double[] High) Bounds =>
    (
        [0.1, 0, 0, 0.01, 0, 0.3, 1, 0, 0, 0.1, 10, 0, 0, 0, 0, 0],
        [2, 5, 5, 10, 0.2, 1, 50, 5, 0.99, 0.3, 5000, 5, 2, 3, 1, 20]
    );

    public static ExchangeCoefficients Of(double[] v) =>
        new(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13], v[14], v[15]);

    public (string Name, double Value)[] Named() =>
    [
        ("holding_froude", HoldingFroude), ("slip_weight", SlipWeight), ("rush_volume", RushVolume), ("rush_hold", RushHold),
        ("leak", Leak), ("current_onset", CurrentOnset), ("return_time", ReturnTime), ("cell_surplus", CellSurplus),
        ("stirring_onset", StirringOnset), ("first_flux", FirstFlux), ("friction_time", FrictionTime), ("flushing_hold", FlushingHold),
        ("crest_hold", CrestHold), ("crest_draw", CrestDraw), ("gap_share", GapShare), ("gap_reach", GapReach),
    ];
}

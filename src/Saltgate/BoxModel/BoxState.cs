using System.Runtime.CompilerServices;

namespace Saltgate.BoxModel;

/// <summary>The boxes at one moment, as changes since the gate opened, so that E keeps its digits at the shortest times.</summary>
/// <param name="CurtainGain">The rise of the curtain's salt fraction from a half.</param>
/// <param name="FreshGain">The rise of the fresh cell's from 0.</param>
/// <param name="SaltLoss">The fall of the salt cell's from 1.</param>
/// <param name="Escaped">The salt water that the secondary current has carried out of the fresh cell, over W H².</param>
/// <param name="Travel">How far that current has run from the cell's edge, over H.</param>
internal readonly record struct BoxState(double CurtainGain, double FreshGain, double SaltLoss, double Escaped, double Travel)
{
    public double Curtain => 0.5 + CurtainGain;

    public double FreshCell => FreshGain;

    public double SaltCell => 1 - SaltLoss;

    /// <summary>The sum of the members' sizes.</summary>
    public double Norm => Math.Abs(CurtainGain) + Math.Abs(FreshGain) + Math.Abs(SaltLoss) + Math.Abs(Escaped) + Math.Abs(Travel);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BoxState operator +(BoxState a, BoxState b) =>
        new(a.CurtainGain + b.CurtainGain, a.FreshGain + b.FreshGain, a.SaltLoss + b.SaltLoss, a.Escaped + b.Escaped, a.Travel + b.Travel);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BoxState operator *(double factor, BoxState a) =>
        new(factor * a.CurtainGain, factor * a.FreshGain, factor * a.SaltLoss, factor * a.Escaped, factor * a.Travel);
}

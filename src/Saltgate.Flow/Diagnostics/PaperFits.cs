using Saltgate.Cases;
using Saltgate.Flow.Records;

namespace Saltgate.Flow.Diagnostics;

/// <summary>What the paper's fits (sections 4.2 and 5) give for the quantities that a run measures.</summary>
internal static class PaperFits
{
    public const double DischargeCoefficient = 0.51;
    public const double CurtainHalfLength = 0.35;
    public const double OptimalFroude = 0.91;
    private const double CellVelocityFactor = 0.15;

    /// <summary>L_c / H. It is negative for a curtain too weak to have a cell.</summary>
    public static double CellLength(double froude, bool fresh) => fresh ? 6.7 / (1 + 1 / froude) - 1.5 : 5.7 / (1 + 1 / froude) - 0.5;

    /// <summary>H / U_c in seconds, which stays finite at equal densities.</summary>
    public static double MixingTime(LockCase lockCase) =>
        lockCase.Lock.Depth / (CellVelocityFactor * (lockCase.PlumeVelocity + Math.Sqrt(lockCase.ReducedGravity * lockCase.Lock.Depth)));

    /// <summary>The fits describe a curtain that holds, so there are none below the optimum.</summary>
    public static CellDiagnostics For(LockCase lockCase)
    {
        double froude = lockCase.Froude;
        if (froude < OptimalFroude * (1 - 1e-9))
            return new CellDiagnostics();
        var lengths = new CellDiagnostics { FreshCellLength = CellLength(froude, true), SaltCellLength = CellLength(froude, false) };
        return double.IsInfinity(froude) ? lengths : lengths with
        {
            FreshEntrainment = 0.20 * froude - 0.07,
            SaltEntrainment = 0.17 * froude + 0.02,
            CellVelocity = CellVelocityFactor * (froude + 1),
            MeanFlowCellVelocity = CellVelocityFactor * (froude + 1),
        };
    }
}

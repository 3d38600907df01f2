using Saltgate.Operation;

namespace Saltgate.Design;

/// <summary>How a lock is worked while screens are tried on it: in regular cycles, or as a log has recorded.</summary>
internal abstract class Traffic
{
    /// <summary>The lock at its usual level and salinities, which set the scale of the air flow.</summary>
    public abstract LockParameters Usual { get; }

    /// <summary>The lock when the water stands highest over the deepest of these doors' spargers.</summary>
    public abstract LockParameters AtHighestWater(IReadOnlyList<Side> doors);

    /// <summary>The levels at which the compressor works, each with its share of the running time.</summary>
    public abstract IEnumerable<(LockParameters Lock, double Share)> Levels(IReadOnlyList<Side> doors);

    /// <summary>The share of all time in which air is blown at a door, from <paramref name="leadTime"/> before it moves.</summary>
    public abstract double RunningShare(Side door, double leadTime);

    /// <summary>The salt that passes with the screens that <paramref name="screens"/> gives the lock.</summary>
    public abstract SaltPassed Pass(Func<LockParameters, LockParameters> screens);

    /// <summary>The salt that reaches the lake beyond what as much lake water holds, in kg. Round-off counts as none.</summary>
    protected static double Excess(in Transports transports, double lakeSalinity) =>
        transports.ToLake.Salt - transports.ToLake.Volume * lakeSalinity is var excess && Math.Abs(excess) > 1e-12 * transports.ToLake.Salt
            ? excess
            : 0;
}

/// <summary>What some traffic lets into the lake.</summary>
/// <param name="Intrusion">In kg/s. Unlike the net load, it does not count lake water that leaves as salt kept out.</param>
/// <param name="SaltLoadLake">The net load, in kg/s.</param>
/// <param name="LakeScreen">What the air at the lake door comes to in a typical opening.</param>
/// <param name="SeaScreen">The same at the sea door.</param>
internal sealed record SaltPassed(double Intrusion, double SaltLoadLake, ScreenEffect? LakeScreen, ScreenEffect? SeaScreen);

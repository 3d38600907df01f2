namespace Saltgate.RealLocks;

/// <summary>Carries a screen's effect over to the lock cycle, whose open door is libzsf's and passes more than a simulated one.</summary>
internal static class Yardstick
{
    /// <summary>
    /// What passes is the same share of the open door's as in the model or the simulation. Air that stirs in more than an open door
    /// passes adds that surplus as it is, since flushing or equal waters may leave nothing to take a share of.
    /// </summary>
    /// <param name="open">What the cycle's door passes without air.</param>
    /// <param name="withAir">What the model or a simulation passes, in the same unit.</param>
    /// <param name="withoutAir">The same without air.</param>
    public static double Scaled(double open, double withAir, double withoutAir) =>
        withAir < withoutAir ? open * withAir / withoutAir : open + withAir - withoutAir;
}

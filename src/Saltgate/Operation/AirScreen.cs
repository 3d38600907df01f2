using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.RealLocks;

namespace Saltgate.Operation;

/// <summary>A bubble screen that is known by its air flow, and the factor η that it amounts to in one opening.</summary>
internal sealed class AirScreen
{
    /// <summary>Screens make bubbles of 3 to 5 mm, which all rise at nearly the same speed.</summary>
    private static readonly double BubbleRise = RiseSpeed.Of(0.004, DragLaw.Tomiyama, new Water(1000, 1000));

    private readonly double plumeVelocity, depth, scaledLength;

    /// <param name="parameters">The lock, already checked.</param>
    /// <param name="side">A door that has an air flow.</param>
    /// <param name="currentDepth">The depth that drives the current there.</param>
    public AirScreen(LockParameters parameters, Side side, double currentDepth)
    {
        AirColumn air = Column(parameters, side);
        plumeVelocity = Math.Cbrt(Constants.Gravity * FreeAirFlow(parameters, side) * air.MeanVolumeOfFreeAir / parameters.LockWidth);
        (depth, scaledLength) = (currentDepth, parameters.LockLength / currentDepth);
    }

    /// <summary>The water over the sparger, which lies on the chamber's floor.</summary>
    public static AirColumn Column(LockParameters parameters, Side side)
    {
        double depth = (side == Side.Lake ? parameters.HeadLake : parameters.HeadSea) - parameters.LockBottom;
        double salinity = side == Side.Lake ? parameters.SalinityLake : parameters.SalinitySea;
        return new AirColumn(depth, Buoyancy.RoughDensity(salinity), AirColumn.ExpandsByDefault(depth));
    }

    /// <summary>A door's air flow at atmospheric pressure, in m³/s, whichever way it was given.</summary>
    public static double FreeAirFlow(LockParameters parameters, Side side)
    {
        var (free, atDepth) = parameters.AirFlows(side);
        return atDepth > 0 ? atDepth * Column(parameters, side).Compression(0) : free;
    }

    /// <summary>The numbers of an opening in which a free front would run at c = ½ √(g′H), which is above zero.</summary>
    public Opening OpeningAt(double frontSpeed, Chamber chamber)
    {
        double scale = 2 * frontSpeed, endless = double.PositiveInfinity;
        return new Opening(
            plumeVelocity / scale, 1 + scale * scale / (Constants.Gravity * depth), BubbleRise / scale,
            chamber == Chamber.Fresh ? scaledLength : endless, chamber == Chamber.Fresh ? endless : scaledLength);
    }

    public double ScaledTime(double frontSpeed, double duration) => 2 * frontSpeed * duration / depth;

    /// <summary>
    /// η, such that libzsf's share tanh(ητ), with τ = ct/2L, is the fast model's: b tanh τ + (1 − b) V_stirred / V_chamber.
    /// What breaks through runs as libzsf's open door does, so that no air is no screen. Above 1, the air stirs in more than it holds.
    /// </summary>
    public double Factor(double frontSpeed, Chamber chamber, double duration)
    {
        double time = ScaledTime(frontSpeed, duration), crossings = time / (4 * scaledLength);
        if (!(crossings > 0))
            return 1;
        var exchange = new Exchange(OpeningAt(frontSpeed, chamber));
        double share = double.Lerp(exchange.Stirred(time) / scaledLength, Hyperbolic.Tanh(crossings), exchange.Breakthrough);
        return share < 1 ? Math.Atanh(share) / crossings : 1;
    }
}

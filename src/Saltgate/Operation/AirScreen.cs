using Saltgate.Cases;
using Saltgate.Physics;
using Saltgate.RealLocks;

namespace Saltgate.Operation;

/// <summary>A bubble screen that is known by its air flow, and what the lock model makes of an opening of its door.</summary>
internal sealed class AirScreen
{
    /// <summary>Screens make bubbles of 3 to 5 mm, which all rise at nearly the same speed.</summary>
    public const double BubbleDiameter = 0.004, SmallestBubble = 0.003, LargestBubble = 0.005;

    private static readonly double BubbleRise = new Water(1000, 1000).DragOn(BubbleDiameter, DragLaw.Tomiyama).TerminalSlip;

    private readonly double plumeVelocity, depth, unitScale, unitVolume, scaledLength, sill, flushingSpeed, distance, delay;
    private readonly double salinity, lean, surplus;

    /// <param name="parameters">The lock, already checked.</param>
    /// <param name="side">A door that has an air flow.</param>
    public AirScreen(LockParameters parameters, Side side)
    {
        AirColumn air = Column(parameters, side);
        (depth, salinity) = (air.Depth, parameters.SalinityAt(side));
        plumeVelocity = LinePlume.Velocity(FreeAirFlow(parameters, side) * air.MeanVolumeOfFreeAir / parameters.LockWidth);
        unitScale = Math.Sqrt(DensityContrast.OfSeawater(parameters) * depth);
        (unitVolume, scaledLength) = (parameters.LockWidth * depth * depth, parameters.LockLength / depth);
        (sill, distance) = (parameters.SillHeightAt(side) / depth, parameters.ScreenDistanceAt(side) / depth);
        flushingSpeed = parameters.FlushingDischarge / (parameters.LockWidth * depth);
        delay = Math.Max(0, parameters.AirDelay - parameters.DoorTimeToOpen / 2);
        (lean, surplus) = (parameters.Lean, parameters.Surplus?.Invoke(parameters, side) ?? 0);
    }

    /// <summary>The water over the sparger, as if it lay on the chamber's floor.</summary>
    public static AirColumn Column(LockParameters parameters, Side side)
    {
        double depth = parameters.DepthAt(side);
        return new AirColumn(depth, DensityContrast.RoughDensity(parameters.SalinityAt(side)), AirColumn.ExpandsByDefault(depth));
    }

    /// <summary>A door's air flow at atmospheric pressure, in m³/s, whichever way it was given.</summary>
    public static double FreeAirFlow(LockParameters parameters, Side side)
    {
        var (free, atDepth) = parameters.AirFlows(side);
        return atDepth > 0 ? atDepth * Column(parameters, side).Compression(0) : free;
    }

    /// <summary>The m³ that pass in an opening in which the door would swap <paramref name="open"/> without air.</summary>
    public double Passed(double open, double chamberSalinity, double duration)
    {
        (ScaledOpening opening, double time) = Scaled(chamberSalinity, duration);
        var exchange = new ScreenedExchange(opening);
        double error = lean == 0 ? 0 : lean * open * ErrorBand.OfShare(opening, exchange.Breakthrough, time);
        return Yardstick.Scaled(open, unitVolume * exchange.Volume(time), unitVolume * exchange.Free.Volume(time)) + error
            + surplus * unitVolume * scaledLength;
    }

    /// <summary>The opening's numbers and its scaled duration, for a chamber that differs from the water outside.</summary>
    public (ScaledOpening Opening, double Time) Scaled(double chamberSalinity, double duration)
    {
        double scale = unitScale * Math.Sqrt(Math.Abs(chamberSalinity - salinity)), endless = double.PositiveInfinity;
        bool chamberIsFresh = chamberSalinity < salinity;
        var opening = new ScaledOpening(
            plumeVelocity / scale, 1 + scale * scale / (Constants.Gravity * depth), BubbleRise / scale,
            chamberIsFresh ? scaledLength : endless, chamberIsFresh ? endless : scaledLength)
        {
            Sill = sill,
            Flushing = flushingSpeed / scale,
            Position = chamberIsFresh ? distance : -distance,
            Delay = delay * scale / depth,
        };
        return (opening, duration * scale / depth);
    }
}

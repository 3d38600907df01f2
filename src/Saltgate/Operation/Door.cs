using System.Runtime.CompilerServices;
using Saltgate.Physics;

namespace Saltgate.Operation;

/// <summary>One end of the lock, and the exchange by gravity current while its door stands open.</summary>
internal readonly struct Door
{
    /// <summary>A sill takes this share of its height from the depth that drives the current.</summary>
    private const double SillShare = 0.8;

    /// <summary>The front's speed at a contrast of 1 kg/m³. It grows as the contrast's square root.</summary>
    private readonly double unitSpeed;

    private readonly double factor;
    private readonly double screenDistance;
    private readonly double flushingSpeed;
    private readonly double openShare;
    private readonly double roundTrip;
    private readonly double inverseRoundTrip;
    private readonly AirScreen? air;

    /// <param name="parameters">The lock, already checked.</param>
    /// <param name="side">Which end.</param>
    /// <param name="buoyancy">g′/ΔS, from <see cref="DensityContrast.PerSalinity"/>.</param>
    public Door(LockParameters parameters, Side side, double buoyancy)
    {
        Side = side;
        (double head, Salinity, double sill, factor, screenDistance, EnteringShip) = side == Side.Lake
            ? (parameters.HeadLake, parameters.SalinityLake, parameters.SillHeightLake, parameters.DensityCurrentFactorLake,
                parameters.DistanceDoorBubbleScreenLake, parameters.ShipVolumeLakeToSea)
            : (parameters.HeadSea, parameters.SalinitySea, parameters.SillHeightSea, parameters.DensityCurrentFactorSea,
                parameters.DistanceDoorBubbleScreenSea, parameters.ShipVolumeSeaToLake);

        double depth = head - parameters.LockBottom;
        double flushingPerWidth = parameters.FlushingDischarge / parameters.LockWidth;
        double currentDepth = depth - SillShare * sill;
        unitSpeed = Buoyancy.FrontSpeed(buoyancy, currentDepth);
        flushingSpeed = flushingPerWidth / (depth - sill);
        Volume = parameters.VolumeAt(head);

        // Salt water lies trapped behind the lake sill, while sea water pours over the sea sill and fills the whole chamber.
        ExchangeableVolume = side == Side.Lake ? parameters.Area * currentDepth : Volume;

        // At the sea door, flushing holds a fresh layer of thickness (2 q²/g′)^(1/3) that the sea water cannot displace.
        double freshLayer = side == Side.Sea && flushingPerWidth > 0
            ? Math.Cbrt(2 * flushingPerWidth * flushingPerWidth / (buoyancy * (parameters.SalinitySea - parameters.SalinityLake)))
            : 0;
        openShare = freshLayer < depth ? 1 - freshLayer / depth : 0;
        roundTrip = 2 * parameters.LockLength;
        inverseRoundTrip = 1 / (roundTrip * openShare);
        air = parameters.HasAir(side) ? new AirScreen(parameters, side) : null;
        if (air is null && factor == 1)
            screenDistance = 0;
    }

    public Side Side { get; }

    /// <summary>The salinity outside this door.</summary>
    public double Salinity { get; }

    /// <summary>The chamber's volume at this side's level, ships included.</summary>
    public double Volume { get; }

    public double ExchangeableVolume { get; }

    /// <summary>The displacement of the ships that come in by this door.</summary>
    public double EnteringShip { get; }

    /// <summary>
    /// The volume of chamber water that is swapped for outside water in one opening, whichever of the two is the heavier. The current
    /// runs freely until it meets a screen with a factor, and η times as fast from then on. Air lets a share of the free current pass.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExchangedVolume(double chamberSalinity, double duration)
    {
        double speed = FreeSpeed(chamberSalinity);
        if (air is not null)
            return speed == 0 ? 0 : ThroughAir(air, chamberSalinity, duration);
        if (screenDistance == 0)
            return ExchangeableVolume * Share(factor * speed, duration);

        double freeTime = FreeTime(speed, duration), free = Share(speed, freeTime);
        return ExchangeableVolume * (free + (1 - free) * Share(factor * speed, duration - freeTime));
    }

    /// <summary>The same without any screen.</summary>
    public double FreeVolume(double chamberSalinity, double duration) => ExchangeableVolume * Share(FreeSpeed(chamberSalinity), duration);

    /// <summary>What the air flow comes to in an opening. Null without air, and between equal waters.</summary>
    public ScreenEffect? Effect(double chamberSalinity, double duration)
    {
        double speed = FreeSpeed(chamberSalinity);
        if (air is null || speed == 0)
            return null;
        var (opening, time) = air.Scaled(chamberSalinity, duration);
        double freeTime = screenDistance == 0 ? 0 : FreeTime(speed, duration);
        return new ScreenEffect(opening, time, duration, speed * duration / roundTrip, speed * freeTime / roundTrip);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FreeSpeed(double chamberSalinity) => unitSpeed * Math.Sqrt(Math.Abs(chamberSalinity - Salinity));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double ThroughAir(AirScreen screen, double chamberSalinity, double duration) =>
        Math.Clamp(screen.Passed(FreeVolume(chamberSalinity, duration), chamberSalinity, duration), 0, ExchangeableVolume);

    /// <summary>How long the current runs before it meets the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FreeTime(double speed, double duration)
    {
        // Flushing runs towards the sea: against a front that makes for the lake, and with one that makes for the sea.
        bool screenIsSeaward = (screenDistance > 0) == (Side == Side.Sea);
        double approach = screenIsSeaward ? speed + flushingSpeed : speed - flushingSpeed;
        return approach * duration > Math.Abs(screenDistance) ? Math.Abs(screenDistance) / approach : duration;
    }

    /// <summary>
    /// The share that a current of speed w swaps in a time t against a flushing speed u: (1 − u/w) tanh(wt/2L) at the lake door,
    /// and f tanh((w − u)t/2Lf) at the sea door, where f is the share of the depth below the fresh layer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Share(double speed, double time)
    {
        if (speed <= flushingSpeed || openShare == 0)
            return 0;
        return Side == Side.Lake
            ? (1 - flushingSpeed / speed) * Hyperbolic.Tanh(speed * (time * inverseRoundTrip))
            : openShare * Hyperbolic.Tanh((speed - flushingSpeed) * (time * inverseRoundTrip));
    }
}

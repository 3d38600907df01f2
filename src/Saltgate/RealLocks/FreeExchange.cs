namespace Saltgate.RealLocks;

/// <summary>The gravity current through an open door without air. Volumes are over W H², and times over √(H/g′).</summary>
internal readonly struct FreeExchange
{
    /// <summary>The flushing that arrests a current (Benjamin, 1968).</summary>
    public const double ArrestingFlow = 0.5;

    /// <summary>A chamber's last part fills as if its approach were at most this many times as long, long after any run ends.</summary>
    private const double SettlingLengths = 10;

    private readonly ExchangeCoefficients fits;
    private readonly double shorter, longer, unflushed;

    public FreeExchange(in ScaledOpening opening, ExchangeCoefficients fits)
    {
        this.fits = fits;

        // The depth over a sill sets the flux, as H √(g′H).
        double overSill = ToThreeHalves(1 - opening.Sill);
        Throttle = overSill * ToThreeHalves(Math.Max(0, 1 - opening.Flushing / (ArrestingFlow * overSill)));

        unflushed = Math.Max(1e-9, 1 - opening.Flushing / ArrestingFlow);

        // The salt below a sill's crest cannot leave a salt chamber.
        (shorter, longer) = opening.SaltLength < opening.FreshLength
            ? (opening.SaltLength * (1 - opening.Sill), opening.FreshLength)
            : (opening.FreshLength, opening.SaltLength);
    }

    /// <summary>The share of the flux that the sill and the flushing leave.</summary>
    public double Throttle { get; }

    /// <summary>V between endless sides. Friction and mixing slow it, until it grows as √t.</summary>
    public double Endless(double time) => Throttle * fits.FirstFlux * time / Math.Sqrt(1 + time / fits.FrictionTime);

    /// <summary>V, which levels off once the current has been to the chamber's end and back. Flushing keeps a part fresh.</summary>
    public double Volume(double time)
    {
        double settled = Returned(time, Math.Min(longer, SettlingLengths * shorter));
        double most = unflushed * Capacity(time) * double.Lerp(fits.CurrentOnset, 1, settled), endless = Endless(time);
        double square = endless / most * (endless / most), fourth = square * square;
        return endless / Math.Sqrt(Math.Sqrt(Math.Sqrt(1 + fourth * fourth)));
    }

    /// <summary>What can pass before both sides are equally salt.</summary>
    public double Capacity(double time) =>
        double.IsInfinity(longer) ? shorter : shorter / (1 + Returned(time, longer) * shorter / longer);

    private static double ToThreeHalves(double value) => value * Math.Sqrt(value);

    /// <summary>A side is endless until waves return from its end. This goes from 0 to 1 as they do.</summary>
    private double Returned(double time, double length)
    {
        double roundTrips = time / (fits.ReturnTime * length), square = roundTrips * roundTrips;
        return 1 - 1 / (1 + square * square);
    }
}

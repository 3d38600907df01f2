namespace Saltgate.RealLocks;

/// <summary>How far the lock model may be off. Its shape is chosen, and its sizes come from runs that were held out.</summary>
internal static class ErrorBand
{
    /// <summary>Nine in ten of the held-out openings lie within this many times <see cref="Shape"/>. From <c>calibrate</c>.</summary>
    public const double Scale = 0.054;

    /// <summary>Twice the RMS error in the salt of the held-out openings without air, as a share of the model's figure.</summary>
    public const double WithoutAir = 0.15;

    /// <summary>Before about this scaled time, the first rush makes any share uncertain.</summary>
    private const double RushTime = 15;

    /// <summary>A sill, flushing and a gap of these sizes each add half to the band.</summary>
    private const double Sill = 0.2, Flushing = 0.1, Gap = 2;

    /// <summary>Half the band about the share kept out.</summary>
    public static double OfShare(in ScaledOpening opening, double breakthrough, double time) => Scale * Shape(opening, breakthrough, time);

    /// <summary>Nothing without air, and widest where the curtain half holds the current.</summary>
    public static double Shape(in ScaledOpening opening, double breakthrough, double time)
    {
        double works = Math.Min(1, opening.Sill / Sill) + Math.Min(1, opening.Flushing / Flushing)
            + Math.Min(1, Math.Abs(opening.Position) / Gap);
        double early = RushTime / (time + RushTime / 4);
        return Math.Sqrt((1 - breakthrough) * (1 + early * early)) * (1 + breakthrough) * (1 + works / 2);
    }
}

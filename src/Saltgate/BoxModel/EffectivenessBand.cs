namespace Saltgate.BoxModel;

/// <summary>Carries the coefficients' 95 % intervals through to E, to first order, taking the separate fits as independent.</summary>
internal static class EffectivenessBand
{
    /// <summary>The share of its margin by which a number is raised to find E's slope. No box loses its meaning by a rise.</summary>
    private const double Nudge = 1e-3;

    /// <summary>A band around each of the values of E that <paramref name="effectiveness"/> finds for a set of boxes.</summary>
    public static Interval[] Around(BoxCoefficients fits, double froude, double densityRatio, Func<Boxes, double[]> effectiveness)
    {
        var boxes = new Boxes(fits, froude, densityRatio);
        double share = froude / (froude + 1);
        Boxes[] nudged =
        [
            boxes with { FreshCellLength = Raised(fits.FreshCellLength.At(share)) },
            boxes with { SaltCellLength = Raised(fits.SaltCellLength.At(share)) },
            boxes with { FreshEntrainment = Raised(fits.FreshEntrainment.At(froude)) },
            boxes with { SaltEntrainment = Raised(fits.SaltEntrainment.At(froude)) },
            boxes with { FreshCurrent = Raised(fits.FreshCurrent) },
            boxes with { SaltCurrent = Raised(fits.SaltCurrent) / Math.Sqrt(densityRatio) },
            boxes with { DischargeCoefficient = Raised(fits.DischargeCoefficient) },
        ];

        double[] centre = effectiveness(boxes), margins = new double[centre.Length];
        foreach (Boxes other in nudged)
        {
            double[] moved = effectiveness(other);
            for (int i = 0; i < centre.Length; i++)
                margins[i] = double.Hypot(margins[i], (moved[i] - centre[i]) / Nudge);
        }

        var bands = new Interval[centre.Length];
        for (int i = 0; i < centre.Length; i++)
            bands[i] = new Interval(centre[i] - margins[i], Math.Min(1, centre[i] + margins[i]));
        return bands;
    }

    private static double Raised(Estimate estimate) => estimate.Value + Nudge * estimate.Margin;
}

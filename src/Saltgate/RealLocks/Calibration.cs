using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Saltgate.RealLocks;

/// <summary>The fast model's coefficients from one set of simulations, and its errors on that set and on two others.</summary>
/// <param name="Coefficients">The least squares in the share kept out, or in E where a run has no such share.</param>
/// <param name="Fit">The errors on the runs that they are fitted to.</param>
/// <param name="Check">The errors on the runs that are held out.</param>
/// <param name="Doors">The salt of a whole opening as the lock cycle gives it, against runs that are also held out.</param>
internal sealed record Calibration(ExchangeCoefficients Coefficients, Errors Fit, Errors Check, IReadOnlyList<DoorError> Doors)
{
    /// <summary>A run's end counts most, and the first rush and a basin's sloshing least, since no lock is designed for them.</summary>
    private const double EndWeight = 1.5, SideWeight = 0.3;

    /// <summary>Raise it when the meaning of this record's JSON changes.</summary>
    public int FormatVersion { get; init; } = 1;

    public static Calibration Of(IReadOnlyList<Observation> fit, IReadOnlyList<Observation> check, IReadOnlyList<Observation> doors)
    {
        ExchangeCoefficients fitted = LeastSquares(fit);
        DoorError AtEnd(Observation end) => new(end.Run, end.Opening.Froude, DoorVolume(end.Opening, fitted, end.Time) / end.Volume - 1);
        return new(fitted, Errors.Of(fit, fitted), Errors.Of(check, fitted), [.. Ends(doors).Select(AtEnd)]);
    }

    /// <summary>V as the lock cycle has it at a plain door, for which the shorter side is the chamber and the other is endless.</summary>
    public static double DoorVolume(ScaledOpening opening, ExchangeCoefficients coefficients, double time)
    {
        double chamber = Math.Min(opening.FreshLength, opening.SaltLength);
        ScaledOpening door = opening.FreshLength == chamber
            ? opening with { SaltLength = double.PositiveInfinity }
            : opening with { FreshLength = double.PositiveInfinity };
        var exchange = new ScreenedExchange(door, coefficients);
        return Yardstick.Scaled(chamber * Math.Tanh(time / (4 * chamber)), exchange.Volume(time), exchange.Free.Volume(time));
    }

    public static IEnumerable<Observation> Ends(IEnumerable<Observation> observations) =>
        observations.GroupBy(each => each.Run).Select(run => run.Last());

    /// <summary>It starts from the coefficients in use, so that those stay on which the runs say nothing.</summary>
    private static ExchangeCoefficients LeastSquares(IReadOnlyList<Observation> observations)
    {
        double[] start = [.. ExchangeCoefficients.Fitted.Named().Select(each => each.Value)];
        if (observations.Count < 3 * start.Length)
            throw new InputException($"{observations.Count} values of E are too few for {start.Length} coefficients. Add runs to the fit.");

        HashSet<Observation> ends = [.. Ends(observations)];
        double[] weights = [.. observations.Select(each =>
            (ends.Contains(each) ? EndWeight : 1) * (each.Time < CheckedRanges.SettledTime || each.Sloshes ? SideWeight : 1))];
        Vector<double> Residuals(ExchangeCoefficients trial) => Vector<double>.Build.DenseOfEnumerable(
            observations.Zip(weights, (each, weight) => weight * (each.ShareError(trial) ?? each.Error(trial))));
        Vector<double> zeros = Vector<double>.Build.Dense(observations.Count);
        IObjectiveModel errors = ObjectiveFunction.NonlinearModel(
            (Vector<double> values, Vector<double> _) => Residuals(ExchangeCoefficients.Of([.. values])), zeros, zeros);
        var search = new LevenbergMarquardtMinimizer(
            initialMu: 1e-2, functionTolerance: 1e-12, stepTolerance: 1e-7, maximumIterations: 200);
        (double[] low, double[] high) = ExchangeCoefficients.Bounds;
        return ExchangeCoefficients.Of([.. search.FindMinimum(errors, start, low, high).MinimizingPoint]);
    }
}

/// <summary>The lock cycle's salt for one opening, over the simulation's, less 1.</summary>
internal sealed record DoorError(string Run, double Froude, double SaltError);

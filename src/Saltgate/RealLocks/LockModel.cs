using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Output;
using Saltgate.Physics;

namespace Saltgate.RealLocks;

/// <summary>
/// The fast model for every regime, from no air to Fr = 4, in a tank or a real lock, and for openings that fill the chamber.
/// It extends the paper's boxes with coefficients that are fitted to Saltgate's own simulations.
/// </summary>
public sealed class LockModel : IPredictionModel
{
    /// <summary>The slip of a request without units: 2 mm bubbles in the paper's 15 cm of water, at σ = 1.025.</summary>
    private const double UsualSlip = 1.05;

    /// <summary>The speed of a free current's front along the floor, over √(g′H).</summary>
    private const double FrontSpeed = 0.46;

    private const double LongestLock = 1e6;

    /// <inheritdoc/>
    public Prediction Predict(PredictionRequest request)
    {
        ScaledOpening opening = OpeningOf(request);
        var exchange = new ScreenedExchange(opening);
        Boxes boxes = exchange.Boxes;
        Moment? wall = double.IsFinite(opening.FreshLength) ? request.Scaled(WallTime(exchange, opening.FreshLength)) : null;
        SteadyState cells = boxes.Steady();
        double steady = 1 - exchange.SteadyFlux / ScreenedExchange.OpenFlux;
        double Layered(double stirred) => double.Lerp(stirred, 0.5, exchange.Breakthrough);
        var prediction = new Prediction
        {
            Model = "lock",
            Source = "the paper's boxes, extended by Saltgate's simulations",
            Froude = request.Froude,
            DensityRatio = request.DensityRatio,
            Regime = exchange.Regime,
            ScaledLength = request.ScaledLength,
            TimeScale = request.Case?.TimeScale,
            AirFlow = request.Case is { } lockCase ? CurtainAir.Of(lockCase) : null,
            AtWall = wall is null ? null : Points(request, opening, [wall])[0],
            Steady = new(steady, Layered(cells.FreshCell), Layered(cells.Curtain), Layered(cells.SaltCell))
            {
                Band = Band(opening, exchange, steady, exchange.Free.Throttle, double.PositiveInfinity),
            },
            Needed = Needed(request, opening),
            Series = Points(request, opening, request.SeriesMoments(wall?.ScaledTime)),
            Warnings = [],
        };
        return prediction with { Warnings = [.. Warnings(request, opening, prediction)] };
    }

    /// <summary>When salt reaches the fresh end wall, with the current that breaks through or with the cell's own.</summary>
    internal static double WallTime(in ScreenedExchange exchange, double freshLength)
    {
        Boxes boxes = exchange.Boxes;
        double stirred = LockLength.Arrival(boxes, Math.Max(freshLength, 2 * boxes.FreshCellLength)).Time
            * Math.Min(1, freshLength / (2 * boxes.FreshCellLength));

        // A current's speed goes as the cube root of the salt that it carries.
        return Math.Min(stirred, freshLength / (FrontSpeed * Math.Cbrt(exchange.Breakthrough)));
    }

    private static ScaledOpening OpeningOf(PredictionRequest request)
    {
        double whole = request.ScaledLength ?? double.PositiveInfinity;
        ScaledOpening opening = request.Case is { } lockCase
            ? ScaledOpening.Of(lockCase)
            : new ScaledOpening(request.Froude, request.DensityRatio, UsualSlip, whole / 2, whole / 2);
        return request.Chamber switch
        {
            Chamber.Fresh => opening with { FreshLength = whole, SaltLength = double.PositiveInfinity },
            Chamber.Salt => opening with { FreshLength = double.PositiveInfinity, SaltLength = whole },
            _ => opening,
        };
    }

    /// <summary>The error in the share kept out, and that of the lock without air, which passes <paramref name="free"/> of V_o.</summary>
    private static Interval Band(in ScaledOpening opening, in ScreenedExchange exchange, double effectiveness, double free, double time)
    {
        double error = free * ErrorBand.OfShare(opening, exchange.Breakthrough, time) + ErrorBand.WithoutAir * (1 - effectiveness);
        return new(effectiveness - error, Math.Min(1, effectiveness + error));
    }

    private static PredictedPoint[] Points(PredictionRequest request, ScaledOpening opening, Moment[] moments)
    {
        var exchange = new ScreenedExchange(opening);
        var cells = new CellSalt(opening, exchange);
        double? unitVolume = request.Case?.VolumeScale;
        return Array.ConvertAll(moments, moment =>
        {
            double time = moment.ScaledTime, volume = exchange.Volume(time);
            double free = exchange.Free.Volume(time) / (ScreenedExchange.OpenFlux * time);
            SaltFractions salt = cells.AdvanceTo(time);
            return new PredictedPoint
            {
                Time = moment.Time,
                ScaledTime = time,
                Effectiveness = time > 0 ? exchange.Effectiveness(time) : null,
                Band = time > 0 ? Band(opening, exchange, exchange.Effectiveness(time), free, time) : null,
                KeptOut = exchange.KeptOut(time),
                InfiltratedVolume = volume * unitVolume,
                FreshCell = salt.FreshCell,
                Curtain = salt.Curtain,
                SaltCell = salt.SaltCell,
            };
        });
    }

    /// <summary>E at the wall time rises with the length, so one root is the shortest lock, with its gate half way.</summary>
    private static NeededLock? Needed(PredictionRequest request, ScaledOpening opening)
    {
        if (request.TargetEffectiveness is not { } target)
            return null;
        PredictionRequest.Targets.Check(target, "target_effectiveness");
        (double Shortfall, double Time) Try(double length)
        {
            var exchange = new ScreenedExchange(opening with { FreshLength = length / 2, SaltLength = length / 2 });
            double time = WallTime(exchange, length / 2);
            return (target - exchange.Effectiveness(time), time);
        }

        double shortest = LockLength.Shortest(new ScreenedExchange(opening).Boxes);
        if (target >= 1 - new ScreenedExchange(opening).SteadyFlux / ScreenedExchange.OpenFlux || !(Try(LongestLock).Shortfall <= 0))
            return null;
        double enough = Try(shortest).Shortfall <= 0 ? shortest : Math.Exp(
            Threshold.Find(logarithm => Try(Math.Exp(logarithm)).Shortfall, Math.Log(shortest), Math.Log(LongestLock), tolerance: 1e-9));
        Moment wall = request.Scaled(Try(enough).Time);
        return new NeededLock(target, enough, enough * request.Case?.Lock.Depth, wall.ScaledTime, wall.Time);
    }

    private static IEnumerable<string> Warnings(PredictionRequest request, ScaledOpening opening, Prediction prediction)
    {
        double end = prediction.Series[^1].ScaledTime;
        double? seconds = prediction.Series[^1].Time;
        LockCase? uncovered = request.Case is null ? null : ScaledOpening.Remainder(request.Case);
        foreach (string warning in PlainBox.Warnings(uncovered).Concat(CheckedRanges.Warnings(opening, end, seconds)))
            yield return warning;
        if (request.Case?.Lock.Depth > CheckedRanges.DeepestMeasured)
            yield return CheckedRanges.Unmeasured;
        if (request.Case is { } lockCase && lockCase.Curtain.SpargerSpan < lockCase.Lock.Width)
            yield return FittedRanges.PartialSparger;
        if (end > prediction.ScaledWallTime * (1 + 1e-9)
            && prediction.Series[^1] is { KeptOut: { } keptOut, Effectiveness: { } effectiveness } && effectiveness - keptOut > 0.05)
        {
            yield return "The salt reaches the far wall, and the lock fills up. E compares with an open lock without end walls, so it "
                + "overstates what the curtain does. Use the share kept out, which compares with this lock without air.";
        }
        if (request.TargetEffectiveness is { } target && prediction.Needed is null)
        {
            yield return $"No length of lock gives E = {Format.Number(target)} at this Froude number: "
                + $"E tends to {Format.Number(prediction.Steady.Effectiveness)}.";
        }
    }
}

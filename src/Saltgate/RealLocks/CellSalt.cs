using Saltgate.BoxModel;

namespace Saltgate.RealLocks;

/// <summary>
/// The salt fractions beside the gate, which go with an <see cref="ScreenedExchange"/> but play no part in it: those of the paper's boxes,
/// half salt where a current runs, and all drawn towards the lock's final mixture as it fills.
/// </summary>
internal sealed class CellSalt(ScaledOpening opening, ScreenedExchange exchange)
{
    private readonly Transient boxes = new(exchange.Boxes);
    private readonly ScreenedExchange endless =
        new(opening with { FreshLength = double.PositiveInfinity, SaltLength = double.PositiveInfinity });

    /// <summary>The fractions at a scaled time, which is not before the last one.</summary>
    public SaltFractions AdvanceTo(double time)
    {
        BoxState stirred = boxes.AdvanceTo(time);
        double Layer(double length) => Math.Min(0.5, exchange.Free.Endless(time) / length);
        double Value(double inBoxes, double inCurrent) =>
            double.Lerp(
                Settled(inBoxes, time, exchange.Stirred, endless.Stirred),
                Settled(inCurrent, time, exchange.Free.Volume, endless.Free.Volume),
                exchange.Breakthrough);
        return new SaltFractions(
            Value(stirred.FreshCell, Layer(exchange.Boxes.FreshCellLength)),
            Value(stirred.Curtain, 0.5),
            Value(stirred.SaltCell, 1 - Layer(exchange.Boxes.SaltCellLength)));
    }

    /// <summary>What is left of the flux, to the power 2/3, is what is left of the differences in salt that drive it.</summary>
    private double Settled(double fraction, double time, Func<double, double> volume, Func<double, double> endlessVolume)
    {
        if (volume(time) == endlessVolume(time))
            return fraction;
        double later = time * 1.001, flux = (volume(later) - volume(time)) / (endlessVolume(later) - endlessVolume(time));
        double passed = exchange.Free.Capacity(time);
        double mixture = opening.FreshLength <= opening.SaltLength ? passed / opening.FreshLength : 1 - passed / opening.SaltLength;
        return double.Lerp(mixture, fraction, Math.Pow(flux > 0 ? Math.Min(flux, 1) : 0, 2.0 / 3));
    }
}

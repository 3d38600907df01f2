using Saltgate.RealLocks;

namespace Saltgate.Operation;

/// <summary>What a door's air flow comes to in one opening.</summary>
/// <param name="Opening">Its numbers, with the difference in salinity across the door as it opens.</param>
/// <param name="ScaledTime">Its duration over √(H/g′).</param>
/// <param name="Duration">The same in seconds.</param>
/// <param name="Crossings">τ = ct/2L, with libzsf's speed c of a free current.</param>
/// <param name="FreeCrossings">The part of that before libzsf's current meets the screen.</param>
internal readonly record struct ScreenEffect(
    ScaledOpening Opening, double ScaledTime, double Duration, double Crossings, double FreeCrossings)
{
    public bool IsChecked => CheckedRanges.Holds(Opening, ScaledTime);

    /// <summary>The η that keeps out the same share in libzsf without flushing. Above 1, the air stirs in more than it stops.</summary>
    public double Factor
    {
        get
        {
            var exchange = new ScreenedExchange(Opening);
            double chamber = exchange.Free.Capacity(ScaledTime), free = Math.Tanh(FreeCrossings);
            double share = Yardstick.Scaled(
                Math.Tanh(Crossings), exchange.Volume(ScaledTime) / chamber, exchange.Free.Volume(ScaledTime) / chamber);
            return Crossings > FreeCrossings && free < 1
                ? Math.Atanh(Math.Clamp((share - free) / (1 - free), 0, Math.BitDecrement(1.0))) / (Crossings - FreeCrossings)
                : 1;
        }
    }
}

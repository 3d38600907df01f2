using Saltgate.Cases;
using Saltgate.Output;

namespace Saltgate.RealLocks;

/// <summary>What the lock model expects a simulation to give, with half of each band.</summary>
/// <param name="Volume">The salt water that enters, in m³.</param>
/// <param name="VolumeError">Its band.</param>
/// <param name="KeptOut">The share of the salt without air.</param>
/// <param name="KeptOutError">Its band.</param>
internal sealed record Expectation(double Volume, double VolumeError, double KeptOut, double KeptOutError)
{
    /// <summary>By a time in seconds from the door's first movement. Null where the model does not cover the case.</summary>
    public static Expectation? Of(LockCase lockCase, double seconds)
    {
        double time = (seconds - lockCase.DoorOpeningTime / 2) / lockCase.TimeScale;
        if (!(time > 0) || ScaledOpening.Uncovered(lockCase) is not [])
            return null;
        var opening = ScaledOpening.Of(lockCase);
        var exchange = new ScreenedExchange(opening);
        double unit = lockCase.VolumeScale, volume = unit * exchange.Volume(time);
        double error = ErrorBand.OfShare(opening, exchange.Breakthrough, time);
        return exchange.KeptOut(time) is { } share
            ? new(volume, error * unit * exchange.Free.Volume(time) + ErrorBand.WithoutAir * volume, share, error)
            : null;
    }

    public string OnVolume(double simulated) =>
        $"The fast model expected {Format.Number(Volume)} ± {Format.Number(VolumeError, 2)} m³. {Verdict(simulated - Volume, VolumeError)}";

    public string OnShare(double simulated) =>
        $"The fast model expected to keep out {Format.Fixed(100 * KeptOut, 0)} ± {Format.Percent(KeptOutError)}. "
        + Verdict(KeptOut - simulated, KeptOutError);

    private static string Verdict(double excessSalt, double band) => Math.Abs(excessSalt) <= band
        ? "The simulation agrees with it."
        : $"The simulation lets in {(excessSalt > 0 ? "more" : "less")} salt than that band allows.";
}

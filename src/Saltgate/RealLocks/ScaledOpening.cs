using Saltgate.Cases;
using Saltgate.Physics;

namespace Saltgate.RealLocks;

/// <summary>The numbers that decide one door opening. H is the depth beside any sill.</summary>
/// <param name="Froude">Fr = (g q)^(1/3) / √(g′H), with q averaged over the depth.</param>
/// <param name="DensityRatio">σ.</param>
/// <param name="Slip">The bubbles' rise speed in still water, over √(g′H): about 1 in a tank, and 0.1 to 0.5 in a real lock.</param>
/// <param name="FreshLength">From the gate to the fresh end wall, over H. Infinite for an approach.</param>
/// <param name="SaltLength">The same on the salt side.</param>
internal readonly record struct ScaledOpening(double Froude, double DensityRatio, double Slip, double FreshLength, double SaltLength)
{
    /// <summary>A raised floor that is longer than this many depths is no sill.</summary>
    private const double LongestSill = 2;

    /// <summary>The height of a sill under the gate, over H.</summary>
    public double Sill { get; init; }

    /// <summary>The flow of fresh water towards the salt side, over W H √(g′H).</summary>
    public double Flushing { get; init; }

    /// <summary>From the gate to the screen, over H. Negative on the fresh side.</summary>
    public double Position { get; init; }

    /// <summary>The scaled time for which the door is open before the air starts.</summary>
    public double Delay { get; init; }

    /// <summary>A door that slides counts as open from half way.</summary>
    public static ScaledOpening Of(LockCase lockCase)
    {
        (LockGeometry box, Curtain curtain) = (lockCase.Lock, lockCase.Curtain);
        double scale = Math.Sqrt(lockCase.ReducedGravity * box.Depth), sill = SillOf(box)?.Floor ?? 0;
        double rise = lockCase.Water.DragOn(curtain.BubbleDiameter, curtain.DragInUse).TerminalSlip;
        double froude = box.FloorAt(curtain.Position) == 0 ? lockCase.Froude
            : LinePlume.Velocity(lockCase.FreeAirFlow * lockCase.Air.MeanVolumeOfFreeAir / box.Width) / scale;
        return new ScaledOpening(froude, lockCase.DensityRatio, rise / scale, box.FreshLength / box.Depth, box.SaltLength / box.Depth)
        {
            Sill = sill / box.Depth,
            Flushing = lockCase.FlushingDischarge / (box.Width * box.Depth * scale),
            Position = curtain.AirFlow > 0 ? curtain.Position / box.Depth : 0,
            Delay = curtain is { AirFlow: > 0, Schedule: [{ Share: 1 } start] }
                ? Math.Max(0, start.Time - lockCase.DoorOpeningTime / 2) / lockCase.TimeScale
                : 0,
        };
    }

    /// <summary>The case without all that these numbers stand for. What then sets it apart from a plain box is not covered.</summary>
    public static LockCase Remainder(LockCase lockCase) => lockCase with
    {
        Lock = lockCase.Lock with { Sections = [.. lockCase.Lock.Sections.Where(section => section != SillOf(lockCase.Lock))] },
        Curtain = lockCase.Curtain with
        {
            Position = 0,
            Schedule = lockCase.Curtain.Schedule is [{ Share: 1 }] ? [] : lockCase.Curtain.Schedule,
        },
        FlushingDischarge = 0,
    };

    /// <summary>What the lock model lacks of a simulated case. It takes a sliding door as open from half way.</summary>
    public static string[] Uncovered(LockCase lockCase) => PlainBox.Departures(Remainder(PlainBox.Sudden(lockCase)));

    private static LockSection? SillOf(LockGeometry box) => box.Sections.FirstOrDefault(section =>
        section is { Floor: > 0, From: <= 0, To: >= 0 } && (section.Width ?? box.Width) == box.Width
        && section.To - section.From <= LongestSill * box.Depth);
}

namespace Saltgate.Cases;

/// <summary>The lock that the paper's model knows: one box of two mixed waters, with one steady curtain at a gate that vanishes.</summary>
internal static class PlainBox
{
    /// <summary>The keys by which a case is something else.</summary>
    public static string[] Departures(LockCase lockCase)
    {
        (bool Departs, string Key)[] facts =
        [
            (lockCase.Lock.Sections.Any(each => each.Floor != 0 || (each.Width ?? lockCase.Lock.Width) != lockCase.Lock.Width),
                "a sill, pit or other width (lock.sections)"),
            (lockCase.Water.FreshProfile.Count + lockCase.Water.SaltProfile.Count > 0, "layered water (fresh_profile, salt_profile)"),
            (lockCase.Curtain is { AirFlow: > 0, Position: not 0 }, "a curtain away from the gate (curtain.position)"),
            (lockCase.Curtain is { AirFlow: > 0, Schedule.Count: > 0 }, "air that changes (curtain.schedule)"),
            (lockCase.OtherCurtains.Any(curtain => curtain.HasAir), "further curtains (curtains)"),
            (lockCase.DoorOpeningTime > 0, "a door that slides (door.opening_time)"),
            (lockCase.FlushingDischarge > 0, "flushing (flushing.discharge)"),
        ];
        return [.. facts.Where(fact => fact.Departs).Select(fact => fact.Key)];
    }

    /// <summary>The case with a door that vanishes when it would be half open, and with its times counted from then.</summary>
    public static LockCase Sudden(LockCase lockCase) => lockCase with
    {
        DoorOpeningTime = 0,
        Curtain = lockCase.Curtain with
        {
            Schedule = [.. lockCase.Curtain.Schedule.Select(entry => entry with { Time = entry.Time - lockCase.DoorOpeningTime / 2 })],
        },
    };

    /// <summary>The sentence that says so, if there is anything to say.</summary>
    public static string[] Warnings(LockCase? lockCase) => lockCase is not null && Departures(lockCase) is [_, ..] departures
        ? [$"The model does not cover this lock. It answers without {string.Join(", ", departures)}. Simulate the case."]
        : [];
}

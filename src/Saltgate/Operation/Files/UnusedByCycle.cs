using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Output;

namespace Saltgate.Operation.Files;

/// <summary>Names the keys of a lock's description that would change a cycle, a log or a design, and that these do not use.</summary>
internal sealed class UnusedByCycle(LockDescription description, OperationCase operation)
{
    private readonly LockParameters parameters = operation.Parameters;

    public IEnumerable<string> Warnings() => [.. Displaced().Distinct(), .. Gate(), .. Curtain(), .. Unmodelled()];

    private static string Unused(TomlValue value, string reason) => $"{value.Place}: {value.Key} is not used here. {reason}";

    /// <summary>A tank may be the opening at either door, with that door's depth and flushing, and the chamber's density.</summary>
    private IEnumerable<string> Displaced()
    {
        foreach (Parameter parameter in Parameter.All.Where(each => each.Name != "lock_length"))
        {
            if (operation.Described(parameter.Name, description) is not var (source, value)
                || operation.SourceOf(parameter.Name) is not { IsOverride: false } own || own == source
                || source.Key.EndsWith("_density", StringComparison.Ordinal))
            {
                continue;
            }

            double?[] agreeing = parameter.Name switch
            {
                "lock_bottom" => [parameters.LockBottom, parameters.HeadLake - parameters.DepthAt(Side.Sea)],
                "temperature_lake" or "temperature_sea" => [parameters.TemperatureLake, parameters.TemperatureSea],
                _ when source.Key == CaseKeys.FlushingDischarge.Key =>
                    [parameters.FlushingDischargeHighTide, parameters.FlushingDischargeLowTide],
                _ => [parameter.Get(parameters)],
            };
            if (!agreeing.Any(each => parameters.AreNear(each!.Value, value())))
                yield return Unused(source, $"{own.Key} says otherwise, and goes before it.");
        }
    }

    /// <summary>One of the two sides of a gate that the case places is the chamber, and the other its approach.</summary>
    private IEnumerable<string> Gate()
    {
        if (description is { FreshLength: { } fresh, Length: { } whole }
            && !parameters.AreNear(parameters.LockLength, fresh) && !parameters.AreNear(parameters.LockLength, whole - fresh))
        {
            yield return $"The chamber is taken as {Format.Number(parameters.LockLength, 5)} m long, while the gate in [lock] has "
                + $"{Format.Number(fresh, 5)} m and {Format.Number(whole - fresh, 5)} m on its two sides. Check operation.lock_length.";
        }
    }

    private IEnumerable<string> Curtain()
    {
        TomlValue first = description.Curtains.Tables[0];
        if (description.Curtains.Air is { } air && !Parameter.All.Any(each => operation.SourceOf(each.Name) == air))
            yield return Unused(air, "The air of [curtain] counts only at a door that has no screen of its own in [operation].");
        if (CaseKeys.BubbleDiameter.In(first) is double diameter and (< AirScreen.SmallestBubble or > AirScreen.LargestBubble))
        {
            yield return $"A door's screen is taken to make bubbles of {Format.Number(1000 * AirScreen.BubbleDiameter)} mm. "
                + $"Only predict and simulate use the {Format.Number(1000 * diameter)} mm of curtain.bubble_diameter.";
        }
        if (CaseKeys.Position.In(first) is { } position and not 0
            && !Sides.Both.Any(side => parameters.AreNear(Math.Abs(parameters.ScreenDistanceAt(side)), Math.Abs(position))))
        {
            yield return Unused(
                first.Require(CaseKeys.Position.Name), "Give distance_door_bubble_screen_sea or _lake under [operation].");
        }
        if (CaseKeys.SpargerSpan.In(first) < parameters.LockWidth)
            yield return Unused(first.Require(CaseKeys.SpargerSpan.Name), "A door's screen spans the whole width.");
        if (first[CaseKeys.Schedule.Name] is { Items: not [] } schedule)
            yield return Unused(schedule, "A door's screen blows all its air until the door is shut. To start it late, give air_delay.");
        if (description.Curtains.Tables is [_, var second, ..])
            yield return $"{second.Place}: only the first of the [[curtains]] is used here, since a door has one screen.";
    }

    private IEnumerable<string> Unmodelled()
    {
        bool IsSill(LockSection section) =>
            section.Width is null && Sides.Both.Any(side => parameters.AreNear(parameters.SillHeightAt(side), section.Floor));
        if (!description.Sections.All(IsSill))
        {
            yield return Unused(
                description.Document.Find(CaseKeys.Sections)!, "For a sill at a door, give sill_height_sea or _lake under [operation].");
        }
        foreach (PairsKey profile in new[] { CaseKeys.FreshProfile, CaseKeys.SaltProfile })
        {
            if (description.Document.Find(profile.Key) is { Items: not [] } given)
                yield return Unused(given, "The lock cycle takes each water as mixed over the depth.");
        }
    }
}

using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Operation;
using Saltgate.Operation.Files;
using Saltgate.Output;

namespace Saltgate.Files;

/// <summary>The gate of the tank in <c>[lock]</c>, and what of <c>[operation]</c> that tank leaves out.</summary>
internal static class TankView
{
    private const string Remedy = "To open a door of that lock, add --door sea or --door lake.";

    public static Opening Opening(LockFile file)
    {
        if (file.IsOperated && file.Description.Curtains.Air is null && file.Description.IsWholeTank)
        {
            throw file.Document.Refuse(CaseKeys.AirFlow.Key, "This key is missing. Give air_flow (0 for no curtain) or froude under "
                + "[curtain]. For a door of the lock in [operation], add --door sea or --door lake.");
        }

        LockCase tank = file.Description.Tank();
        return new Opening(tank, null, file.IsOperated ? Warnings(file, tank) : []);
    }

    /// <summary>The doors that a gate can stand for: the sea door has the chamber on its fresh side.</summary>
    public static Side[] DoorsOf(double length, double freshLength, LockParameters parameters) =>
        [.. Sides.Both.Where(side => parameters.AreNear(parameters.LockLength, side == Side.Sea ? freshLength : length - freshLength))];

    private static string[] Warnings(LockFile file, LockCase tank)
    {
        OperationCase operation;
        try
        {
            operation = file.Operation;
        }
        catch (InputException error)
        {
            return [$"[operation] is not used here, and has a fault. {error.Message}"];
        }

        LockGeometry box = tank.Lock;
        if (DoorsOf(box.Length, box.FreshLength, operation.Parameters).Select(side => Unused(tank, operation, side)).ToArray()
            is [_, ..] candidates)
        {
            return candidates.MinBy(keys => keys.Length) is [var first, ..] unused
                ? [$"{first.Place}: the tank of [lock] does not have {string.Join(", ", unused.Select(key => key.Key))}. {Remedy}"]
                : [];
        }

        string gate = operation.Parameters.AreNear(operation.Parameters.LockLength, box.Length)
            ? $"The gate stands {(box.FreshLength == box.SaltLength ? "in the middle of" : "inside")} the chamber"
            : $"Neither side of the gate is the chamber of {Format.Number(operation.Parameters.LockLength, 5)} m";
        IEnumerable<string> keys = file.Document.Root.Table(OperationCase.Table).Members!.Keys;
        return [$"{gate}, and [operation] is not used: {string.Join(", ", keys)}. {Remedy}"];
    }

    private static TomlValue[] Unused(LockCase tank, OperationCase operation, Side side)
    {
        LockParameters given = operation.Parameters;
        bool Differ(double first, double second) => Math.Abs(first - second) > 1e-4 * Math.Max(Math.Abs(first), Math.Abs(second));
        bool DiffersInWater(double density, double salinity) => Math.Abs(density - given.DensityOf(salinity)) > 0.05;
        (double inside, double outside) = side == Side.Sea
            ? (tank.Water.FreshDensity, tank.Water.SaltDensity)
            : (tank.Water.SaltDensity, tank.Water.FreshDensity);
        double sill = given.SillHeightAt(side), openTime = given.OpenTimeAt(side);
        string name = side.Name();

        // A door that vanishes for the open time stands for one that slides.
        bool otherTime = tank.Run.Duration is not { } duration || Differ(duration - tank.DoorOpeningTime / 2, openTime);
        (bool Differs, string[] Names)[] facts =
        [
            (Differ(tank.Lock.Width, given.LockWidth), ["lock_width"]),
            (Differ(tank.Lock.Depth, given.DepthAt(side)), ["lock_bottom", $"head_{name}"]),
            (DiffersInWater(outside, given.SalinityAt(side)), [$"salinity_{name}", $"temperature_{name}"]),
            (given.SalinityLock is { } chamber && DiffersInWater(inside, chamber), ["salinity_lock"]),
            (sill > 0 && tank.Lock.Sections.All(section => Differ(section.Floor, sill)), [$"sill_height_{name}"]),
            (tank.HasAir && Differ(Math.Abs(tank.Curtain.Position), Math.Abs(given.ScreenDistanceAt(side))),
                [$"distance_door_bubble_screen_{name}"]),
            (Differ(tank.FreeAirFlow, AirScreen.FreeAirFlow(given, side)), [$"air_flow_{name}", $"air_flow_at_depth_{name}"]),
            (given.FactorAt(side) != 1, [$"density_current_factor_{name}"]),
            (Differ(tank.FlushingDischarge, given.FlushingDischarge), [given.FlushingName]),
            (otherTime, [Parameter.OpenTime, Parameter.OpenShare, "num_cycles"]),
            (otherTime && Differ(tank.DoorOpeningTime, given.DoorTimeToOpen), ["door_time_to_open"]),
        ];
        return
        [
            .. facts.Where(fact => fact.Differs).SelectMany(fact => fact.Names).Select(operation.SourceOf).OfType<TomlValue>()
                .Where(source => source.Key.StartsWith(OperationCase.Table, StringComparison.Ordinal)),
        ];
    }
}

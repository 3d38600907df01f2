using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Operation;
using Saltgate.Operation.Files;
using Saltgate.Output;

namespace Saltgate.Files;

/// <summary>A <see cref="DoorOpening"/> of the lock in <c>[operation]</c>, with what the file's other tables add to it.</summary>
internal sealed class DoorView(LockFile file, Side side)
{
    /// <summary>To hold a low sill, cells are made smaller than usual by this factor at most. That costs 16 times as much.</summary>
    private const double FinestUnasked = 2;

    private readonly LockDescription description = file.Description;
    private readonly OperationCase operation = file.Operation;
    private readonly List<string> warnings = [];

    private string SillName => $"sill_height_{side.Name()}";

    public Opening Opening(bool toSimulate)
    {
        LockParameters parameters = operation.Parameters;
        operation.Require(parameter => parameter.InLog, file.Document);
        warnings.AddRange(operation.Defaults(_ => true));
        Unused(Parameter.Tide, parameters.TidalRange > 0, "One opening has one level. Set head_sea to the one that you want.");
        Unused(
            $"density_current_factor_{side.Name()}", parameters.FactorAt(side) != 1, "A factor is no curtain. Give the door's air flow.");

        double? openTime = OpenTime();
        LockCase opening = operation.Located(() => new DoorOpening(parameters, side, openTime)).Case;
        if (!toSimulate)
        {
            double duration = openTime ?? parameters.OpenTimeAt(side);
            opening = PlainBox.Sudden(opening) with { Run = opening.Run with { Duration = duration } };
        }

        try
        {
            opening = WithRun(WithCurtains(WithSurroundings(opening)), toSimulate);
            opening.Validate();
            return new Opening(opening, side, warnings);
        }
        catch (InputException error)
        {
            throw Located(error);
        }
    }

    /// <summary>An opening at any level and air flow, with the file's sections, profiles, bubbles and grid. It keeps its time.</summary>
    public LockCase Around(DoorOpening opening)
    {
        try
        {
            LockCase laid = WithRun(WithCurtains(WithSurroundings(opening.Case)), toSimulate: true);
            RunSettings own = opening.Case.Run;
            double? strip = laid.Run.StripWidth is { } given ? Math.Max(given, own.StripWidth ?? laid.Lock.Width) : null;
            laid = laid with { Run = laid.Run with { Duration = own.Duration, StripWidth = strip < laid.Lock.Width ? strip : null } };
            laid.Validate();
            return laid;
        }
        catch (InputException error)
        {
            throw Located(error);
        }
    }

    /// <summary>Sections, profiles and positions are measured from a gate, so they belong to the door that this gate is.</summary>
    private bool GateIsOtherDoor() =>
        description is { Length: { } length, FreshLength: { } fresh }
        && TankView.DoorsOf(length, fresh, operation.Parameters) is [var only] && only != side;

    /// <summary>The open time for a run's own duration, so that the approach is long enough for that too.</summary>
    private double? OpenTime()
    {
        LockParameters parameters = operation.Parameters;
        if (description.Run.Duration is not { } duration)
            return null;
        double usual = parameters.OpenTimeAt(side), sliding = parameters.DoorTimeToOpen / 2;
        if (file.Document.Find(CaseKeys.Duration.Key) is { IsOverride: false } typed
            && !parameters.AreNear(duration, usual) && !parameters.AreNear(duration, usual + sliding))
        {
            warnings.Add($"{typed.Place}: run.duration is {Format.Duration(duration)}, while the {side.Name()} door stands open for "
                + $"{Format.Duration(usual)}. " + (OwnsDuration() ? "Leave it out to follow the door." : "The door's time is used."));
        }
        return OwnsDuration() ? duration : null;
    }

    private LockCase WithSurroundings(LockCase opening)
    {
        opening = opening with
        {
            Lock = opening.Lock with { Name = $"{description.Name ?? "Lock"}, {side.Name()} door" },
            Water = opening.Water with { Viscosity = description.Viscosity },
        };
        if (GateIsOtherDoor())
        {
            foreach (string key in new[] { CaseKeys.Sections, CaseKeys.FreshProfile.Key, CaseKeys.SaltProfile.Key })
                BelongsToOtherDoor(file.Document.Find(key));
            return opening;
        }

        List<LockSection> sections = [.. description.Sections];
        foreach (LockSection sill in opening.Lock.Sections)
        {
            bool isDescribed = sections.Exists(section => operation.Parameters.AreNear(section.Floor, sill.Floor));
            bool isCovered = sections.Exists(section => section.From < sill.To && sill.From < section.To);
            Unused(SillName, isCovered && !isDescribed, "One of lock.sections lies under the door, and goes before it.");
            if (!isDescribed && !isCovered)
                sections.Add(sill);
        }
        return opening with
        {
            Lock = opening.Lock with { Sections = sections },
            Water = opening.Water with { FreshProfile = description.FreshProfile, SaltProfile = description.SaltProfile },
        };
    }

    /// <summary>The first curtain is the door's screen, and blows what the lock cycle has it blow.</summary>
    private LockCase WithCurtains(LockCase opening)
    {
        Curtain screen = opening.Curtain;
        if (screen.AirFlow == 0 && description.Curtains.Air is { } air && !operation.ScreenedDoors.Contains(side))
            warnings.Add($"{air.Place}: {air.Key} is not blown here, since {OperationCase.DoorsKey} gives this door no screen.");

        LockCase laid = description.Curtains.LaidIn(
            opening with { Run = new RunSettings { CellSize = CellSize(opening.Lock, toSimulate: false) } }, screen);
        Curtain first = laid.Curtain with { AirFlow = screen.AirFlow, Basis = screen.Basis };
        Unused("air_delay", screen.Schedule.Count * first.Schedule.Count > 0, "The curtain's own schedule goes before it.");
        first = first.Schedule.Count > 0 ? first : first with { Schedule = screen.Schedule };
        if (!GateIsOtherDoor())
        {
            Unused(
                $"distance_door_bubble_screen_{side.Name()}", screen.Position != 0 && first.Position != screen.Position,
                "The curtain's own position goes before it.");
            return opening with { Curtain = first, OtherCurtains = operation.ScreenedDoors.Contains(side) ? laid.OtherCurtains : [] };
        }

        BelongsToOtherDoor(description.Curtains.Tables[0][CaseKeys.Position.Name]);
        BelongsToOtherDoor(description.Curtains.Tables.ElementAtOrDefault(1));
        return opening with { Curtain = first with { Position = screen.Position } };
    }

    private LockCase WithRun(LockCase opening, bool toSimulate)
    {
        RunSettings given = description.Run;
        double? strip = opening.Curtains.Any(each => each.SpargerSpan is not null) ? null : RunSettings.StripFor(opening.Lock);
        double duration = description.Run.Duration is { } own && OwnsDuration() ? own : opening.Run.Duration!.Value;
        return opening with
        {
            Run = given with
            {
                CellSize = CellSize(opening.Lock, toSimulate),
                MaxCellLength = (toSimulate ? given.MaxCellLength : null) ?? opening.Run.MaxCellLength,
                StripWidth = toSimulate ? given.StripWidth ?? strip : null,
                Duration = duration,
            },
            Output = description.Output with { Interval = description.Output.Interval ?? opening.Output.Interval },
        };
    }

    /// <summary>A file that places its gate has timed its run for that tank.</summary>
    private bool OwnsDuration() => file.Document.Find(CaseKeys.Duration.Key) is { IsOverride: true } || description.FreshLength is null;

    /// <summary>A prediction needs no grid, so any will do that holds the sections.</summary>
    private double CellSize(LockGeometry box, bool toSimulate)
    {
        double fitting = RunSettings.CellFor(box, RunSettings.DefaultCellsInDepth), usual = box.Depth / RunSettings.DefaultCellsInDepth;
        return toSimulate ? description.Run.CellSize ?? Math.Max(fitting, usual / FinestUnasked) : fitting;
    }

    private void Unused(string parameter, bool matters, string reason)
    {
        if (matters && operation.SourceOf(parameter) is { } source)
            warnings.Add($"{source.Place}: {source.Key} is not used here. {reason}");
    }

    private void BelongsToOtherDoor(TomlValue? value)
    {
        if (value is not null)
            warnings.Add($"{value.Place}: {value.Key} is not used here. The gate in [lock] makes it the {side.Opposite().Name()} door's.");
    }

    /// <summary>What came from [operation] is refused by the key that it has there.</summary>
    private InputException Located(InputException error)
    {
        int ownSections = GateIsOtherDoor() ? 0 : description.Sections.Count;
        string? parameter = error.Key switch
        {
            { } key when key.StartsWith(SectionCheck.KeyOf(ownSections) + ".", StringComparison.Ordinal) => SillName,
            { } key when key == CaseKeys.Position.Key && file.Document.Find(key) is null => $"distance_door_bubble_screen_{side.Name()}",
            { } key when key == CaseKeys.FlushingDischarge.Key => operation.Parameters.FlushingName,
            _ => null,
        };
        return parameter is not null && operation.SourceOf(parameter) is { } source
            ? source.Refuse(error.Message[(error.Key!.Length + 2)..])
            : file.Document.Locate(error);
    }
}

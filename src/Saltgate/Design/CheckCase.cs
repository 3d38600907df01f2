using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Operation;
using Saltgate.Operation.Files;
using Saltgate.Output;
using Saltgate.RealLocks;

namespace Saltgate.Design;

/// <summary>One opening of a design's steady cycle, as a case for the simulation.</summary>
/// <param name="Door">"lake" or "sea".</param>
/// <param name="Case">The chamber as that door opens, and an approach beyond it.</param>
/// <param name="Design">What it checks.</param>
internal sealed record CheckCase(string Door, LockCase Case, DesignCase Design)
{
    /// <summary>Of a longer opening, the first half hour is checked. The cost grows with the square of the time.</summary>
    public const double Longest = 1800;

    /// <summary>A sill that is lower than this share of the depth would need too fine a grid, and is left out.</summary>
    private const double LowestSill = 1.0 / 30;

    /// <summary>The opening at the sea door, or at the lake door if only that has a screen.</summary>
    public static CheckCase Of(DesignCase design, double airFlow)
    {
        Side side = design.Sides[^1];
        DoorOpening opening = OpeningOf(design, design.Lock, side, airFlow, Math.Min(design.Lock.OpenTimeAt(side), Longest));
        LockCase named = opening.Case with { Lock = opening.Case.Lock with { Name = $"{design.Name ?? "Lock"}, {side.Name()} door" } };
        named.Validate();
        return new CheckCase(side.Name(), named, design);
    }

    /// <summary>A door's opening in the steady cycle of a lock that has the design's screens.</summary>
    public static DoorOpening OpeningOf(DesignCase design, LockParameters level, Side side, double airFlow, double openTime)
    {
        LockParameters parameters = level.WithScreens(design.Sides, airFlow) with { SalinityLock = null };
        if (parameters.SillHeightAt(side) < LowestSill * parameters.DepthAt(side))
            parameters = side == Side.Sea ? parameters with { SillHeightSea = 0 } : parameters with { SillHeightLake = 0 };
        return new DoorOpening(parameters, side, openTime);
    }

    /// <summary>The lock's operation goes with it, so that cycle, lockages and design read the same lock from this file.</summary>
    public string ToToml() => new TomlWriter()
        .Comment($"One opening of the {Door} door at the sea's mean level, to check a design: the chamber, and an approach.")
        .Comment(Expectation.Of(Case, Case.Run.Duration!.Value) is { } expected
            ? $"The fast model expects an infiltrated_volume of {Format.Number(expected.Volume)} m³ at the end, with "
                + $"{Format.Percent(expected.KeptOut)} kept out. Ships are in neither."
            : "The fast model expects no salt to pass.")
        + CaseFile.ToToml(Case)
        + new TomlWriter().Operation(Design.Lock with { SalinityLock = null }).Table("design").Value("doors", Design.Doors);
}

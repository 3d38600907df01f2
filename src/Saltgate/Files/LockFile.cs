using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Operation;
using Saltgate.Operation.Files;

namespace Saltgate.Files;

/// <summary>
/// The one lock of a case file, of which an opening, a cycle, a log and a design are views. Bad input is an
/// <see cref="InputException"/> that names the file, line and key, thrown by the first view that needs the value.
/// </summary>
public sealed class LockFile
{
    internal LockFile(TomlDocument document) => Description = new LockDescription(document);

    /// <summary>The lock as it is worked, for <see cref="SteadyCycle"/> and <see cref="LockChamber"/>. Each call gives a copy.</summary>
    public LockParameters Parameters => Operation.Parameters with { };

    internal LockDescription Description { get; }

    internal TomlDocument Document => Description.Document;

    internal OperationCase Operation => field ??= OperationCase.Of(Description);

    /// <summary>Whether the file says anything under <c>[operation]</c>.</summary>
    internal bool IsOperated => Document.Root[OperationCase.Table] is { Members.Count: > 0 };

    /// <summary>Reads a case file, in UTF-8, UTF-16 or Windows-1252.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">Values that replace the file's, each as "table.key=value".</param>
    public static LockFile Read(string path, IEnumerable<string>? overrides = null) => new(TomlDocument.Read(path, overrides));

    /// <summary>Reads the text of a case file.</summary>
    /// <param name="text">The TOML.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="overrides">Values that replace the text's, each as "table.key=value".</param>
    public static LockFile Parse(string text, string name = "case", IEnumerable<string>? overrides = null) =>
        new(TomlDocument.Parse(text, name, overrides));

    /// <summary>One opening, validated, to simulate.</summary>
    /// <param name="door">
    /// A door of the lock in <c>[operation]</c>. By default that of <c>door.side</c>, or else the gate of the tank in <c>[lock]</c>.
    /// A file without a whole tank opens its sea door, or its lake door if only that has air.
    /// </param>
    public Opening ToSimulate(Side? door = null) => Open(door, toSimulate: true);

    /// <summary>The same for the fast models, in which a real lock's door vanishes at once when it would be half open.</summary>
    /// <param name="door">As for <see cref="ToSimulate"/>.</param>
    public Opening ToPredict(Side? door = null) => Open(door, toSimulate: false);

    /// <inheritdoc cref="DoorView.Around"/>
    internal LockCase Around(DoorOpening opening, Side door) => new DoorView(this, door).Around(opening);

    /// <summary>The door that is opened where none is named.</summary>
    internal Side UsualDoor() =>
        Operation.ScreenedDoors is [var only] && !Operation.Parameters.HasAir(only.Opposite()) ? only
        : Operation.Parameters.HasAir(Side.Lake) && !Operation.Parameters.HasAir(Side.Sea) ? Side.Lake
        : Side.Sea;

    private Opening Open(Side? door, bool toSimulate)
    {
        Opening opening = Choose(door, toSimulate);
        return opening with { Warnings = [.. Slips.ThousandsPoints(Document.Root).Union(opening.Warnings)] };
    }

    private Opening Choose(Side? door, bool toSimulate)
    {
        if ((door ?? Document.Find(CaseKeys.DoorSide)?.Choice<Side>()) is { } named)
            return new DoorView(this, named).Opening(toSimulate);
        if (!IsOperated || (Description.IsWholeTank && (Description.Curtains.Air is not null || !Operation.Parameters.BlowsAir)))
            return TankView.Opening(this);

        // A tank with a key missing is a slip, unless [operation] has what is missing.
        if (Operation.Defaults(parameter => parameter.InLog) is not [])
            return TankView.Opening(this);
        Side side = UsualDoor();
        Opening opening = new DoorView(this, side).Opening(toSimulate);
        string choice = $"This opens the {side.Name()} door of [operation]'s lock. For the other, add --door {side.Opposite().Name()}.";
        return opening with { Warnings = [choice, .. opening.Warnings] };
    }
}

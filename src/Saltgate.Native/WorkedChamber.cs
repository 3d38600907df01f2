using Saltgate.Operation;
using Saltgate.RealLocks;

namespace Saltgate.Native;

/// <summary>A chamber with the parameters that carry over from phase to phase, and the kinds of warning that it has given.</summary>
internal sealed class WorkedChamber(LockParameters parameters)
{
    private readonly HashSet<string> told = [];

    public LockChamber Chamber { get; } = new(parameters);

    public (Transports Crossed, List<string> Warnings) Step(Routine phase, double duration, NamedValues changes)
    {
        LockParameters next = parameters with { };
        List<string> missing = [];
        for (int index = 0; index < changes.Count; index++)
        {
            (Parameter parameter, double value) = changes[index];
            if (!double.IsNaN(value))
                NamedValues.Set(next, parameter, value);
            else if (Counts(parameter.Name, phase))
                missing.Add(parameter.Name);
        }

        double headBefore = Chamber.Head;
        Transports crossed = Chamber.Step(phase, duration, next);
        parameters = next;
        return (crossed, [.. NewWarnings(phase, missing, Chamber.Head != headBefore)]);
    }

    /// <summary>Logs leave the ships' cells empty in all rows but that of the door by which they enter.</summary>
    private static bool Counts(string name, Routine phase) => name switch
    {
        "ship_volume_lake_to_sea" => phase == Routine.OpenLakeDoor,
        "ship_volume_sea_to_lake" => phase == Routine.OpenSeaDoor,
        _ => true,
    };

    private IEnumerable<string> NewWarnings(Routine phase, List<string> missing, bool levelMoved)
    {
        foreach (string name in missing.Where(told.Add))
            yield return $"{name} is NaN, so its last value holds.";
        if (parameters.TidalRange > 0 && told.Add("tide"))
            yield return "tidal_range counts only in a steady cycle. Give each phase its head_sea.";
        if (Cautions.IsBrine(parameters) && told.Add("brine"))
            yield return Cautions.Brine(parameters);
        if (phase is not (Routine.OpenLakeDoor or Routine.OpenSeaDoor))
            yield break;
        if (levelMoved && told.Add("drift"))
            yield return "The level outside has moved since levelling, so the chamber follows it as the door opens.";
        if (Cautions.IgnoresHeat(parameters) && told.Add("heat"))
            yield return Cautions.IgnoredHeat(parameters);
        if (Chamber.Screen is not { } screen)
            yield break;
        if (told.Add("air"))
            yield return CheckedRanges.Unmeasured;
        if (!screen.IsChecked && told.Add("range"))
            yield return Cautions.Unchecked(screen);
    }
}

using Saltgate.Operation;

namespace Saltgate.Design;

/// <summary>A log's phases, held so that they can be worked through with one air flow after another.</summary>
/// <param name="phases">In order, with at least one opening.</param>
/// <param name="span">The seconds from the first start to the last end.</param>
internal sealed class LoggedTraffic(IReadOnlyList<LoggedPhase> phases, double span) : Traffic
{
    public double Span => span;

    /// <summary>The phases in which a door stands open.</summary>
    public IReadOnlyList<LoggedPhase> Openings { get; } = [.. phases.Where(phase => phase.Door is not null)];

    /// <summary>The opening nearest to the median depth and the median difference in salinity.</summary>
    public override LockParameters Usual => field ??= Typical([.. Openings.Select(opening => opening.Lock)]);

    public override LockParameters AtHighestWater(IReadOnlyList<Side> doors) =>
        At(doors).MaxBy(opening => AirScreen.Column(opening.Lock, opening.Door!.Value).FloorPressure)?.Lock ?? Usual;

    public override IEnumerable<(LockParameters Lock, double Share)> Levels(IReadOnlyList<Side> doors)
    {
        double open = At(doors).Sum(opening => opening.Duration);
        return open > 0 ? At(doors).Select(opening => (opening.Lock, opening.Duration / open)) : [(Usual, 1)];
    }

    public override double RunningShare(Side door, double leadTime) =>
        At([door]).Sum(opening => Math.Max(0, opening.Lock.AirLead(leadTime) + opening.Duration + opening.Lock.DoorTimeToOpen)) / span;

    public override SaltPassed Pass(Func<LockParameters, LockParameters> screens)
    {
        LockChamber? chamber = null;
        List<ScreenEffect> atLake = [], atSea = [];
        (double excess, double net) = (0, 0);
        foreach (LoggedPhase phase in phases)
        {
            LockParameters conditions = phase.Door is null ? phase.Lock : screens(phase.Lock);
            if (chamber is null || phase.StartsAfresh)
                chamber = LockChamber.Before(phase.Door, conditions);
            Transports passed = chamber.Follow(phase.Routine, phase.Duration, conditions);
            excess += Excess(passed, conditions.SalinityLake);
            net += passed.MassTransportLake;
            if (chamber.Screen is { } effect)
                (phase.Door == Side.Lake ? atLake : atSea).Add(effect);
        }
        return new SaltPassed(Math.Max(0, excess) / span, net / span, Median(atLake), Median(atSea));
    }

    /// <summary>The usual opening's water, with the log's mean times and ships in regular cycles.</summary>
    public LockParameters AsRegular()
    {
        double open = Openings.Average(opening => opening.Duration);
        double fastest = Constants.SecondsPerDay / (2 * (open + Usual.LevelingTime + Usual.DoorTimeToOpen));
        double Ships(Side door, Func<LockParameters, double> entering) =>
            At([door]).Select(each => entering(each.Lock)).DefaultIfEmpty().Average();
        return Usual with
        {
            NumCycles = Math.Max(1e-3, Math.Min(fastest, Openings.Count / 2.0 * Constants.SecondsPerDay / span)),
            DoorOpenTime = open,
            SymmetryCoefficient = 1,
            ShipVolumeLakeToSea = Ships(Side.Lake, conditions => conditions.ShipVolumeLakeToSea),
            ShipVolumeSeaToLake = Ships(Side.Sea, conditions => conditions.ShipVolumeSeaToLake),
            TidalRange = 0,
        };
    }

    /// <summary>The same log with a change to each opening.</summary>
    public LoggedTraffic With(Func<LoggedPhase, LoggedPhase> change) =>
        new([.. phases.Select(phase => phase.Door is null ? phase : change(phase))], span);

    private static LockParameters Typical(LockParameters[] all)
    {
        Func<LockParameters, double>[] traits = [each => each.DepthAt(Side.Sea), each => each.SalinitySea - each.SalinityLake];
        double[] medians = Array.ConvertAll(traits, trait => all.Select(trait).Order().ElementAt(all.Length / 2));
        return all.MinBy(each => traits.Zip(medians, (trait, median) => Math.Abs(trait(each) / median - 1)).Sum())!;
    }

    private static ScreenEffect? Median(List<ScreenEffect> effects) =>
        effects.Count == 0 ? null : effects.OrderBy(effect => effect.Opening.Froude).ElementAt(effects.Count / 2);

    private IEnumerable<LoggedPhase> At(IReadOnlyList<Side> doors) => Openings.Where(opening => doors.Contains(opening.Door!.Value));
}

/// <summary>One phase of a log, with the conditions during it.</summary>
internal sealed record LoggedPhase(Routine Routine, double Duration, LockParameters Lock)
{
    /// <summary>Whether the chamber's state is set anew for it, as at the log's start.</summary>
    public bool StartsAfresh { get; init; }

    public Side? Door => Routine switch
    {
        Routine.OpenLakeDoor => Side.Lake,
        Routine.OpenSeaDoor => Side.Sea,
        _ => null,
    };
}

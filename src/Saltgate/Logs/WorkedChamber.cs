using Saltgate.Operation;
using Saltgate.Operation.Files;
using Saltgate.Output;
using Saltgate.RealLocks;

namespace Saltgate.Logs;

/// <summary>One chamber of a log, which is worked twice over: with its screens, and without them.</summary>
internal sealed class WorkedChamber
{
    private const double JoulesPerKwh = 3.6e6;

    private static readonly string[] Screens = ["air_flow", "density_current_factor", "bubble_screen"];

    private readonly LogContext context;
    private readonly Parameter[] shared;
    private readonly LockParameters? bareParameters;
    private readonly double[] airEnds = [double.NegativeInfinity, double.NegativeInfinity];
    private LockChamber? chamber, bare;

    /// <param name="name">As the log has it, or empty.</param>
    /// <param name="own">Its lock.</param>
    /// <param name="varying">The parameters that rows or series set.</param>
    /// <param name="context">The log.</param>
    public WorkedChamber(string name, LoggedLock own, Parameter[] varying, LogContext context)
    {
        (Name, Lock, Varying, this.context) = (name, own, varying, context);
        Parameters = own.Operation.Parameters with { };
        shared = Array.FindAll(varying, parameter => !Screens.Any(parameter.Name.Contains));
        LockParameters without = Parameters.WithScreens([], 0) with { DistanceDoorBubbleScreenLake = 0, DistanceDoorBubbleScreenSea = 0 };
        bareParameters = without != Parameters || shared.Length < varying.Length ? without : null;
    }

    public string Name { get; }

    public LoggedLock Lock { get; }

    public Parameter[] Varying { get; }

    /// <summary>The conditions of the next phase.</summary>
    public LockParameters Parameters { get; }

    /// <summary>Whether the levels come from the rows as someone wrote them, so that one which moves is worth a word.</summary>
    public bool WarnsOfDrift { get; init; }

    public bool HasWorked => chamber is not null;

    public LockChamber State => chamber!;

    public LockChamber StateWithoutScreens => bare ?? State;

    public double SalinityBefore { get; private set; }

    public bool HasScreens { get; private set; }

    public Tally Totals { get; private set; }

    /// <summary>Lets the next phase start from the parameters' salinity_lock and head_lock, without ships.</summary>
    public void Restart() => (chamber, bare) = (null, null);

    /// <summary>Carries out a phase, in which these ships enter if a door stands open.</summary>
    public Tally Work(in Phase phase, double ships)
    {
        try
        {
            Enter(Parameters, phase.Door, ships);
            chamber ??= LockChamber.Before(phase.Door, Parameters);
            (SalinityBefore, double headBefore) = (chamber.Salinity, chamber.Head);
            Transports passed = chamber.Follow(phase.Routine, phase.Duration, Parameters), without = passed;
            if (bareParameters is not null)
            {
                foreach (Parameter parameter in shared)
                    parameter.Set(bareParameters, parameter.Get(Parameters)!.Value);
                Enter(bareParameters, phase.Door, ships);
                bare ??= LockChamber.Before(phase.Door, Parameters);
                without = bare.Follow(phase.Routine, phase.Duration, bareParameters);
            }

            var tally = new Tally(passed, without, phase.Door is { } door ? Open(phase, door, headBefore) : 0);
            Totals += tally;
            return tally;
        }
        catch (InputException error)
        {
            throw context.Table.Refuse(error.Key, error.Message, phase.Row);
        }
    }

    private static void Enter(LockParameters parameters, Side? door, double ships)
    {
        if (door == Side.Lake)
            parameters.ShipVolumeLakeToSea = ships;
        else if (door == Side.Sea)
            parameters.ShipVolumeSeaToLake = ships;
    }

    /// <summary>Warns of what is doubtful about an opening, and returns its electricity in kWh.</summary>
    private double Open(in Phase phase, Side door, double headBefore)
    {
        RowWarnings warnings = context.Warnings;
        if (WarnsOfDrift && chamber!.Head != headBefore)
        {
            warnings.Add("drift", phase.Row, door == Side.Lake ? "head_lake" : "head_sea", chamber.Head - headBefore, static drift =>
                $"the level has moved by {Format.Number(drift)} m since levelling. The chamber follows it as the door opens.");
        }

        if (Doubts.HasOddLevels(Parameters))
            warnings.Add("levels", phase.Row, null, Parameters, static odd => Doubts.OfLevels(odd)[0]);
        if (Cautions.IsBrine(Parameters))
            warnings.Add("brine", phase.Row, "salinity_sea", Parameters, Cautions.Brine);
        if (Cautions.IgnoresHeat(Parameters))
            warnings.Add("heat", phase.Row, null, Parameters, Cautions.IgnoredHeat);
        HasScreens |= Parameters.FactorAt(door) != 1 || Parameters.HasAir(door);
        if (!Parameters.HasAir(door))
            return 0;
        if (Totals.Kwh == 0 && !context.Table.Warnings.Contains(CheckedRanges.Unmeasured))
            context.Table.Warnings.Add(CheckedRanges.Unmeasured);
        if (chamber!.Screen is { IsChecked: false } screen)
            warnings.Add("screen", phase.Row, null, screen, Cautions.Unchecked);
        return Electricity(phase, door);
    }

    /// <summary>The open time counts half of the door's opening and half of its closing. The air is on for the other halves too.</summary>
    private double Electricity(in Phase phase, Side door)
    {
        double from = Math.Max(phase.Start - Parameters.DoorTimeToOpen / 2 - Parameters.AirLead(Lock.LeadTime), airEnds[(int)door]);
        double to = airEnds[(int)door] = Math.Max(from, phase.End + Parameters.DoorTimeToOpen / 2);
        double work = Lock.WorkPerVolume(AirScreen.Column(Parameters, door).FloorPressure);
        return work * AirScreen.FreeAirFlow(Parameters, door) * (to - from) / JoulesPerKwh;
    }
}

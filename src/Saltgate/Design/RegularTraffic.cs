using Saltgate.Operation;

namespace Saltgate.Design;

/// <summary>The steady cycle, over the tide if there is one.</summary>
internal sealed class RegularTraffic(LockParameters parameters) : Traffic
{
    public override LockParameters Usual => parameters;

    public override LockParameters AtHighestWater(IReadOnlyList<Side> doors) => Tide.At(parameters, stage: 1);

    public override IEnumerable<(LockParameters Lock, double Share)> Levels(IReadOnlyList<Side> doors) => Tide.Stages(parameters);

    /// <summary>The open time counts half of the door's opening and half of its closing. The air is on for the other halves too.</summary>
    public override double RunningShare(Side door, double leadTime) =>
        Math.Max(0, parameters.AirLead(leadTime) + parameters.OpenTimeAt(door) + parameters.DoorTimeToOpen) / parameters.CycleTime;

    public override SaltPassed Pass(Func<LockParameters, LockParameters> screens)
    {
        LockParameters screened = screens(parameters);
        var cycle = SteadyCycle.Solve(screened);
        return new SaltPassed(
            Math.Max(0, Excess(cycle.Totals, screened.SalinityLake)) / cycle.Totals.Duration, cycle.Totals.SaltLoadLake,
            cycle.LakeScreen, cycle.SeaScreen);
    }
}

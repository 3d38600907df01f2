using MathNet.Numerics;
using Saltgate.Operation;

namespace Saltgate.Design;

/// <summary>What a simulation swapped beyond the fast model in one opening, as a share of the chamber.</summary>
internal sealed record Finding(Side Door, double HeadSea, double AirFlow, double Surplus);

/// <summary>Traffic whose openings follow simulations where there are some, and the shape of the fast model between them.</summary>
internal sealed class CorrectedTraffic(Traffic traffic, IReadOnlyList<Finding> findings) : Traffic
{
    public override LockParameters Usual => traffic.Usual;

    public override LockParameters AtHighestWater(IReadOnlyList<Side> doors) => traffic.AtHighestWater(doors);

    public override IEnumerable<(LockParameters Lock, double Share)> Levels(IReadOnlyList<Side> doors) => traffic.Levels(doors);

    public override double RunningShare(Side door, double leadTime) => traffic.RunningShare(door, leadTime);

    public override SaltPassed Pass(Func<LockParameters, LockParameters> screens) =>
        traffic.Pass(given => screens(given) with { Surplus = SurplusAt });

    /// <summary>Straight in the level, and in the Froude number from nothing without air. Beyond the most air it stays as it is.</summary>
    public double SurplusAt(LockParameters parameters, Side door)
    {
        double froude = Math.Cbrt(AirScreen.FreeAirFlow(parameters, door));
        IGrouping<double, Finding>[] levels = [.. findings.Where(each => each.Door == door).GroupBy(each => each.HeadSea)];
        double[] surpluses = Array.ConvertAll(levels, level =>
        {
            double[] froudes = [0, .. level.Select(each => Math.Cbrt(each.AirFlow))];
            return Interpolate.Linear(froudes, [0, .. level.Select(each => each.Surplus)]).Interpolate(Math.Min(froude, froudes.Max()));
        });
        return levels.Length < 2 ? surpluses.Sum()
            : Interpolate.Linear(levels.Select(level => level.Key), surpluses).Interpolate(parameters.HeadSea);
    }
}

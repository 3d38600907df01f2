using Saltgate.Operation;
using Saltgate.Output;

namespace Saltgate.Design;

/// <summary>A design by simulation in the same words on a terminal, in a report and on the page.</summary>
internal static class SimulatedWords
{
    public static string[] Headings => ["door", "sea level [m]", "air [m³/s]", "cells deep", "expected", "simulated", "seeds"];

    /// <summary>Null for a design that was not simulated.</summary>
    public static string? Verdict(DesignResult result)
    {
        if (result.Simulated is not { } simulated)
            return null;
        if (simulated.Runs == 0)
            return "Nothing was simulated, since this design blows no air.";
        string role = simulated.MeetsTarget switch
        {
            true => "is the least that meets the target. It",
            false => "is the best there is, and misses the target. It",
            null => "is the optimum. It",
        };
        string judgement = simulated.Agrees ? "The simulation confirms the fast model."
            : simulated.Cut < simulated.Expected.Cut ? "The fast model promises too much for this lock."
            : "The fast model is too cautious for this lock.";
        return $"{judgement} By {simulated.Runs} simulations, {DesignWords.Air(simulated.AirFlow)} {role} keeps out "
            + $"{Format.Percent(simulated.Cut)} ({Format.Fixed(100 * simulated.CutLow, 0)} to {Format.Percent(simulated.CutHigh)}), "
            + $"where the fast model expects {Format.Percent(simulated.Expected.Cut)}.{OnOrder(result, simulated)}";
    }

    /// <summary>What stands under the table of <see cref="Rows"/>.</summary>
    public static string Note(SimulatedDesign simulated) =>
        $"Each share is of the salt that the same opening lets in without air. {Errors(simulated)}";

    public static string Errors(SimulatedDesign simulated) =>
        $"The band is ±{Format.Fixed(100 * simulated.SeedError, 1)} points for the seeds, and "
        + $"±{Format.Fixed(100 * simulated.GridError, 1)} for the grid. It does not cover any error of the simulation itself.";

    public static IEnumerable<string[]> Rows(SimulatedDesign simulated) => simulated.Openings.Select(string[] (opening) =>
    [
        opening.Door.Name(), Format.Fixed(opening.HeadSea, 2), Format.Number(opening.AirFlow), Format.Number(opening.CellsInDepth),
        Format.Percent(opening.Expected), Format.Percent(opening.KeptOut.Average()), Format.Number(opening.KeptOut.Count),
    ]);

    /// <summary>The order is for the hardest season, so it grows by the factor that the case's own water asks for.</summary>
    private static string OnOrder(DesignResult result, SimulatedDesign simulated)
    {
        if (result is not { Order: { AirFlow: > 0 } order, Target.Needed: { AirFlow: > 0 } needed })
            return "";
        return simulated.MeetsTarget == false ? " Do not rely on the order to meet the target."
            : simulated.AirFlow <= needed.AirFlow ? " The order's margin covers that."
            : $" That is beyond the order's margin: order {Format.Number(60 * order.AirFlow * simulated.AirFlow / needed.AirFlow)} "
                + "m³/min or more.";
    }
}

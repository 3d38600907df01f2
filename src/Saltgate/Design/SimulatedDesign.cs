using Saltgate.Operation;

namespace Saltgate.Design;

/// <summary>The air flow that simulations of the lock's own openings lead to, in the case's own water.</summary>
public sealed record SimulatedDesign
{
    /// <summary>The least that meets the target, or the optimum where there is none or none meets it, in m³/s of free air.</summary>
    public required double AirFlow { get; init; }

    /// <summary>The share of the intrusion without air that it keeps out.</summary>
    public required double Cut { get; init; }

    /// <summary>The cut less both of its errors.</summary>
    public double CutLow => Cut - SeedError - GridError;

    /// <summary>The cut plus both of its errors.</summary>
    public double CutHigh => Math.Min(1, Cut + SeedError + GridError);

    /// <summary>The simulations that it rests on, those without air included.</summary>
    public required int Runs { get; init; }

    /// <summary>The salt that still reaches the lake, in kg/s.</summary>
    public required double Intrusion { get; init; }

    /// <summary>Half of the cut's 95 % interval, from the scatter between seeds.</summary>
    public required double SeedError { get; init; }

    /// <summary>How far the cut moves with half as many cells again in the depth.</summary>
    public required double GridError { get; init; }

    /// <summary>Whether this air meets the target. Null without one.</summary>
    public required bool? MeetsTarget { get; init; }

    /// <summary>What the fast model says of the same air flow.</summary>
    public required DesignPoint Expected { get; init; }

    /// <summary>Whether the fast model's band and the simulation's overlap.</summary>
    public required bool Agrees { get; init; }

    /// <summary>Each opening that was simulated.</summary>
    public required IReadOnlyList<SimulatedOpening> Openings { get; init; }
}

/// <summary>One door at one level and air flow. Its shares are of the salt that the same opening passes without air.</summary>
/// <param name="Door">The door.</param>
/// <param name="HeadSea">The sea's level, in metres above the datum.</param>
/// <param name="AirFlow">In m³/s of free air.</param>
/// <param name="CellsInDepth">The grid.</param>
/// <param name="Expected">The share that the fast model keeps out.</param>
/// <param name="KeptOut">The share that each seed kept out.</param>
public sealed record SimulatedOpening(
    Side Door, double HeadSea, double AirFlow, int CellsInDepth, double Expected, IReadOnlyList<double> KeptOut);

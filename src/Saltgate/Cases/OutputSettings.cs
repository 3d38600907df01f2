namespace Saltgate.Cases;

/// <summary>What a simulation stores.</summary>
public sealed record OutputSettings
{
    /// <summary>Seconds between stored frames. By default a quarter of the flow's time scale.</summary>
    public double? Interval { get; init; }

    /// <summary>Seconds after the gate opens at which to store the three-dimensional fields.</summary>
    public IReadOnlyList<double> Snapshots { get; init; } = [];

    /// <summary>Points at which to store the flow with every frame.</summary>
    public IReadOnlyList<Probe> Probes { get; init; } = [];

    /// <summary>Wall-clock seconds between checkpoints.</summary>
    public double CheckpointInterval { get; init; } = 300;
}

/// <summary>A point in the water, in metres.</summary>
/// <param name="X">Along the lock from the gate, negative on the fresh side.</param>
/// <param name="Y">Up from the floor.</param>
/// <param name="Z">Across, from the centre plane.</param>
public readonly record struct Probe(double X, double Y, double Z);

namespace Saltgate.Flow.Records;

/// <summary>What a run cost, spin-up included, summed over the sittings of a resumed run.</summary>
/// <param name="Cells">The grid's cells.</param>
/// <param name="Steps">The time steps taken.</param>
/// <param name="Threads">The threads of each process.</param>
/// <param name="Ranks">The processes.</param>
/// <param name="VectorBits">The width of the vector instructions.</param>
/// <param name="SimulatedSeconds">The time simulated.</param>
/// <param name="WallSeconds">The time by the clock.</param>
/// <param name="CpuSeconds">The processor time that the whole process used meanwhile; under MPI, the first process.</param>
/// <param name="OutputSeconds">The part of the time by the clock that went to sampling, files and analysis.</param>
public sealed record Performance(
    long Cells, long Steps, int Threads, int Ranks, int VectorBits,
    double SimulatedSeconds, double WallSeconds, double CpuSeconds, double OutputSeconds);

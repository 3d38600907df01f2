using Saltgate.Cases;
using Saltgate.Flow.Runs;
using Saltgate.Flow.Storage;
using Saltgate.Solver.Grid;

namespace Saltgate.Flow.Studies;

/// <summary>What a run is expected to cost, before any of it is built.</summary>
/// <param name="Cells">The grid's cells.</param>
/// <param name="CellSteps">The cells times the time steps, spin-up included. With a headspace, as many plain ones as cost the same.</param>
/// <param name="MemoryBytes">What it holds while it runs.</param>
/// <param name="DiskBytes">Its frames and its checkpoint.</param>
internal sealed record RunCost(double Cells, double CellSteps, double MemoryBytes, double DiskBytes)
{
    /// <summary>The speed Δx/Δt that limits the step, in units of (g q)^(1/3) and of √(g′H), as found in laboratory runs.</summary>
    private const double PlumeSpeeds = 4.8, CurrentSpeeds = 2.2;

    private const double CheckpointBytesInCell = 73;

    /// <summary>What a run with a layer of air costs over one with the linear surface, as the benchmark has it.</summary>
    private const double HeadspaceWork = 25;

    public static double Weight(LockCase lockCase) => lockCase.Run.Surface == SurfaceModel.Headspace ? HeadspaceWork : 1;

    public static RunCost Of(LockCase lockCase)
    {
        var schedule = new Schedule(lockCase);
        (double nx, double ny, double nz) = Mesh.Counts(lockCase);
        double cells = nx * ny * nz, end = schedule.ExpectedEnd(0, 0);
        double speed = Math.Max(
            PlumeSpeeds * lockCase.PlumeVelocity, CurrentSpeeds * Math.Sqrt(lockCase.ReducedGravity * lockCase.Lock.Depth));
        double step = lockCase.Run.StepFraction * Math.Min(lockCase.CellSize / speed, Math.Sqrt(lockCase.CellSize / Constants.Gravity));
        return new RunCost(
            cells,
            Weight(lockCase) * cells * (lockCase.SpinUp + end) / step,
            MemoryNeed.Of(lockCase, ranks: 1, framesKept: 1),
            (end / schedule.Interval + 1) * FieldWriter.BytesOfFrame(nx, ny, nz) + CheckpointBytesInCell * cells);
    }
}

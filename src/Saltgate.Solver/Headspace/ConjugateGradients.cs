using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Parallel;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>Solves the pressure's equation by conjugate gradients, preconditioned with one cycle of <see cref="Multigrid{V}"/>.</summary>
internal sealed unsafe class ConjugateGradients<V>(TwoFluidState state, Neighbours neighbours)
    where V : struct, ILanes<V>
{
    /// <summary>The iteration ends when its worst cell gains this share of what the worst gained at first.</summary>
    private const double Reduction = 1e-3;

    /// <summary>Bounds on that gain, as a share of the cell's volume in a step. The lower is a float's rounding.</summary>
    private const double Finer = 2e-7, Coarser = 1e-4;

    private const int MostIterations = 50;

    private readonly SlabGrid grid = state.Grid;
    private readonly Field direction = state.NewField(), product = state.NewField();
    private readonly PlaneFold planes = new(state.Grid.Planes, neighbours);

    /// <summary>Holds the equation. Its source turns into the residual.</summary>
    public Multigrid<V> Finest { get; } =
        new(state.Grid, neighbours, state.NewVector(), new([.. Enumerable.Repeat(1.0, state.Grid.Layout.Ny)], state.StillRows));

    public Field Solution { get; } = state.NewField();

    /// <summary>Returns false if the equation was not finite.</summary>
    public bool Solve(float dt)
    {
        (int start, int end) = grid.Planes;
        for (int i = start; i < end; i++)
        {
            state.Clear(Solution[i]);
            state.Clear(direction[i]);
            planes[i] = Worst(i);
        }
        double worst = dt * planes.Largest(), enough = Math.Clamp(Reduction * worst, Finer, Coarser), before = 1;
        Finest.Prepare();
        for (int iteration = 0; iteration < MostIterations && worst > enough; iteration++)
        {
            Finest.Cycle();
            for (int i = start; i < end; i++)
                planes[i] = Dot(Finest.Source[i], Finest.Estimate[i]);
            double now = planes.Sum();
            for (int i = start; i < end; i++)
                Turn(i, (float)(now / before));
            state.Share(direction);

            for (int i = start; i < end; i++)
            {
                Multiply(i);
                planes[i] = Dot(product[i], direction[i]);
            }
            float length = (float)(now / planes.Sum());
            if (!float.IsFinite(length))
                return false;
            for (int i = start; i < end; i++)
            {
                Descend(i, length);
                planes[i] = Worst(i);
            }
            (worst, before) = (dt * planes.Largest(), now);
        }
        return double.IsFinite(worst);
    }

    /// <summary>Always in eight lanes, so that the sum is the same for every width. The first plane is zero outside the cells.</summary>
    [MethodImpl(Jit.Kernel)]
    private double Dot(float* first, float* second)
    {
        Vector256<float> lanes = Vector256<float>.Zero;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += Vector256<float>.Count)
            lanes += Vector256.Load(first + n) * Vector256.Load(second + n);
        Vector128<float> halves = lanes.GetLower() + lanes.GetUpper();
        return (double)halves[0] + halves[1] + halves[2] + halves[3];
    }

    [MethodImpl(Jit.Kernel)]
    private float Worst(int i)
    {
        Plane<V> residual = Finest.Source[i];
        V worst = 0;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
            worst = V.Max(worst, V.Abs(residual[n]));
        return Lanes.Largest(worst) * grid.X(i).PerDx;
    }

    [MethodImpl(Jit.Kernel)]
    private void Turn(int i, float kept)
    {
        Plane<V> estimate = Finest.Estimate[i], heading = direction[i], wet = grid.Cells(i).Wet;
        V share = kept;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
            heading[n] = Terms.Where(wet[n], estimate[n] + share * heading[n]);
    }

    [MethodImpl(Jit.Kernel)]
    private void Multiply(int i)
    {
        Plane<V> x = Finest.Coupling[Axis.X][i], y = Finest.Coupling[Axis.Y][i], z = Finest.Coupling[Axis.Z][i];
        Plane<V> f = direction[i], result = product[i], wet = grid.Cells(i).Wet;
        for (nint n = 0, next = grid.Layout.Size, row = grid.Layout.Row, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V here = f[n];
            V alongX = x[n] * (here - f[n - next]) + x[n + next] * (here - f[n + next]);
            V alongY = y[n] * (here - f[n - 1]) + y[n + 1] * (here - f[n + 1]);
            V alongZ = z[n] * (here - f[n - row]) + z[n + row] * (here - f[n + row]);
            result[n] = Terms.Where(wet[n], alongX + alongY + alongZ);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Descend(int i, float distance)
    {
        Plane<V> heading = direction[i], change = product[i], solution = Solution[i], residual = Finest.Source[i];
        V length = distance;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            solution[n] += length * heading[n];
            residual[n] -= length * change[n];
        }
    }
}

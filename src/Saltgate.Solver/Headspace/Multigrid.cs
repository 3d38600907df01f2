using System.Runtime.CompilerServices;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Parallel;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>
/// One grid of a V-cycle for Σ c (ψ − ψ_neighbour) = source, with a coupling c on each face. Each coarser grid joins two by two cells of a
/// plane and keeps every plane, down to one cell in each. The smoother solves whole lines along x, so the cycle holds for cells of any
/// length, and it is the same arithmetic however x is divided.
/// </summary>
internal sealed unsafe class Multigrid<V>
    where V : struct, ILanes<V>
{
    /// <summary>Jacobi's weight that damps the short waves best in three dimensions. Their products stay normal floats above the second.</summary>
    private const float Smoothing = 6f / 7, Tiny = 1e-16f;

    private readonly SlabGrid grid;
    private readonly Neighbours neighbours;
    private readonly Field pivots, lines;
    private readonly Coarsening? coarsening;
    private readonly Multigrid<V>? coarser;
    private readonly float* residual;
    private readonly int slots, batch;

    public Multigrid(SlabGrid grid, Neighbours neighbours, Field[] coupling, Layers layers)
    {
        (this.grid, this.neighbours, Coupling) = (grid, neighbours, coupling);
        (Source, Estimate, pivots, lines) = (new(grid), new(grid), new(grid), new(grid));
        residual = grid.NewPlane();
        slots = Lanes.RoundUp(grid.Layout.Cells, Lanes.Widest);
        batch = Lanes.RoundUp(Math.Max(Neighbours.LeastBatch, slots / (2 * neighbours.Slabs - 1)), Lanes.Widest);
        if (grid.Layout.Ny * grid.Layout.Nz == 1)
            return;
        coarsening = new Coarsening(grid, layers);
        coarser = new(coarsening.Coarse, neighbours, VectorField.OnFaces(coarsening.Coarse).Components(), coarsening.Layers);
    }

    /// <summary>c on the faces across each axis, the slab's eastern ones included.</summary>
    public Field[] Coupling { get; }

    public Field Source { get; }

    /// <summary>What a <see cref="Cycle"/> makes of ψ.</summary>
    public Field Estimate { get; }

    /// <summary>Takes in new couplings.</summary>
    public void Prepare()
    {
        (int start, int end) = grid.Planes;
        neighbours.West?.Receive(new Span<float>(pivots[start - 1], slots));
        for (int i = start; i < end; i++)
            Factorise(i);
        neighbours.East?.Send(new Span<float>(pivots[end - 1], slots));
        if (coarser is null)
            return;
        coarsening!.Couplings(Coupling, coarser.Coupling);
        coarser.Prepare();
    }

    /// <summary>Smooths, corrects on the coarser grid, and smooths again, which is symmetric.</summary>
    public void Cycle()
    {
        SolveLines(Source, Estimate, coarser is null ? 1 : Smoothing);
        if (coarser is null)
            return;
        (int start, int end) = grid.Planes;
        for (int i = start; i < end; i++)
        {
            // The lines have just been solved, so the residual needs no other plane.
            FromOtherLines(i, 1 - Smoothing, residual);
            coarsening!.Sum(residual, coarser.Source[i]);
        }
        coarser.Cycle();
        for (int i = start; i < end; i++)
        {
            coarsening!.Spread(i, coarser.Estimate[i], Estimate[i]);
            FromOtherLines(i, 1, lines[i]);
        }
        SolveLines(lines, lines, Smoothing);
        for (int i = start; i < end; i++)
            Blend(i);
    }

    [MethodImpl(Jit.Kernel)]
    private void Factorise(int i)
    {
        Plane<V> x = Coupling[Axis.X][i], y = Coupling[Axis.Y][i], z = Coupling[Axis.Z][i], pivot = pivots[i], wet = grid.Cells(i).Wet;
        for (nint n = 0, next = grid.Layout.Size, row = grid.Layout.Row; n < slots; n += V.Count)
        {
            V diagonal = y[n] + y[n + 1] + (z[n] + z[n + row]) + x[n + next] + x[n] * (1 - x[n] * pivot[n - next]);
            pivot[n] = Terms.Where(wet[n], 1 / diagonal);
        }
    }

    /// <summary>A share of the source, and the pull of the neighbours within the plane.</summary>
    [MethodImpl(Jit.Kernel)]
    private void FromOtherLines(int i, float shareOfSource, Plane<V> result)
    {
        if (grid.Layout.Periodic)
            grid.Wrap(Estimate, i);
        Plane<V> y = Coupling[Axis.Y][i], z = Coupling[Axis.Z][i], f = Estimate[i], source = Source[i], wet = grid.Cells(i).Wet;
        V share = shareOfSource;
        for (nint n = 0, row = grid.Layout.Row, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V pull = y[n] * f[n - 1] + y[n + 1] * f[n + 1] + (z[n] * f[n - row] + z[n + row] * f[n + row]);
            result[n] = Terms.Where(wet[n], share * source[n] + pull);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Blend(int i)
    {
        Plane<V> estimate = Estimate[i], solved = lines[i];
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
            estimate[n] = (1 - Smoothing) * estimate[n] + solved[n];
    }

    /// <summary>Thomas's algorithm, handed from slab to slab and back, a batch of lines at a time so that the slabs work at once.</summary>
    private void SolveLines(Field source, Field result, float weight)
    {
        (int start, int end) = grid.Planes;
        for (int first = 0; first < slots; first += batch)
        {
            int count = Math.Min(batch, slots - first);
            neighbours.West?.Receive(new Span<float>(result[start - 1] + first, count));
            Eliminate(source, result, weight, first, first + count);
            neighbours.East?.Send(new Span<float>(result[end - 1] + first, count));
        }
        for (int first = 0; first < slots; first += batch)
        {
            int count = Math.Min(batch, slots - first);
            neighbours.East?.Receive(new Span<float>(result[end] + first, count));
            Substitute(result, first, first + count);
            neighbours.West?.Send(new Span<float>(result[start] + first, count));
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Eliminate(Field source, Field result, float weight, nint first, nint last)
    {
        V share = weight;
        for (int i = grid.Planes.Start; i < grid.Planes.End; i++)
        {
            Plane<V> given = source[i], here = result[i], west = result[i - 1], x = Coupling[Axis.X][i], pivot = pivots[i];
            for (nint n = first; n < last; n += V.Count)
                here[n] = Lanes.Flush<V>((x[n] * west[n] + share * given[n]) * pivot[n], Tiny);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Substitute(Field result, nint first, nint last)
    {
        for (int i = grid.Planes.End - 1; i >= grid.Planes.Start; i--)
        {
            Plane<V> here = result[i], east = result[i + 1], x = Coupling[Axis.X][i + 1], pivot = pivots[i];
            for (nint n = first; n < last; n += V.Count)
                here[n] = Lanes.Flush<V>(here[n] + x[n] * pivot[n] * east[n], Tiny);
        }
    }
}

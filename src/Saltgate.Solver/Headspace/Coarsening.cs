using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>The height of each row of a grid's cells, in any unit, and how many of the rows lie under the still level.</summary>
internal readonly record struct Layers(double[] Heights, int Submerged);

/// <summary>
/// To a grid with two by two cells of each plane joined, and back. The still level stays a face as long as it can: air conducts 800 times
/// better, so a cell of both would hide its water. For that the lowest row may stay single, and so does an odd last row or cell.
/// </summary>
internal sealed unsafe class Coarsening
{
    private const int Quad = 4;

    /// <summary>A coarse grid overshoots. Making it correct a little less saves a tenth of the cycles.</summary>
    private const float Stiffening = 1.2f;

    private readonly SlabGrid fine;
    private readonly float* nothing;

    // 1 where the lowest row stays single. It is then joined with the spare slot before it, which holds zero.
    private readonly int shift;

    // For each coarse y face, the distance between the fine centres on either side over that between the coarse ones.
    private readonly float[] nearer;

    public Coarsening(SlabGrid fine, Layers layers)
    {
        Mesh mesh = fine.Mesh;
        (this.fine, shift) = (fine, mesh.Ny > 2 ? layers.Submerged % 2 : 0);
        double[] heights = [.. new double[shift].Concat(layers.Heights).Chunk(2).Select(pair => pair.Sum())];
        Layers = new(heights, (layers.Submerged + shift) / 2);
        var coarse = new Mesh([.. mesh.XFaces], heights.Length, (mesh.Nz + 1) / 2, mesh.Depth, mesh.Width, mesh.Periodic);
        Coarse = new SlabGrid(coarse, fine.Planes, fine.Arena);
        nothing = fine.NewPlane();
        static double Gap(double[] rows, int face) => rows.ElementAtOrDefault(face - 1) + rows.ElementAtOrDefault(face);
        float Nearer(int j) => (float)(Gap(layers.Heights, Math.Clamp(2 * j - shift, 0, mesh.Ny)) / Gap(heights, j));
        nearer = [.. Enumerable.Range(0, coarse.Ny + 1).Select(Nearer)];
    }

    public SlabGrid Coarse { get; }

    public Layers Layers { get; }

    /// <summary>A coarse face conducts as the fine ones in it do together, over the longer way between its centres.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Couplings(Field[] given, Field[] joined)
    {
        (int ny, int nz, int row, int top) = (Coarse.Layout.Ny, Coarse.Layout.Nz, Coarse.Layout.Row, fine.Layout.Ny + shift);
        Sum(given[Axis.X][fine.Planes.End], joined[Axis.X][fine.Planes.End]);
        for (int i = fine.Planes.Start; i < fine.Planes.End; i++)
        {
            Sum(given[Axis.X][i], joined[Axis.X][i]);
            for (int k = 0; k < nz; k++)
            {
                float* near = Row(given[Axis.Y][i], 2 * k), far = Row(given[Axis.Y][i], 2 * k + 1), across = Row(given[Axis.Z][i], 2 * k);
                float* y = joined[Axis.Y][i] + k * row, z = joined[Axis.Z][i] + k * row;
                for (int j = 1; j < ny; j++)
                    y[j] = Stiffening * nearer[j] * (near[2 * j] + far[2 * j]);
                y[ny] = Stiffening * nearer[ny] * (near[top] + far[top]);
                for (int j = 0; j < ny && nz > 1; j++)
                    z[j] = Stiffening * 0.5f * (across[2 * j] + across[2 * j + 1]);
            }
            Coarse.Wrap(joined[Axis.Z], i);
        }
    }

    /// <summary>Sums a plane that is zero outside its cells.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Sum(float* plane, float* joined)
    {
        int top = Coarse.Layout.Ny - 1;
        nint last = top & -Quad, row = Coarse.Layout.Row;
        Vector128<float> inRow = Vector128.LessThanOrEqual(Vector128<int>.Indices, Vector128.Create(top & (Quad - 1))).AsSingle();
        for (int k = 0, rows = Coarse.Layout.Nz; k < rows; k++, joined += row)
        {
            float* near = Row(plane, 2 * k), far = Row(plane, 2 * k + 1);
            for (nint j = 0; j < last; j += Quad, near += 2 * Quad, far += 2 * Quad)
                Joined(near, far).Store(joined + j);
            (Joined(near, far) & inRow).Store(joined + last);
        }
    }

    /// <summary>Adds each coarse value to its fine cells. A row's last four slots may reach into the next, and add zeros.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Spread(int i, float* joined, float* plane)
    {
        nint end = fine.Layout.Ny, row = fine.Layout.Row, coarseRow = Coarse.Layout.Row, first = -shift;
        float* wet = fine.Cells(i).Wet;
        for (nint k = 0, rows = fine.Layout.Nz; k < rows; k++, plane += row, wet += row)
        {
            float* source = joined + (k >> 1) * coarseRow;
            for (nint j = first; j < end; j += Quad, source += Quad / 2)
                (Vector128.Load(plane + j) + Doubled(source) * Vector128.Load(wet + j)).Store(plane + j);
        }
    }

    /// <summary>Four coarse cells, from eight in each of two rows. A shuffle's index of −1 gives zero.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector128<float> Joined(float* near, float* far)
    {
        Vector128<float> low = Vector128.Load(near) + Vector128.Load(far), high = Vector128.Load(near + Quad) + Vector128.Load(far + Quad);
        return (Vector128.Shuffle(low, Vector128.Create(0, 2, -1, -1)) | Vector128.Shuffle(high, Vector128.Create(-1, -1, 0, 2)))
            + (Vector128.Shuffle(low, Vector128.Create(1, 3, -1, -1)) | Vector128.Shuffle(high, Vector128.Create(-1, -1, 1, 3)));
    }

    [MethodImpl(Jit.Inline)]
    private static Vector128<float> Doubled(float* source) => Vector128.Shuffle(Vector128.Load(source), Vector128.Create(0, 0, 1, 1));

    [MethodImpl(Jit.Inline)]
    private float* Row(float* plane, int k) => (k < fine.Layout.Nz ? plane + k * fine.Layout.Row : nothing) - shift;
}

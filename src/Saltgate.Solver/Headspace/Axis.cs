using System.Runtime.CompilerServices;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>
/// One of the three directions, so that a kernel is written once for all. Slot n holds a cell and its lower face along each axis, and
/// the next cell is <see cref="Step"/> slots on: along x too, since a field's planes follow each other.
/// </summary>
internal sealed unsafe class Axis
{
    public const int X = 0, Y = 1, Z = 2;

    private readonly SlabGrid grid;
    private readonly float* open, shut;

    public Axis(SlabGrid grid, int index)
    {
        (this.grid, Index, Step) = (grid, index, index switch { X => grid.Layout.Size, Y => 1, _ => grid.Layout.Row });
        int top = grid.Mesh.Ny;
        float* Weights(double floor, double inside, double atTop) =>
            grid.Profile(j => index != Y ? (j < top ? inside : 0) : j == 0 ? floor : j < top ? inside : atTop);
        shut = grid.NewPlane();
        open = Weights(0, 1, 2);
        Faces = Weights(1, 1, 1);
        Inner = Weights(0, 1, 0);
        Before = Weights(0, 0.5, 1);
        After = Weights(1, 0.5, 0);
        if (index == Z && !grid.Layout.Periodic)
            new Span<float>(open, grid.Layout.Row).Clear();
    }

    public int Index { get; }

    public nint Step { get; }

    /// <summary>1 in every slot that holds a face.</summary>
    public float* Faces { get; }

    /// <summary>As <see cref="Faces"/>, without the floor and the top. Beyond a wall lies an image, which needs no such weight.</summary>
    public float* Inner { get; }

    /// <summary>The weight of the cell before a face in a value on that face.</summary>
    public float* Before { get; }

    /// <summary>The weight of the cell after it.</summary>
    public float* After { get; }

    /// <summary>0 on a wall, 1 on the faces that the fluids can cross, and 2 on the top, whose pressure lies half a cell away.</summary>
    public float* Open(int i) => Index == X && i == 0 ? shut : open;

    /// <summary>One over the size of a cell.</summary>
    [MethodImpl(Jit.Inline)]
    public float PerSize(int i) => Index == X ? grid.X(i).PerDx : Index == Y ? grid.PerDy : grid.PerDz;

    /// <summary>One over the distance between the centres on either side of a face.</summary>
    [MethodImpl(Jit.Inline)]
    public float PerGap(int i) => Index == X ? grid.X(i).PerGap : PerSize(i);
}

/// <summary>Takes a value at the centres to the faces across an axis.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct FaceMean<V>(Axis axis)
    where V : struct, ILanes<V>
{
    private readonly Plane<V> before = axis.Before, after = axis.After;
    private readonly nint step = axis.Step;

    [MethodImpl(Jit.Inline)]
    public V Of(Plane<V> f, nint n) => before[n] * f[n - step] + after[n] * f[n];

    [MethodImpl(Jit.Inline)]
    public V OfProduct(Plane<V> f, Plane<V> g, nint n) => before[n] * f[n - step] * g[n - step] + after[n] * f[n] * g[n];
}

/// <summary>The two components of a velocity that lie along the faces across an axis, in one plane.</summary>
internal readonly unsafe struct AlongFaces<V>
    where V : struct, ILanes<V>
{
    private readonly Plane<V> v, w;
    private readonly nint back, alongV, alongW;

    [MethodImpl(Jit.Inline)]
    public AlongFaces(TwoFluidState state, Axis axis, Field[] velocity, int i)
    {
        Axis first = state.Axes[(axis.Index + 1) % 3], second = state.Axes[(axis.Index + 2) % 3];
        v = velocity[first.Index][i];
        w = velocity[second.Index][i];
        (back, alongV, alongW) = (axis.Step, first.Step, second.Step);
    }

    [MethodImpl(Jit.Inline)]
    public V Squared(nint n)
    {
        V sumV = Around(v, n, alongV), sumW = Around(w, n, alongW);
        return 1f / 16 * (sumV * sumV + sumW * sumW);
    }

    [MethodImpl(Jit.Inline)]
    private V Around(Plane<V> f, nint n, nint on) => f[n] + f[n + on] + (f[n - back] + f[n - back + on]);
}

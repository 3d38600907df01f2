using System.Runtime.CompilerServices;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>
/// A quantity inside each cell half a step ahead (MUSCL–Hancock with van Leer's limiter): the shift of its centre value, and the rise from
/// there to the upper face along each axis. Both are flattened so that no face value is further from the cell's than it has room for.
/// </summary>
internal sealed unsafe class Profile<V>(TwoFluidState state)
    where V : struct, ILanes<V>
{
    private readonly SlabGrid grid = state.Grid;
    private readonly float*[] courant = [state.Grid.NewPlane(), state.Grid.NewPlane(), state.Grid.NewPlane()];

    public Field Shift { get; } = state.NewField();

    public Field[] Rise { get; } = [state.NewField(), state.NewField(), state.NewField()];

    /// <summary>For the next plane: how far the quantity may move either way.</summary>
    public float* Room { get; } = state.Grid.NewPlane();

    /// <summary>For the next plane: the cells that the quantity travels in the step.</summary>
    public float* Courant(Axis axis) => courant[axis.Index];

    /// <summary>The room that is left when a cell that holds this much may not send out more than it has.</summary>
    [MethodImpl(Jit.Inline)]
    public static V RoomFor(V distanceToBound, V held, V outflow) =>
        V.Max(distanceToBound, 0) * V.Min(V.Max(held - outflow, 0) / V.Max(outflow, Negligible.Impulse), 1);

    [MethodImpl(Jit.Kernel)]
    public void Build(int i, Field field)
    {
        Plane<V> f = field[i], shifts = Shift[i], riseX = Rise[Axis.X][i], riseY = Rise[Axis.Y][i], riseZ = Rise[Axis.Z][i];
        Plane<V> alongX = courant[Axis.X], alongY = courant[Axis.Y], alongZ = courant[Axis.Z], room = Room;
        Plane<V> inner = state.Axes[Axis.Y].Inner, wet = grid.Cells(i).Wet;
        V westScale = grid.X(i).PerGap / grid.X(i).PerDx, eastScale = grid.X(i + 1).PerGap / grid.X(i).PerDx;
        for (nint n = 0, next = grid.Layout.Size, row = grid.Layout.Row, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V here = f[n];
            V x = HalfVanLeer((here - f[n - next]) * westScale, (f[n + next] - here) * eastScale);
            V y = HalfVanLeer((here - f[n - 1]) * inner[n], (f[n + 1] - here) * inner[n + 1]);
            V z = HalfVanLeer(here - f[n - row], f[n + row] - here);
            V shift = -(alongX[n] * x + (alongY[n] * y + alongZ[n] * z));
            V reach = V.Abs(shift) + V.Max(V.Abs(x), V.Max(V.Abs(y), V.Abs(z)));
            V share = V.Min(room[n] / V.Max(reach, Negligible.Impulse), 1);
            shifts[n] = Terms.Where<V>(wet[n], share * shift);
            riseX[n] = Terms.Where<V>(wet[n], share * x);
            riseY[n] = Terms.Where<V>(wet[n], share * y);
            riseZ[n] = Terms.Where<V>(wet[n], share * z);
        }
        state.Wrap(i, Shift, Rise[Axis.X], Rise[Axis.Y], Rise[Axis.Z]);
    }

    public void Share() => state.Exchange(Shift, Rise[Axis.X], Rise[Axis.Y], Rise[Axis.Z]);

    [MethodImpl(Jit.Inline)]
    private static V HalfVanLeer(V before, V after)
    {
        V product = before * after;
        return V.IfAbove(product, Negligible.Impulse, product / (before + after));
    }
}

using System.Runtime.CompilerServices;
using Saltgate.Cases;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Laws;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>The walls' friction on one phase. Its roots are costly, so only the vectors that touch a wall take them.</summary>
internal sealed unsafe class PhaseWalls<V>
    where V : struct, ILanes<V>
{
    private readonly TwoFluidState state;
    private readonly Phase phase;
    private readonly WallModel walls;

    // For each component, the two coefficients of the wall law over the cell's size, summed over the floor and the side walls.
    private readonly float*[] viscous = new float*[3], turbulent = new float*[3];

    // The first slots of a plane's vectors, and for each component of those in which it has a coefficient.
    private readonly int[] everywhere;
    private readonly int[][] atWalls = new int[3][];

    public PhaseWalls(TwoFluidState state, Phase phase, WallModel walls)
    {
        (this.state, this.phase, this.walls) = (state, phase, walls);
        (SlabGrid grid, Mesh mesh) = (state.Grid, state.Grid.Mesh);
        (float Viscous, float Turbulent) floor = Friction(mesh.Dy), side = mesh.Periodic || mesh.Nz == 1 ? default : Friction(mesh.Dz);
        everywhere = [.. Enumerable.Range(0, grid.Layout.Cells).Where(n => n % V.Count == 0)];
        for (int axis = 0; axis < 3; axis++)
        {
            float* laminar = viscous[axis] = grid.NewPlane(), rough = turbulent[axis] = grid.NewPlane();
            for (int n = 0; n < grid.Layout.Cells; n++)
            {
                (int k, int j) = Math.DivRem(n, grid.Layout.Row);
                int onFloor = axis != Axis.Y && j == 0 ? 1 : 0, onSide = axis != Axis.Z && (k == 0 || k == mesh.Nz - 1) ? 1 : 0;
                laminar[n] = onFloor * floor.Viscous + onSide * side.Viscous;
                rough[n] = onFloor * floor.Turbulent + onSide * side.Turbulent;
            }
            atWalls[axis] = [.. everywhere.Where(n => new Span<float>(laminar + n, V.Count).ContainsAnyExcept(0))];
        }
    }

    /// <summary>Takes the friction from the acceleration of one component on a plane of faces.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Resist(int i, Axis component, Plane<V> acceleration)
    {
        Mesh mesh = state.Grid.Mesh;
        AlongFaces<V> others = new(state, component, phase.Velocity, i);
        Plane<V> u = phase.Velocity[component.Index][i], inner = component.Inner;
        Plane<V> laminar = viscous[component.Index], rough = turbulent[component.Index];
        bool atEndWall = component.Index != Axis.X && (i == 0 || i == mesh.Nx - 1);
        (float endViscous, float endTurbulent) = atEndWall ? Friction(mesh.Dx(i)) : default;
        V laminarAtEnd = endViscous, roughAtEnd = endTurbulent;
        foreach (nint n in atEndWall ? everywhere : atWalls[component.Index])
        {
            V onWalls = WallLaw.Stress(u[n], V.Sqrt(others.Squared(n)), laminar[n] + laminarAtEnd, rough[n] + roughAtEnd);
            acceleration[n] = Terms.Where(inner[n], acceleration[n] - onWalls);
        }
    }

    private (float Viscous, float Turbulent) Friction(double size)
    {
        var law = new WallLaw(walls, phase.Viscosity, size / 2);
        return walls == WallModel.FreeSlip ? default : ((float)(law.Viscous / size), (float)(law.Turbulent / size));
    }
}

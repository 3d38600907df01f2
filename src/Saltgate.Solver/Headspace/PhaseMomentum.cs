using System.Runtime.CompilerServices;
using Saltgate.Cases;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>
/// What one phase does to itself, for one component on one plane of faces: its advection, with the very flux that moved it, and its stress.
/// Where the phase is continuous the advection is the linear surface's, central and by Adams–Bashforth. It turns upwind and first order as
/// the phase disperses, where a face may fill from nothing in one step.
/// </summary>
internal sealed unsafe class PhaseMomentum<V>(TwoFluidState state, Phase phase, WallModel wallModel)
    where V : struct, ILanes<V>
{
    private const float Partly = Interphase<V>.Partly, Fully = Interphase<V>.Fully;

    private readonly SlabGrid grid = state.Grid;
    private readonly PhaseWalls<V> walls = new(state, phase, wallModel);
    private readonly float* inflow = state.Grid.NewPlane();

    /// <summary>α on the faces of the present component.</summary>
    public Field Fraction { get; } = state.NewField();

    /// <summary>ν + ν_t on them.</summary>
    public Field Viscosity { get; } = state.NewField();

    /// <summary>The velocity after a step of advection alone.</summary>
    public float* Advected { get; } = state.Grid.NewPlane();

    /// <summary>The acceleration by the stress and the walls.</summary>
    public float* Force { get; } = state.Grid.NewPlane();

    [MethodImpl(Jit.Kernel)]
    public void ToFaces(int i, Axis axis)
    {
        FaceMean<V> mean = new(axis);
        Plane<V> fraction = phase.Fraction[i], eddy = phase.EddyViscosity[i], onFace = Fraction[i], viscosity = Viscosity[i];
        V molecular = phase.Viscosity;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            onFace[n] = mean.Of(fraction, n);
            viscosity[n] = molecular + mean.Of(eddy, n);
        }
        state.Wrap(i, Fraction, Viscosity);
    }

    public void Find(int i, Axis component, float dt, float previousDt)
    {
        state.Clear(Advected);
        state.Clear(Force);
        state.Clear(inflow);
        foreach (Axis axis in state.Axes)
            Gather(i, component, axis);
        Complete(i, component, dt, previousDt);
        walls.Resist(i, component, Force);
    }

    /// <summary>Adds what enters a face's control volume along one axis. On a side of it, α is that of the emptier face.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Gather(int i, Axis component, Axis axis)
    {
        Plane<V> u = phase.Velocity[component.Index][i], v = phase.Velocity[axis.Index][i], flux = phase.Flux[axis.Index][i];
        Plane<V> fraction = Fraction[i], viscosity = Viscosity[i], carried = Advected, stress = Force, entering = inflow;
        bool normal = component == axis;
        float lowerGap = normal ? axis.PerSize(i - 1) : axis.PerGap(i), upperGap = normal ? axis.PerSize(i) : axis.PerGap(i + 1);
        V half = 0.5f * (normal ? axis.PerGap(i) : axis.PerSize(i)), toLower = lowerGap, toUpper = upperGap;
        V acrossLower = -(normal ? lowerGap : component.PerGap(i)), acrossUpper = normal ? upperGap : component.PerGap(i);
        for (nint n = 0, back = component.Step, step = axis.Step, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            nint before = n - step, after = n + step;
            V lowerJump = u[before] - u[n], upperJump = u[after] - u[n];
            V lowerShare = V.Min(fraction[before], fraction[n]), upperShare = V.Min(fraction[after], fraction[n]);
            V lowerShear = lowerJump * toLower + (v[n] - v[n - back]) * acrossLower;
            V upperShear = upperJump * toUpper + (v[after] - v[after - back]) * acrossUpper;
            V lowerFlux = flux[n] + flux[n - back], upperFlux = flux[after] + flux[after - back];
            V lowerIn = V.Max(lowerFlux, 0), upperIn = V.Max(upperFlux, 0) - upperFlux;
            V pull = lowerShare * (viscosity[before] + viscosity[n]) * lowerShear
                + upperShare * (viscosity[after] + viscosity[n]) * upperShear;
            V brought = lowerJump * Brought(lowerIn, lowerFlux, lowerShare) + upperJump * Brought(upperIn, upperFlux, upperShare);
            carried[n] += half * brought;
            entering[n] += half * (lowerIn + upperIn);
            stress[n] += half * pull;
        }
    }

    /// <summary>What enters a control volume, less up to half the flux through that side as the phase becomes continuous.</summary>
    [MethodImpl(Jit.Inline)]
    private static V Brought(V entering, V flux, V fraction)
    {
        const float Slope = 0.5f / (Fully - Partly);
        return entering + V.Max(V.Min(fraction * -Slope + Slope * Partly, 0), -0.5f) * V.Abs(flux);
    }

    /// <summary>Divides both sums by the phase's mass. What enters through the top starts from rest, at its dynamic pressure.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Complete(int i, Axis component, float dt, float previousDt)
    {
        Plane<V> u = phase.Velocity[component.Index][i], earlier = phase.Advection[component.Index][i], fraction = Fraction[i];
        Plane<V> carried = Advected, entering = inflow, inner = component.Inner, open = component.Open(i);
        Plane<V> dilation = phase.Dilation[i], stress = Force;
        V step = dt, ahead = 0.5f * dt * dt / previousDt, perDy = grid.PerDy, perGap = component.PerGap(i);
        for (nint n = 0, back = component.Step, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V held = V.Max(fraction[n], Negligible.Fraction), mass = V.Max(held, step * entering[n]), sinking = V.Min(u[n], 0);
            V tendency = Terms.Where(open[n], V.IfPositive(inner[n], carried[n] / mass, sinking * sinking * perDy));
            carried[n] = u[n] + step * tendency + ahead * Terms.Ramp(held, Partly, Fully) * (tendency - earlier[n]);
            earlier[n] = Lanes.Flush<V>(tendency, Negligible.Velocity);
            stress[n] = Terms.Where(inner[n], (stress[n] - (dilation[n] - dilation[n - back]) * perGap) / held);
        }
    }
}

using System.Runtime.CompilerServices;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>
/// ∂α_q/∂t + ∇·F_q = 0, with F_g = α_g J + α_g α_l u_r and F_l = α_l J − α_g α_l u_r. The slip swaps air from one cell for water from the
/// other, each taken from the cell that it leaves. So neither fraction turns negative, and a level surface stays sharp.
/// </summary>
internal sealed unsafe class PhaseTransport<V>(TwoFluidState state, Profile<V> profile)
    where V : struct, ILanes<V>
{
    /// <summary>The limit on the share of a phase that may leave a cell in a step, were there no diffusion.</summary>
    private const float Courant = 0.9f;

    /// <summary>The limit on Δt (ν + ν_t) Σ 1/Δx², were there no flow. Salt diffuses faster, and is bounded up to 0.35.</summary>
    private const float DiffusionNumber = 0.3f;

    private readonly SlabGrid grid = state.Grid;
    private readonly float* outflows = state.Grid.NewPlane();

    public void Advance(float dt)
    {
        (int start, int end) = grid.Planes;
        for (int i = start; i < end; i++)
        {
            Flow(i, dt);
            profile.Build(i, state.Gas.Fraction);
        }
        profile.Share();
        for (int i = start; i < end; i++)
        {
            foreach (Axis axis in state.Axes)
                Fluxes(i, axis);
            state.Wrap(i, state.Liquid.Flux);
            state.Wrap(i, state.Gas.Flux);
        }
        state.Exchange(state.Liquid.Flux);
        state.Exchange(state.Gas.Flux);
        for (int i = start; i < end; i++)
        {
            Update(i, state.Liquid, dt);
            Update(i, state.Gas, dt);
            CountAir(i, dt);
        }
        state.Share(state.Liquid.Fraction, state.Gas.Fraction);
    }

    /// <summary>The steps a second that a plane needs, for the very flow that the next step will carry the phases with.</summary>
    [MethodImpl(Jit.Kernel)]
    public float StepsPerSecond(int i)
    {
        Plane<V> outflow = Outflow(i), inWater = state.Liquid.EddyViscosity[i], inAir = state.Gas.EddyViscosity[i];
        Plane<V> wet = grid.Cells(i).Wet;
        float x = grid.X(i).PerDx, y = grid.PerDy, z = grid.PerDz;
        V diffusion = (x * x + y * y + z * z) / DiffusionNumber, ofWater = state.Liquid.Viscosity, ofAir = state.Gas.Viscosity, fastest = 0;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V viscosity = V.Max(inWater[n] + ofWater, inAir[n] + ofAir);
            fastest = V.Max(fastest, Terms.Where(wet[n], outflow[n] * (1 / Courant) + viscosity * diffusion));
        }
        return Lanes.Largest(fastest);
    }

    /// <summary>The most of a cell's volume that can leave it in a second.</summary>
    [MethodImpl(Jit.Kernel)]
    private float* Outflow(int i)
    {
        Plane<V> x = state.VolumeFlux[Axis.X][i], y = state.VolumeFlux[Axis.Y][i], z = state.VolumeFlux[Axis.Z][i], result = outflows;
        Plane<V> slipX = state.FaceSlip[Axis.X][i], slipY = state.FaceSlip[Axis.Y][i], slipZ = state.FaceSlip[Axis.Z][i];
        V perDx = grid.X(i).PerDx, perDy = grid.PerDy, perDz = grid.PerDz;
        for (nint n = 0, next = grid.Layout.Size, row = grid.Layout.Row, end = grid.Layout.Cells; n < end; n += V.Count)
            result[n] = Leaving(x, slipX, n, next) * perDx + (Leaving(y, slipY, n, 1) * perDy + Leaving(z, slipZ, n, row) * perDz);
        return outflows;
    }

    [MethodImpl(Jit.Inline)]
    private static V Leaving(Plane<V> mixture, Plane<V> slip, nint n, nint next) =>
        Terms.Leaving(mixture[n], mixture[n + next])
        + V.Max(Terms.Leaving(slip[n], slip[n + next]), Terms.Leaving(slip[n + next], slip[n]));

    /// <summary>A change of α travels at J + (α_l − α_g) u_r.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Flow(int i, float dt)
    {
        Plane<V> x = state.VolumeFlux[Axis.X][i], y = state.VolumeFlux[Axis.Y][i], z = state.VolumeFlux[Axis.Z][i], outflow = Outflow(i);
        Plane<V> slipX = state.FaceSlip[Axis.X][i], slipY = state.FaceSlip[Axis.Y][i], slipZ = state.FaceSlip[Axis.Z][i];
        Plane<V> alongX = profile.Courant(state.Axes[Axis.X]), alongY = profile.Courant(state.Axes[Axis.Y]);
        Plane<V> alongZ = profile.Courant(state.Axes[Axis.Z]), room = profile.Room;
        Plane<V> water = state.Liquid.Fraction[i], air = state.Gas.Fraction[i];
        V step = dt, halfX = 0.5f * dt * grid.X(i).PerDx, halfY = 0.5f * dt * grid.PerDy, halfZ = 0.5f * dt * grid.PerDz;
        for (nint n = 0, next = grid.Layout.Size, row = grid.Layout.Row, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V wetter = water[n] - air[n];
            alongX[n] = (x[n] + x[n + next] + wetter * (slipX[n] + slipX[n + next])) * halfX;
            alongY[n] = (y[n] + y[n + 1] + wetter * (slipY[n] + slipY[n + 1])) * halfY;
            alongZ[n] = (z[n] + z[n + row] + wetter * (slipZ[n] + slipZ[n + row])) * halfZ;
            room[n] = Profile<V>.RoomFor(V.Min(water[n], air[n]), 1, step * outflow[n]);
        }
    }

    /// <summary>Only air crosses the floor and the top.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Fluxes(int i, Axis axis)
    {
        Plane<V> mixture = state.VolumeFlux[axis.Index][i], slips = state.FaceSlip[axis.Index][i], inner = axis.Inner, faces = axis.Faces;
        Plane<V> water = state.Liquid.Fraction[i], air = state.Gas.Fraction[i];
        Plane<V> shift = profile.Shift[i], rise = profile.Rise[axis.Index][i];
        Plane<V> waterFlux = state.Liquid.Flux[axis.Index][i], airFlux = state.Gas.Flux[axis.Index][i];
        for (nint n = 0, step = axis.Step, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            nint m = n - step;
            V j = mixture[n], slip = slips[n], fromBefore = shift[m] + rise[m], fromAfter = shift[n] - rise[n];
            V airBefore = air[m] + fromBefore, airAfter = air[n] + fromAfter;
            V waterBefore = water[m] - fromBefore, waterAfter = water[n] - fromAfter;
            V drift = slip * V.IfPositive(slip, airBefore * waterAfter, airAfter * waterBefore);
            waterFlux[n] = Terms.Where(inner[n], j * V.IfPositive(j, waterBefore, waterAfter) - drift);
            airFlux[n] = Terms.Where(faces[n], V.IfPositive(inner[n], j * V.IfPositive(j, airBefore, airAfter) + drift, j));
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Update(int i, Phase phase, float dt)
    {
        Plane<V> x = phase.Flux[Axis.X][i], y = phase.Flux[Axis.Y][i], z = phase.Flux[Axis.Z][i];
        Plane<V> fraction = phase.Fraction[i], held = phase.Held[i], remainder = phase.Remainder[i], wet = grid.Cells(i).Wet;
        V stepX = dt * grid.X(i).PerDx, stepY = dt * grid.PerDy, stepZ = dt * grid.PerDz;
        for (nint n = 0, next = grid.Layout.Size, row = grid.Layout.Row, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V gain = (x[n] - x[n + next]) * stepX + ((y[n] - y[n + 1]) * stepY + (z[n] - z[n + row]) * stepZ) + remainder[n];
            V before = fraction[n], after = V.IfAbove(before + gain, Negligible.Fraction, before + gain);
            held[n] = before;
            fraction[n] = Terms.Where(wet[n], after);
            remainder[n] = Terms.Where(wet[n], Lanes.Flush<V>(gain - (after - before), Negligible.Impulse));
        }
    }

    private void CountAir(int i, float dt)
    {
        float* rising = state.Gas.Flux[Axis.Y][i];
        double kept = 0;
        for (int floor = 0; floor < grid.Layout.Cells; floor += grid.Layout.Row)
            kept += (double)rising[floor] - rising[floor + grid.Layout.Ny];
        state.AirKept[i - grid.Planes.Start] += kept * dt * grid.Mesh.Dx(i) * grid.Mesh.Dz;
    }
}

using System.Runtime.CompilerServices;
using Saltgate.Cases;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Vectors;

namespace Saltgate.Solver.Headspace;

/// <summary>
/// Both phases' momentum on each face, solved together with the drag and the virtual mass implicit, and with the last step's pressure.
/// Their sum moves U, and their difference the slip:
/// ρ DU/Dt = −∇p′ + (ρ_still − ρ) g ŷ − g′ α_l s ŷ + α_l f_l + r α_g f_g, with f a phase's own <see cref="PhaseMomentum{V}.Force"/>, and
/// (r + ρ m)(Du_g/Dt − Du_l/Dt) = −(1 − r) ∇p + r (f_g − f_l + g′ s ŷ) + ρ (ℓ − k u_r).
/// </summary>
internal sealed unsafe class TwoFluidMomentum<V>(TwoFluidState state, Interphase<V> interphase, LockCase lockCase)
    where V : struct, ILanes<V>
{
    private readonly SlabGrid grid = state.Grid;
    private readonly PhaseMomentum<V> liquid = new(state, state.Liquid, lockCase.Run.Walls);
    private readonly PhaseMomentum<V> gas = new(state, state.Gas, lockCase.Run.Walls);
    private readonly float reducedGravity = (float)lockCase.ReducedGravity;
    private readonly float* across = state.Grid.NewPlane(), drive = state.Grid.NewPlane(), settled = state.Grid.NewPlane();

    // u_g − u_l: the slip, less what the surface blocks of it.
    private readonly Field[] parting = state.NewVector();
    private readonly float* stillWater = state.Grid.Profile(j => Math.Clamp(state.StillRows + 0.5 - j, 0, 1));

    /// <summary>β: an impulse ψ of the pressure changes J by −β ∇ψ. It runs from 1 in water to 1/r in air.</summary>
    public Field[] Mobility { get; } = state.NewVector();

    /// <summary>The same for the slip.</summary>
    public Field[] SlipMobility { get; } = state.NewVector();

    /// <summary>Finds each phase's velocity from U and the slip. The air leaves the sparger pure.</summary>
    public void Separate()
    {
        for (int i = grid.Planes.Start; i < grid.Planes.End; i++)
        {
            foreach (Axis axis in state.Axes)
                Separate(i, axis);
            for (int floor = 0; floor < grid.Layout.Cells; floor += grid.Layout.Row)
                state.Gas.Velocity[Axis.Y][i][floor] = state.VolumeFlux[Axis.Y][i][floor];
            state.Wrap(i, state.Liquid.Velocity);
            state.Wrap(i, state.Gas.Velocity);
            state.Wrap(i, parting);
        }
        state.Exchange(state.Liquid.Velocity);
        state.Exchange(state.Gas.Velocity);
        state.Exchange(parting);
    }

    public void Predict(float dt, float previousDt)
    {
        (int start, int end) = grid.Planes;
        foreach (Axis axis in state.Axes)
        {
            for (int i = start; i < end; i++)
            {
                liquid.ToFaces(i, axis);
                gas.ToFaces(i, axis);
            }
            state.Exchange(liquid.Fraction, liquid.Viscosity, gas.Fraction, gas.Viscosity);
            for (int i = start; i < end; i++)
            {
                liquid.Find(i, axis, dt, previousDt);
                gas.Find(i, axis, dt, previousDt);
                interphase.OnFaces(i, axis, liquid.Fraction[i], gas.Fraction[i], Across(i, axis));
                if (axis.Index == Axis.Y)
                    Settle(i);
                Together(i, axis, dt);
                Apart(i, axis, dt);
            }
        }
    }

    /// <summary>The air must not take up the momentum of a slip that moves nothing. Sparse bubbles keep nearly all of it.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Separate(int i, Axis axis)
    {
        FaceMean<V> mean = new(axis);
        Plane<V> water = state.Liquid.Fraction[i], air = state.Gas.Fraction[i], open = axis.Open(i);
        Plane<V> mixture = state.MassVelocity[axis.Index][i], slip = state.FaceSlip[axis.Index][i];
        Plane<V> ofWater = state.Liquid.Velocity[axis.Index][i], ofAir = state.Gas.Velocity[axis.Index][i];
        Plane<V> difference = parting[axis.Index][i];
        V r = state.DensityRatio;
        for (nint n = 0, back = axis.Step, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V wet = mean.Of(water, n), dry = mean.Of(air, n), both = wet * dry;
            V blocked = (both - Swapped(both, slip[n], water, air, n, back)) / V.Max(wet * V.Max(dry, 0.5f), Negligible.Fraction);
            V apart = slip[n] - blocked * slip[n], u = mixture[n] - r * dry / (wet + r * dry) * apart;
            ofWater[n] = Terms.Where(open[n], u);
            ofAir[n] = Terms.Where(open[n], u + apart);
            difference[n] = Terms.Where(open[n], apart);
        }
    }

    /// <summary>The square of the phases' parting along a plane's faces.</summary>
    [MethodImpl(Jit.Kernel)]
    private float* Across(int i, Axis axis)
    {
        AlongFaces<V> along = new(state, axis, parting, i);
        Plane<V> squared = across;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
            squared[n] = along.Squared(n);
        return across;
    }

    /// <summary>
    /// Near the surface, a cell's water lies in its lower half, and so weighs on the face below. Weighed on both faces, a film would drive
    /// the air above it for ever. In a smooth field the difference is of second order.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private void Settle(int i)
    {
        Plane<V> water = state.Liquid.Fraction[i], air = state.Gas.Fraction[i], inner = state.Axes[Axis.Y].Inner, lower = settled;
        for (nint n = 0, end = grid.Layout.Cells + 1; n < end; n += V.Count)
        {
            V layering = V.Max(water[n - 1] - water[n + 1], 0);
            lower[n] = Terms.Where<V>(inner[n], 0.5f * V.Min(V.Min(water[n], air[n]), layering));
        }
    }

    /// <summary>α_g α_l on a face, but no more than the air on one side times the water on the other that the slip would swap.</summary>
    [MethodImpl(Jit.Inline)]
    private static V Swapped(V both, V slip, Plane<V> water, Plane<V> air, nint n, nint back) =>
        V.Min(both, V.IfPositive(slip, air[n - back] * water[n], air[n] * water[n - back]));

    /// <summary>Moves U, and finds what drives the phases apart.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Together(int i, Axis axis, float dt)
    {
        FaceMean<V> mean = new(axis);
        Plane<V> waters = liquid.Fraction[i], airs = gas.Fraction[i], inCells = state.Liquid.Fraction[i], salt = state.Salt[i];
        Plane<V> ofWater = liquid.Advected, ofAir = gas.Advected, onWater = liquid.Force, onAir = gas.Force, still = stillWater;
        Plane<V> p = state.Pressure[i], mixture = state.MassVelocity[axis.Index][i], open = axis.Open(i), driving = drive;
        Plane<V> lower = settled;
        V g = axis.Index == Axis.Y ? (float)Constants.Gravity : 0, heavier = axis.Index == Axis.Y ? reducedGravity : 0;
        V r = state.DensityRatio, perGap = axis.PerGap(i), step = dt;
        for (nint n = 0, back = axis.Step, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V water = waters[n], air = r * airs[n], stillAir = r * (1 - still[n]);
            V push = (p[n - back] - p[n]) * open[n] * perGap;
            V weightOfSalt = heavier * (mean.OfProduct(inCells, salt, n) + (lower[n] * salt[n] - lower[n - 1] * salt[n - 1]));
            V lacking = still[n] - water + (stillAir - air) + (1 - r) * (lower[n - 1] - lower[n]);
            V force = push + g * lacking - weightOfSalt + (water * onWater[n] + air * onAir[n]);
            mixture[n] = Terms.Where(open[n], (step * force + (water * ofWater[n] + air * ofAir[n])) / (water + air));
            driving[n] = (1 - r) * (push + g * (still[n] + stillAir))
                + r * (onAir[n] - onWater[n] + weightOfSalt / V.Max(water, Negligible.Fraction));
        }
    }

    /// <summary>
    /// Moves the slip, and finds J = U + (1 − r) α_g α_l u_r/ρ. The slip counts only as far as there is air on one side of the face to swap
    /// for water on the other. So at a sharp surface the phases move as one.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private void Apart(int i, Axis axis, float dt)
    {
        Plane<V> waters = liquid.Fraction[i], airs = gas.Fraction[i], water = state.Liquid.Fraction[i], air = state.Gas.Fraction[i];
        Plane<V> ofWater = liquid.Advected, ofAir = gas.Advected, driving = drive, open = axis.Open(i), apart = parting[axis.Index][i];
        Plane<V> drag = interphase.DragRate, virtualMass = interphase.VirtualMass, lift = interphase.Lift;
        Plane<V> mixture = state.MassVelocity[axis.Index][i], slips = state.FaceSlip[axis.Index][i], flux = state.VolumeFlux[axis.Index][i];
        Plane<V> mobility = Mobility[axis.Index][i], slipMobility = SlipMobility[axis.Index][i];
        V r = state.DensityRatio, lighter = 1 - state.DensityRatio, step = dt;
        for (nint n = 0, back = axis.Step, end = grid.Layout.Cells; n < end; n += V.Count)
        {
            V density = waters[n] + r * airs[n], inertia = r + density * virtualMass[n];
            V yielding = 1 / (inertia + step * density * drag[n]);
            V slip = (inertia * (slips[n] + (ofAir[n] - ofWater[n] - apart[n])) + step * (driving[n] + density * lift[n])) * yielding;
            V swapped = Swapped(waters[n] * airs[n], slip, water, air, n, back);
            V perDensity = 1 / density, drift = lighter * swapped * perDensity, response = lighter * yielding;
            slips[n] = Terms.Where(open[n], slip);
            flux[n] = Terms.Where(open[n], mixture[n] + drift * slip);
            mobility[n] = Terms.Where(open[n], perDensity + drift * response);
            slipMobility[n] = Terms.Where(open[n], response);
        }
    }
}

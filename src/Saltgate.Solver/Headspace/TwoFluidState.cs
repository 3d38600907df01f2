using Saltgate.Cases;
using Saltgate.Solver.Equations;
using Saltgate.Solver.Grid;
using Saltgate.Solver.Parallel;

namespace Saltgate.Solver.Headspace;

/// <summary>
/// The state of a slab with a layer of air. Densities count in the fresh water's, so the mixture's is ρ = α_l + r α_g, and p′ is the
/// pressure less that of still water under still air. Both fractions are kept, so that each is conserved, and exact where it is scarce.
/// </summary>
internal sealed unsafe class TwoFluidState : FlowState
{
    /// <summary>The fields that such a slab allocates, with the pressure's coarser grids.</summary>
    public const int Fields = 86;

    private readonly Halo halo;

    public TwoFluidState(SlabGrid grid, Neighbours neighbours, LockCase lockCase)
        : base(grid)
    {
        halo = new Halo(grid, neighbours);
        Axes = [new(grid, Axis.X), new(grid, Axis.Y), new(grid, Axis.Z)];
        StillRows = (int)Math.Round(lockCase.Lock.Depth / grid.Mesh.Dy);
        DensityRatio = (float)(Constants.AirDensity / lockCase.Water.FreshDensity);
        Liquid = new((float)lockCase.Water.Viscosity, NewField(), Energy, EddyViscosity, NewVector(), Tendency.Components())
        { Velocity = NewVector(), Held = NewField(), Remainder = NewField(), Dilation = NewField() };
        Gas = new((float)Constants.AirViscosity, Air, NewField(), NewField(), AirFlux.Components(), NewVector())
        { Velocity = NewVector(), Held = NewField(), Remainder = NewField(), Dilation = NewField() };
        (MassVelocity, VolumeFlux, FaceSlip) = (Momentum.Components(), NewVector(), NewVector());
        for (int i = grid.Planes.Start; i < grid.Planes.End; i++)
        {
            grid.Fill(Liquid.Fraction[i], grid.Mesh.Section(i), j => j < StillRows ? 1 : 0);
            grid.Fill(Gas.Fraction[i], grid.Mesh.Section(i), j => j >= StillRows && j < grid.Mesh.Ny ? 1 : 0);
        }
    }

    public Axis[] Axes { get; }

    /// <summary>The rows of cells under the still level.</summary>
    public int StillRows { get; }

    /// <summary>r = ρ_g/ρ_f.</summary>
    public float DensityRatio { get; }

    public Phase Liquid { get; }

    public Phase Gas { get; }

    /// <summary>U = (α_l u_l + r α_g u_g)/ρ.</summary>
    public Field[] MassVelocity { get; }

    /// <summary>J, the volume flux of both phases together.</summary>
    public Field[] VolumeFlux { get; }

    /// <summary>u_r = u_g − u_l.</summary>
    public Field[] FaceSlip { get; }

    public override Field[] Stored() =>
    [
        .. MassVelocity, .. VolumeFlux, .. FaceSlip, Pressure, Salt,
        Liquid.Fraction, Liquid.Remainder, Liquid.Energy, Liquid.EddyViscosity, .. Liquid.Advection,
        Gas.Fraction, Gas.Remainder, Gas.Energy, Gas.EddyViscosity, .. Gas.Advection,
    ];

    /// <summary>Every stage shares what it finds, so no stencil reaches past the first ghost plane.</summary>
    public Field NewField() => new(Grid) { Reach = 1 };

    public Field[] NewVector() =>
        [new(Grid, atEndWalls: AtWall.Closed) { Reach = 1 }, NewField(), new(Grid, atSideWalls: AtWall.Closed) { Reach = 1 }];

    /// <summary>Fills the ghost rows and planes of up to four fields.</summary>
    public void Share(params ReadOnlySpan<Field> fields)
    {
        for (int i = Grid.Planes.Start; i < Grid.Planes.End; i++)
            Wrap(i, fields);
        Exchange(fields);
    }

    /// <summary>The first half of <see cref="Share"/>, for one plane while it is still in the cache.</summary>
    public void Wrap(int i, params ReadOnlySpan<Field> fields)
    {
        foreach (Field field in fields)
            Grid.Wrap(field, i);
    }

    /// <summary>The second half, once every plane is wrapped.</summary>
    public void Exchange(params ReadOnlySpan<Field> fields) => halo.Exchange(fields);

    /// <summary>Empties a plane in which the three axes' terms are to be summed.</summary>
    public void Clear(float* plane) => new Span<float>(plane, Grid.Layout.Faces).Clear();
}

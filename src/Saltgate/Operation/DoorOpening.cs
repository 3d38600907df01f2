using Saltgate.Cases;
using Saltgate.Physics;
using Saltgate.RealLocks;

namespace Saltgate.Operation;

/// <summary>One opening of one door of a real lock, as a case to simulate: the chamber, the door, and an approach beyond it.</summary>
public sealed class DoorOpening
{
    /// <summary>The approach over a free front's whole run. What its end wall reflects cannot return to the door in time.</summary>
    private const double ApproachShare = 0.8;

    /// <summary>The lock cycle knows only a sill's height. This length, centred under the door, is an assumption.</summary>
    private const double SillLengthInDepths = 1;

    private const double LongestCellInDepths = 0.5;
    private const int Frames = 60;

    private readonly LockParameters parameters;
    private readonly Door door;

    /// <param name="parameters">The lock. The sea is at its mean level, whatever the tide.</param>
    /// <param name="side">The door that opens.</param>
    /// <param name="openTime">
    /// The seconds from when the door is half open until it is half shut. By default those of the steady cycle.
    /// </param>
    /// <exception cref="InputException">The parameters describe no possible lock.</exception>
    public DoorOpening(LockParameters parameters, Side side, double? openTime = null)
    {
        this.parameters = parameters = parameters with { TidalRange = 0 };
        ParameterChecks.ForSteadyCycle(parameters);
        door = new Door(parameters, side, DensityContrast.PerSalinity(parameters));
        OpenTime = LockParameters.Durations.Check(openTime ?? parameters.OpenTimeAt(side), "open_time", "s");
        ChamberSalinity = parameters.SalinityLock ?? (side == Side.Sea
            ? ChamberWater.Facing(door, SteadyCycle.Solve(parameters).Salinities[2], parameters.ShipVolumeLakeToSea)
            : ChamberWater.Facing(door, SteadyCycle.Solve(parameters).Salinities[0], parameters.ShipVolumeSeaToLake));
        Case = Build();
    }

    /// <summary>
    /// The opening with the door's sill, screen and flushing. The run lasts from the door's first movement until it would be half shut.
    /// </summary>
    public LockCase Case { get; }

    /// <summary>The seconds from when the door is half open until it is half shut.</summary>
    public double OpenTime { get; }

    /// <summary>In kg/m³: <see cref="LockParameters.SalinityLock"/>, or else the steady cycle's once the ships have left.</summary>
    public double ChamberSalinity { get; }

    /// <summary>The water that the lock cycle exchanges in this opening, in m³.</summary>
    public double ExpectedVolume => door.ExchangedVolume(ChamberSalinity, OpenTime);

    /// <summary>The share of its salt without air that the lock cycle keeps out.</summary>
    internal double ExpectedKeptOut => door.FreeVolume(ChamberSalinity, OpenTime) is > 0 and var free ? 1 - ExpectedVolume / free : 0;

    /// <summary>What the cycle would swap beyond <see cref="ExpectedVolume"/> if it followed two simulations, over the chamber.</summary>
    internal double SurplusOf(double withAir, double withoutAir) =>
        (Yardstick.Scaled(door.FreeVolume(ChamberSalinity, OpenTime), withAir, withoutAir) - ExpectedVolume) / door.Volume;

    private LockCase Build()
    {
        Side side = door.Side;
        double depth = parameters.DepthAt(side), sill = parameters.SillHeightAt(side), chamber = parameters.LockLength;
        (double inside, double outside) = (parameters.DensityOf(ChamberSalinity), parameters.DensityOf(door.Salinity));
        bool chamberIsFresh = inside == outside ? side == Side.Sea : inside < outside;
        var water = new Water(Math.Min(inside, outside), Math.Max(inside, outside));

        double duration = OpenTime + parameters.DoorTimeToOpen / 2;
        double speed = Buoyancy.FrontSpeed(Buoyancy.ReducedGravity(water.SaltDensity / water.FreshDensity - 1), depth)
            + parameters.FlushingDischarge / (parameters.LockWidth * depth);
        double distance = parameters.HasAir(side) ? Math.Max(parameters.ScreenDistanceAt(side), -0.99 * chamber) : 0;
        double approach = 1 + Math.Floor(Math.Max(chamber, Math.Max(0, distance) + ApproachShare * speed * duration));

        var curtain = new Curtain(AirScreen.FreeAirFlow(parameters, side))
        {
            BubbleDiameter = AirScreen.BubbleDiameter,
            Position = chamberIsFresh ? distance : 0 - distance,
            Schedule = parameters.AirDelay > 0 && parameters.HasAir(side) ? [new AirShare(parameters.AirDelay, 1)] : [],
        };
        double halfSill = SillLengthInDepths * depth / 2;
        if (Math.Abs(Math.Abs(distance) - halfSill) < curtain.SpargerWidth)
            halfSill += 2 * curtain.SpargerWidth;
        var box = new LockGeometry(chamber + approach, parameters.LockWidth, depth)
        {
            FreshLength = chamberIsFresh ? chamber : approach,
            Sections = sill > 0 ? [new LockSection(-halfSill, halfSill) { Floor = sill }] : [],
        };
        return new LockCase(box, water, curtain)
        {
            DoorOpeningTime = parameters.DoorTimeToOpen,
            FlushingDischarge = parameters.FlushingDischarge,
            Run = new RunSettings
            {
                CellSize = RunSettings.CellFor(box, RunSettings.DefaultCellsInDepth),
                MaxCellLength = LongestCellInDepths * depth,
                StripWidth = RunSettings.StripFor(box),
                Duration = duration,
            },
            Output = new OutputSettings { Interval = duration / Frames },
        };
    }
}

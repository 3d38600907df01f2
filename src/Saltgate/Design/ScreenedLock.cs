using Saltgate.Cases;
using Saltgate.Operation;
using Saltgate.Physics;
using Saltgate.RealLocks;

namespace Saltgate.Design;

/// <summary>A lock and its traffic, as a function of the air flow of its screens.</summary>
internal sealed class ScreenedLock
{
    private const double HoursPerYear = 365.25 * 24, SecondsPerHour = 3600;

    private readonly Side[] doors;
    private readonly Compressor compressor;
    private readonly double withoutAir;
    private readonly CancellationToken cancellation;

    /// <param name="design">The doors and the compressor.</param>
    /// <param name="traffic">The case's own, or that of a season or a measure.</param>
    /// <param name="reference">The intrusion of which cuts are shares. By default this lock's without air.</param>
    /// <param name="cancellation">Is looked at before each air flow.</param>
    public ScreenedLock(DesignCase design, Traffic traffic, double? reference = null, CancellationToken cancellation = default)
    {
        (doors, compressor, Traffic, this.cancellation) = (design.Sides, design.Compressor, traffic, cancellation);
        withoutAir = Intrusion(0);
        Reference = reference ?? withoutAir;
        double water = WaterPressure(traffic.AtHighestWater(doors));
        Supply = new AirSupply(
            water, water + compressor.PressureLoss, compressor.Efficiency, compressor.LeadTime,
            HoursPerYear * Math.Min(1, doors.Sum(door => traffic.RunningShare(door, compressor.LeadTime))));
        Work = new(compressor.WorkPerVolume(Supply.Pressure), traffic.Levels(doors).Sum(level => level.Share * WorkAt(level.Lock)));
    }

    public Traffic Traffic { get; }

    public double Reference { get; }

    public AirSupply Supply { get; }

    /// <summary>That of a compressor which gives just the pressure that is needed.</summary>
    public AirWork Work { get; }

    public double Intrusion(double airFlow) => Pass(given => given.WithScreens(doors, airFlow)).Intrusion;

    /// <summary>The same at the top of the model's band.</summary>
    public double MostIntrusion(double airFlow) => Pass(given => given.WithScreens(doors, airFlow), lean: 1).Intrusion;

    /// <summary>One air flow at each screened door. By default the compressor's <paramref name="work"/> is <see cref="Work"/>.</summary>
    public DesignPoint At(double airFlow, AirWork? work = null) =>
        PointOf(given => given.WithScreens(doors, airFlow), airFlow, airFlow * Supply.HoursPerYear, work ?? Work);

    /// <summary>The lock with its own screens, which may differ from door to door. The point's air flow is the larger.</summary>
    public DesignPoint AsGiven()
    {
        double AirFlow(Side door) => AirScreen.FreeAirFlow(Traffic.Usual, door);
        double[] shares = [.. Sides.Both.Select(door => AirFlow(door) > 0 ? Traffic.RunningShare(door, compressor.LeadTime) : 0)];
        double airHours = HoursPerYear * Sides.Both.Zip(shares, (door, share) => AirFlow(door) * share).Sum() / Math.Max(1, shares.Sum());
        return PointOf(given => given, Sides.Both.Max(AirFlow), airHours, Work);
    }

    public double CutAt(double intrusion) => Reference > 0 ? 1 - intrusion / Reference : 0;

    /// <summary>The electricity for each m³ of free air at one level of the water, in J.</summary>
    public double WorkAt(LockParameters level) => compressor.WorkPerVolume(WaterPressure(level) + compressor.PressureLoss);

    /// <summary>The free air that gives a Froude number at the deepest screen, between the lake's and the sea's own water.</summary>
    public double AirFlowOfFroude(double froude)
    {
        LockParameters usual = Traffic.Usual;
        AirColumn air = doors.Select(door => AirScreen.Column(usual, door)).MaxBy(column => column.Depth);
        double reducedGravity = DensityContrast.PerSalinity(usual) * (usual.SalinitySea - usual.SalinityLake);
        double airFlow = LinePlume.AirFlowPerWidth(froude, reducedGravity, air.Depth) * usual.LockWidth / air.MeanVolumeOfFreeAir;
        return Math.Min(airFlow, CaseKeys.AirFlow.Limits.Maximum);
    }

    private static DoorPoint? DoorOf(ScreenEffect? screen)
    {
        if (screen is not { ScaledTime: > 0 } effect)
            return null;
        var exchange = new ScreenedExchange(effect.Opening);
        return new DoorPoint(
            effect.Opening.Froude, exchange.Regime, exchange.Effectiveness(effect.ScaledTime), effect.Factor, effect.IsChecked);
    }

    private SaltPassed Pass(Func<LockParameters, LockParameters> screens, double lean = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        return Traffic.Pass(lean == 0 ? screens : given => screens(given) with { Lean = lean });
    }

    private DesignPoint PointOf(Func<LockParameters, LockParameters> screens, double airFlow, double airHoursPerYear, AirWork work)
    {
        SaltPassed salt = Pass(screens);

        // The band is narrow, so the cycle answers alike to either side of it.
        double error = airFlow > 0 ? Math.Abs(Pass(screens, lean: 1).Intrusion - salt.Intrusion) : 0;
        double kwhPerYear = work.Mean / 1000 * airHoursPerYear;
        return new DesignPoint
        {
            AirFlow = airFlow,
            Intrusion = salt.Intrusion,
            IntrusionLow = Math.Max(0, salt.Intrusion - error),
            IntrusionHigh = salt.Intrusion + error,
            SaltLoadLake = salt.SaltLoadLake,
            Cut = CutAt(salt.Intrusion),
            Power = work.Most * airFlow,
            KwhPerYear = kwhPerYear,
            SaltPerKwh = kwhPerYear > 0 ? (withoutAir - salt.Intrusion) * HoursPerYear * SecondsPerHour / kwhPerYear : null,
            LakeDoor = DoorOf(salt.LakeScreen),
            SeaDoor = DoorOf(salt.SeaScreen),
        };
    }

    private double WaterPressure(LockParameters level) => doors.Max(door => AirScreen.Column(level, door).FloorPressure);
}

/// <summary>The electricity for each m³ of free air, in J.</summary>
/// <param name="Most">At high water, which sets the power.</param>
/// <param name="Mean">Over the running time, which sets the energy.</param>
internal sealed record AirWork(double Most, double Mean);

namespace Saltgate.Design;

/// <summary>A design, as <c>design --json</c> prints it. Values are in SI units unless their names say otherwise.</summary>
public sealed record DesignResult
{
    /// <summary>The version of the JSON.</summary>
    public int FormatVersion { get; } = 1;

    /// <summary>The case's name.</summary>
    public required string? Name { get; init; }

    /// <summary>The doors that have a screen.</summary>
    public required ScreenDoors Doors { get; init; }

    /// <summary>The one figure to order. <see cref="ScreenDesign.Solve"/> always gives it.</summary>
    public CompressorOrder? Order { get; init; }

    /// <summary>The same design by simulation, where that was asked for.</summary>
    public SimulatedDesign? Simulated { get; init; }

    /// <summary>The least air that meets the target, or the optimum where there is no target or none meets it.</summary>
    public DesignPoint Chosen => Target?.Least ?? Optimum;

    /// <summary>The lock without screens.</summary>
    public required DesignPoint NoAir { get; init; }

    /// <summary>The air flow that keeps out the most salt. It is zero where no air helps.</summary>
    public required DesignPoint Optimum { get; init; }

    /// <summary>Null without a target.</summary>
    public required TargetResult? Target { get; init; }

    /// <summary>The case's own air flow. Null without one.</summary>
    public required DesignPoint? Given { get; init; }

    /// <summary>Null without a compressor's rated flow or power.</summary>
    public required CompressorResult? GivenCompressor { get; init; }

    /// <summary>What any air flow asks of the compressor.</summary>
    public required AirSupply Supply { get; init; }

    /// <summary>The design again for each season.</summary>
    public required IReadOnlyList<SeasonResult> Seasons { get; init; }

    /// <summary>What other measures bring, alone and with screens.</summary>
    public required IReadOnlyList<MeasureResult> Measures { get; init; }

    /// <summary>The trade-off, by rising air flow from none to well past the optimum, which is among its points.</summary>
    public required IReadOnlyList<DesignPoint> Curve { get; init; }

    /// <summary>What to know about these answers, a sentence each.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>What a target takes.</summary>
/// <param name="Intrusion">The most intrusion that it allows, in kg/s.</param>
/// <param name="Cut">The same as a share of the intrusion without air that is to be kept out.</param>
/// <param name="Least">The least air that meets it. Null where none does, and the optimum is the best there is.</param>
/// <param name="WithMargin">The least air that meets it even at the top of the model's band. Null where none does.</param>
public sealed record TargetResult(double Intrusion, double Cut, DesignPoint? Least, DesignPoint? WithMargin)
{
    /// <summary>Whether any air flow meets the target.</summary>
    public bool IsMet => Least is not null;

    /// <summary>With the margin, which covers the model of the air and so is not needed where the lock does without.</summary>
    internal DesignPoint? Needed => Least is { AirFlow: 0 } ? Least : WithMargin;
}

/// <summary>What a given compressor achieves.</summary>
/// <param name="FlatOut">With all the air that its ratings allow. None where it cannot reach this lock's pressure.</param>
/// <param name="Best">With the best air flow up to that, since too much air stirs salt in.</param>
/// <param name="MeetsTarget">Whether that best meets the target. Null without one.</param>
public sealed record CompressorResult(DesignPoint FlatOut, DesignPoint Best, bool? MeetsTarget);

/// <summary>The compressor's duty. Pressures are in Pa above the atmosphere's.</summary>
/// <param name="WaterPressure">On the deepest sparger, at high water.</param>
/// <param name="Pressure">At the compressor: the water's and the losses.</param>
/// <param name="Efficiency">The isentropic work over the electricity used.</param>
/// <param name="LeadTime">The seconds of air before a door starts to open.</param>
/// <param name="HoursPerYear">The hours that it runs.</param>
public sealed record AirSupply(double WaterPressure, double Pressure, double Efficiency, double LeadTime, double HoursPerYear);

/// <summary>The design for one season. Its cuts are shares of that season's own intrusion without air.</summary>
/// <param name="Name">The season's.</param>
/// <param name="SalinityLake">In kg/m³.</param>
/// <param name="SalinitySea">In kg/m³.</param>
/// <param name="Supply">The compressor's duty, were the whole year like this.</param>
/// <param name="NoAir">Without screens.</param>
/// <param name="Optimum">The air flow that keeps out the most salt.</param>
/// <param name="Target">Null without a target.</param>
/// <param name="Unadjusted">With the air flow that was chosen for the case itself.</param>
/// <param name="GivenCompressor">Null without one.</param>
public sealed record SeasonResult(
    string Name, double SalinityLake, double SalinitySea, AirSupply Supply, DesignPoint NoAir, DesignPoint Optimum, TargetResult? Target,
    DesignPoint Unadjusted, CompressorResult? GivenCompressor)
{
    /// <summary>The least air that meets the target, or the optimum where there is no target or none meets it.</summary>
    public DesignPoint Chosen => Target?.Least ?? Optimum;

    /// <summary>The air that it asks of the order.</summary>
    internal DesignPoint Needed => Target?.Needed ?? Optimum;
}

/// <summary>Another way to keep salt out. Its cuts are shares of the intrusion with neither it nor air.</summary>
/// <param name="Measure"><c>shorter-openings</c>, <c>fewer-cycles</c> or <c>flushing</c>.</param>
/// <param name="Description">The measure in words and figures.</param>
/// <param name="Alone">Without screens.</param>
/// <param name="WithAir">With the air flow that then keeps out the most salt. Its salt for each kWh is the air's own part.</param>
/// <param name="Target">The case's target, with this measure taken. Null without one.</param>
/// <param name="LakeWater">The lake water that it spends, as a daily mean in m³/s.</param>
public sealed record MeasureResult(
    string Measure, string Description, DesignPoint Alone, DesignPoint WithAir, TargetResult? Target, double LakeWater);

using Saltgate.Files;
using Saltgate.Operation;

namespace Saltgate.Design;

/// <summary>A lock that is to get bubble screens, and what is asked of them. Every value is in SI units.</summary>
/// <param name="Lock">The lock, its water and its traffic. The design takes the place of any screens that it has.</param>
public sealed record DesignCase(LockParameters Lock)
{
    /// <summary>A name for titles.</summary>
    public string? Name { get; init; }

    /// <summary>Where the screens lie. Only one door is open at a time, so one compressor serves both, with the same air flow.</summary>
    public ScreenDoors Doors { get; init; }

    /// <summary>The share of the intrusion without air that is to be kept out.</summary>
    public double? TargetCut { get; init; }

    /// <summary>In place of <see cref="TargetCut"/>: the most intrusion that is allowed, in kg/s.</summary>
    public double? TargetIntrusion { get; init; }

    /// <summary>An air flow to judge beside the design's own, in m³/s of free air.</summary>
    public double? AirFlow { get; init; }

    /// <summary>What is assumed of the air supply, and the rating of a compressor to judge.</summary>
    public Compressor Compressor { get; init; } = new();

    /// <summary>The same lock at other times of the year.</summary>
    public IReadOnlyList<Season> Seasons { get; init; } = [];

    /// <summary>For comparison: the share by which the doors' open time is cut.</summary>
    public double ShorterOpenings { get; init; } = 0.5;

    /// <summary>For comparison: the share of the cycles that is saved by putting the same ships into fewer.</summary>
    public double FewerCycles { get; init; } = 0.25;

    /// <summary>For comparison: more flushing while a door is open, in m³/s. By default a quarter of the chamber an opening.</summary>
    public double? Flushing { get; init; }

    /// <summary>The price of a kWh, in any currency.</summary>
    public double? ElectricityPrice { get; init; }

    /// <summary>Recorded traffic and water, in place of <see cref="Lock"/>'s regular cycles.</summary>
    internal LoggedTraffic? Log { get; init; }

    /// <summary>The file that it was read from, whose sections, profiles and grid a simulation takes.</summary>
    internal LockFile? File { get; init; }

    internal Traffic Traffic => Log ?? (Traffic)new RegularTraffic(Lock);

    /// <summary>Whether its file says that there is no tide, which then needs no warning.</summary>
    internal bool NamesTide { get; init; }

    /// <summary>What reading its file gave cause to say.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    internal Side[] Sides => Doors switch
    {
        ScreenDoors.Lake => [Side.Lake],
        ScreenDoors.Sea => [Side.Sea],
        _ => [Side.Lake, Side.Sea],
    };

    /// <summary>The larger of a lock's two air flows. Null without air.</summary>
    internal static double? AirFlowOf(LockParameters parameters) =>
        parameters.BlowsAir ? Math.Max(AirScreen.FreeAirFlow(parameters, Side.Lake), AirScreen.FreeAirFlow(parameters, Side.Sea)) : null;
}

/// <summary>The doors that get a screen.</summary>
public enum ScreenDoors
{
    /// <summary>Each of the two.</summary>
    Both,

    /// <summary>Only that on the fresher side.</summary>
    Lake,

    /// <summary>Only that on the saltier side.</summary>
    Sea,
}

/// <summary>A time of year.</summary>
/// <param name="Name">What tables call it.</param>
/// <param name="Lock">The lock with that season's water and traffic.</param>
public sealed record Season(string Name, LockParameters Lock);

using System.Runtime.CompilerServices;

namespace Saltgate.Operation;

/// <summary>
/// The water and salt that cross the two ends of a lock in some period: one phase, a cycle or a day. Volumes are in m³ and counted
/// apart for each direction. Net salt is positive from lake to sea, so that intrusion is negative.
/// </summary>
public readonly record struct Transports
{
    /// <summary>The period, in seconds.</summary>
    public double Duration { get; internal init; }

    /// <summary>Water that the lake gives to the chamber.</summary>
    public double VolumeFromLake => FromLake.Volume;

    /// <summary>Water that the chamber gives to the lake.</summary>
    public double VolumeToLake => ToLake.Volume;

    /// <summary>Water that the sea gives to the chamber.</summary>
    public double VolumeFromSea => FromSea.Volume;

    /// <summary>Water that the chamber gives to the sea.</summary>
    public double VolumeToSea => ToSea.Volume;

    /// <summary>Net salt through the lake end, in kg.</summary>
    public double MassTransportLake => FromLake.Salt - ToLake.Salt;

    /// <summary>Net salt through the sea end, in kg.</summary>
    public double MassTransportSea => ToSea.Salt - FromSea.Salt;

    /// <summary>Net salt through the lake end, in kg/s.</summary>
    public double SaltLoadLake => MassTransportLake / Duration;

    /// <summary>Net salt through the sea end, in kg/s.</summary>
    public double SaltLoadSea => MassTransportSea / Duration;

    /// <summary>The mean flow from the lake, in m³/s.</summary>
    public double DischargeFromLake => VolumeFromLake / Duration;

    /// <summary>The mean flow to the lake, in m³/s.</summary>
    public double DischargeToLake => VolumeToLake / Duration;

    /// <summary>The mean flow from the sea, in m³/s.</summary>
    public double DischargeFromSea => VolumeFromSea / Duration;

    /// <summary>The mean flow to the sea, in m³/s.</summary>
    public double DischargeToSea => VolumeToSea / Duration;

    /// <summary>The mean salinity of the water that goes to the lake, in kg/m³. Null where none does.</summary>
    public double? SalinityToLake => ToLake.Salinity;

    /// <summary>The mean salinity of the water that goes to the sea, in kg/m³. Null where none does.</summary>
    public double? SalinityToSea => ToSea.Salinity;

    internal Parcel FromLake { get; init; }

    internal Parcel ToLake { get; init; }

    internal Parcel FromSea { get; init; }

    internal Parcel ToSea { get; init; }

    /// <summary>The transports of two periods together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Transports operator +(in Transports first, in Transports second) => new()
    {
        Duration = first.Duration + second.Duration,
        FromLake = first.FromLake + second.FromLake,
        ToLake = first.ToLake + second.ToLake,
        FromSea = first.FromSea + second.FromSea,
        ToSea = first.ToSea + second.ToSea,
    };

    /// <summary>The same water and salt, spread over a period of this many seconds: a whole day, say, with its idle hours.</summary>
    public Transports Over(double duration) => this with { Duration = duration };

    internal Transports Part(double share) => new()
    {
        Duration = Duration * share,
        FromLake = FromLake * share,
        ToLake = ToLake * share,
        FromSea = FromSea * share,
        ToSea = ToSea * share,
    };
}

using System.Text.Json.Serialization;

namespace Saltgate.Cases;

/// <summary>How salt water passes the gate.</summary>
public enum Regime
{
    /// <summary>No air: a plain lock exchange.</summary>
    [JsonStringEnumMemberName("open")]
    Open,

    /// <summary>The gravity current pushes through the curtain, along the floor.</summary>
    [JsonStringEnumMemberName("breakthrough")]
    Breakthrough,

    /// <summary>The curtain stops the current, and salt passes only by being mixed into the plume.</summary>
    [JsonStringEnumMemberName("curtain-driven")]
    CurtainDriven,
}

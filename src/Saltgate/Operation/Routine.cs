namespace Saltgate.Operation;

/// <summary>What a lock does in one phase. The first four make a cycle, and have libzsf's numbers.</summary>
public enum Routine
{
    /// <summary>Fill or empty the chamber to the lake's level.</summary>
    LevelToLake = 1,

    /// <summary>The lake door stands open: ships leave, the waters exchange, ships enter.</summary>
    OpenLakeDoor = 2,

    /// <summary>Fill or empty the chamber to the sea's level.</summary>
    LevelToSea = 3,

    /// <summary>The sea door stands open: ships leave, the waters exchange, ships enter.</summary>
    OpenSeaDoor = 4,

    /// <summary>Send lake water through the chamber with both doors shut.</summary>
    Flush = 5,
}

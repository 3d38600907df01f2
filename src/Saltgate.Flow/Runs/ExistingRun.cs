namespace Saltgate.Flow.Runs;

/// <summary>What to do where a folder already holds a run.</summary>
public enum ExistingRun
{
    /// <summary>Leave it alone, and throw an <see cref="InputException"/>.</summary>
    Refuse,

    /// <summary>Go on from its checkpoint, to the case's duration. Where there is no run yet, start one.</summary>
    Resume,

    /// <summary>Replace its files, and no others.</summary>
    Overwrite,
}

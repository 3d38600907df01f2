namespace Saltgate;

/// <summary>Input that cannot be used. The message names the place and the cause, and nothing has been written.</summary>
public sealed class InputException : Exception
{
    /// <summary>Refuses input, with a message that a user can act on.</summary>
    public InputException(string message)
        : base(message)
    {
    }

    /// <summary>The key (<c>lock.depth</c>) or column at fault, where there is one.</summary>
    public string? Key { get; init; }
}

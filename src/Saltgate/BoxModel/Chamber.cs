namespace Saltgate.BoxModel;

/// <summary>The water in a real lock's chamber when a door opens onto an approach without end.</summary>
public enum Chamber
{
    /// <summary>Fresh water, as when the sea door opens.</summary>
    Fresh,

    /// <summary>Salt water, as when the lake door opens.</summary>
    Salt,
}

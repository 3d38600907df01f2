using Saltgate.Output;

namespace Saltgate.Flow.Records;

/// <summary>The part of a summary that cannot be worked out from the frames.</summary>
internal sealed record RunOutcome(RunStatus Status, Budget Budget, Performance Performance, string? Failure = null)
{
    public string Version { get; init; } = Product.Version;
}

namespace Saltgate.Input.Tables;

/// <summary>The columns that a caller reads from a table. None of them has to be there.</summary>
/// <param name="Names">In snake_case, the most telling first.</param>
internal sealed record TableLayout(IReadOnlyList<string> Names)
{
    /// <summary>The one of <see cref="Names"/> that holds free text.</summary>
    public string? Label { get; init; }

    /// <summary>Names of results, which an input table often carries along. They share one warning, without a nearest name.</summary>
    public IReadOnlyCollection<string> Results { get; init; } = [];
}

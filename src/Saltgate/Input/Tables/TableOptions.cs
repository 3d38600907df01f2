namespace Saltgate.Input.Tables;

/// <summary>What the user says about a table where the table itself does not settle it.</summary>
internal sealed record TableOptions(DecimalMark? Decimal = null, DateOrder? Dates = null)
{
    /// <summary>Columns to leave unread, by their known names.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];
}

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

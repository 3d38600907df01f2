using Saltgate.Output;

namespace Saltgate.Operation.Files;

/// <summary>What a log of lockages adds up to.</summary>
/// <param name="Rows">The number of phases.</param>
/// <param name="Clock">The log's start and end, and its way of telling time.</param>
/// <param name="Totals">The sums over the whole log.</param>
/// <param name="Daily">The sums by day.</param>
/// <param name="Chamber">The chamber after the last row.</param>
/// <param name="Warnings">What to know about the log and the answer.</param>
internal sealed record LogResult(
    int Rows, LogClock Clock, Transports Totals, DailySums Daily, LockChamber Chamber, IReadOnlyList<string> Warnings)
{
    public OrderedDictionary<string, object?> ToDocument() => new()
    {
        ["format_version"] = ResultNames.FormatVersion,
        ["rows"] = Rows,
        ["start"] = Clock.Show(Clock.Start),
        ["end"] = Clock.Show(Clock.End),
        ["totals"] = TotalFields(),
        ["final_state"] = ResultNames.OfChamber.ToDictionary(result => result.Name, result => result.Get(Chamber)),
        ["days"] = Days(),
        ["warnings"] = Warnings,
    };

    /// <summary>The sums by day, and then the totals.</summary>
    public ResultTable[] ToTables() => [ResultTable.Of("days", Days()), ResultTable.Of("totals", [TotalFields()])];

    private OrderedDictionary<string, object?> TotalFields() => Fields("duration", Totals.Duration, Totals);

    private IEnumerable<OrderedDictionary<string, object?>> Days() =>
        Daily.Days.Select(day => Fields("day", Clock.ShowDay(day.Day), day.Sums));

    private static OrderedDictionary<string, object?> Fields(string name, object value, Transports transports)
    {
        var fields = new OrderedDictionary<string, object?> { [name] = value };
        ResultNames.AddTo(fields, transports);
        return fields;
    }
}

using Saltgate.Output;

namespace Saltgate.Operation.Files;

/// <summary>A steady cycle, as the commands give it out.</summary>
/// <param name="Cycle">The answer.</param>
/// <param name="Warnings">What to know about it.</param>
internal sealed record CycleResult(SteadyCycle Cycle, IReadOnlyList<string> Warnings)
{
    /// <summary>Its row in a table of cases.</summary>
    public int? Row { get; init; }

    /// <summary>What that row's <c>case</c> column says.</summary>
    public string? Label { get; init; }

    /// <summary>The JSON of a single case, with its four phases.</summary>
    public OrderedDictionary<string, object?> ToDocument()
    {
        var fields = new OrderedDictionary<string, object?> { ["format_version"] = ResultNames.FormatVersion };
        AddResults(fields);
        for (int phase = 0; phase < Cycle.Phases.Length; phase++)
        {
            var transports = new OrderedDictionary<string, object?>();
            ResultNames.AddTo(transports, Cycle.Phases[phase], Cycle.Salinities[(phase + 3) % 4]);
            fields[$"transports_phase_{phase + 1}"] = transports;
        }

        fields["warnings"] = Warnings;
        return fields;
    }

    /// <summary>The JSON of one case among a table's.</summary>
    public OrderedDictionary<string, object?> ToListItem()
    {
        OrderedDictionary<string, object?> fields = ToRow();
        fields["warnings"] = Warnings;
        return fields;
    }

    public static ResultTable ToTable(IEnumerable<CycleResult> results) =>
        ResultTable.Of("cases", results.Select(result => result.ToRow()));

    private OrderedDictionary<string, object?> ToRow()
    {
        var fields = new OrderedDictionary<string, object?> { ["case"] = Label, ["row"] = Row };
        AddResults(fields);
        return fields;
    }

    private void AddResults(OrderedDictionary<string, object?> fields)
    {
        ResultNames.AddTo(fields, Cycle.Totals);
        foreach (var (name, get) in ResultNames.OfCycle)
            fields[name] = get(Cycle);
    }
}

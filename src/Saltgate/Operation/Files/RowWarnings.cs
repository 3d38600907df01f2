using Saltgate.Input.Tables;

namespace Saltgate.Operation.Files;

/// <summary>Warnings that any number of a log's rows may earn. Each kind is told once, with its first row and a count.</summary>
internal sealed class RowWarnings(TableReader table)
{
    private readonly OrderedDictionary<string, (string Text, int More)> kinds = [];

    /// <summary>Counts the current row in. The sentence is made only for the first of its kind.</summary>
    public void Add<T>(string kind, string? column, T facts, Func<T, string> sentence) =>
        kinds[kind] = kinds.TryGetValue(kind, out var seen) ? (seen.Text, seen.More + 1) : ($"{table.Place(column)}: {sentence(facts)}", 0);

    public void Add(string kind, string? column, string sentence) => Add(kind, column, sentence, text => text);

    public IEnumerable<string> Sentences() => kinds.Values.Select(kind => kind.More switch
    {
        0 => kind.Text,
        1 => $"{kind.Text} The same holds for 1 more row.",
        _ => $"{kind.Text} The same holds for {kind.More} more rows.",
    });
}

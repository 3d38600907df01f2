using System.Globalization;
using Saltgate.Input;

namespace Saltgate.Flow.Studies;

/// <summary>One of several processes that share a study. It takes every <paramref name="Count"/>-th run.</summary>
/// <param name="Number">From 1 to <paramref name="Count"/>.</param>
/// <param name="Count">The number of shards.</param>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Whole { get; } = new(1, 1);

    public static Shard Parse(string text, string place) =>
        text.Split('/', StringSplitOptions.TrimEntries) is [string first, string second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count) && number >= 1 && number <= count
            ? new Shard(number, count)
            : throw new InputException($"{place}: {Names.Quote(text)} must be I/N with I from 1 to N, as in 2/8.");

    public IEnumerable<T> Of<T>(IEnumerable<T> runs) => runs.Where((_, index) => index % Count == Number - 1);
}

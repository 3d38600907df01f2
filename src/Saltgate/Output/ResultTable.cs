using System.Globalization;

namespace Saltgate.Output;

/// <summary>Results as a CSV file or a worksheet holds them.</summary>
/// <param name="Name">What a workbook calls the sheet.</param>
/// <param name="Headings">The first row.</param>
/// <param name="Rows">Cells of text, numbers, <see cref="DateOnly"/> or null.</param>
internal sealed record ResultTable(string Name, IReadOnlyList<string> Headings, IEnumerable<IEnumerable<object?>> Rows)
{
    /// <summary>From one or more rows that all have the same fields.</summary>
    public static ResultTable Of(string name, IEnumerable<OrderedDictionary<string, object?>> rows) =>
        new(name, [.. rows.First().Keys], rows.Select(row => row.Values));

    public void WriteCsv(TextWriter writer)
    {
        var csv = new CsvWriter(writer);
        csv.Row([.. Headings]);
        foreach (IEnumerable<object?> row in Rows)
            csv.Row([.. row.Select(cell => cell is DateOnly day ? day.ToString("O", CultureInfo.InvariantCulture) : cell)]);
    }
}

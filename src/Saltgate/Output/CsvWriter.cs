using System.Buffers;
using System.Globalization;

namespace Saltgate.Output;

/// <summary>Writes comma-separated rows (RFC 4180) in which no text becomes a formula when a spreadsheet opens them.</summary>
internal sealed class CsvWriter(TextWriter writer)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private bool rowHasCells;

    /// <summary>Writes a whole row of strings, numbers and nulls.</summary>
    public void Row(params ReadOnlySpan<object?> cells)
    {
        foreach (object? cell in cells)
        {
            _ = cell switch
            {
                null => Text(null),
                string text => Text(text),
                float number => Cell(float.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : ""),
                double or int or long => Number(Convert.ToDouble(cell, CultureInfo.InvariantCulture)),
                _ => Text(Convert.ToString(cell, CultureInfo.InvariantCulture)),
            };
        }
        EndRow();
    }

    /// <summary>Adds a number that reads back to the same bits, or an empty cell where it is null or not finite.</summary>
    public CsvWriter Number(double? value)
    {
        Span<char> digits = stackalloc char[32];
        int length = 0;
        if (value is { } number && double.IsFinite(number))
            number.TryFormat(digits, out length, "R", CultureInfo.InvariantCulture);
        return Cell(digits[..length]);
    }

    /// <summary>Adds text, after an apostrophe wherever a spreadsheet would evaluate it.</summary>
    public CsvWriter Text(string? text)
    {
        text = Defuse(text ?? "");
        return Cell(text.AsSpan().IndexOfAny(NeedQuotes) < 0 ? text : $"\"{text.Replace("\"", "\"\"")}\"");
    }

    public void EndRow()
    {
        writer.Write('\n');
        rowHasCells = false;
    }

    /// <summary>
    /// A Dutch spreadsheet splits at semicolons whatever the quotes say, so what follows one is guarded like a cell's start.
    /// </summary>
    private static string Defuse(string text) => string.Join(';', text.Split(';').Select(part =>
        part.AsSpan().TrimStart().TrimStart('"') is ['=' or '+' or '-' or '@', ..] ? "'" + part : part));

    private CsvWriter Cell(ReadOnlySpan<char> content)
    {
        if (rowHasCells)
            writer.Write(',');
        writer.Write(content);
        rowHasCells = true;
        return this;
    }
}

using System.Text.RegularExpressions;
using Saltgate.Output;

namespace Saltgate.Cli.Shell;

/// <summary>Lays cells out in columns that fit a page. It is the same on a screen and in a log.</summary>
internal static partial class TextTable
{
    public const int PageWidth = 80;

    private const int Gap = 2, NarrowestText = 16;

    /// <summary>
    /// A heading may have several lines. In a table that is too wide the headings wrap first, and then the longest words. The columns
    /// that still do not fit go into another table below, after the first column again.
    /// </summary>
    public static string Render(string[]? headings, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows.Select(row => Array.ConvertAll(row, cell => cell.ReplaceLineEndings(" ")))];
        Column[] columns = [.. Enumerable.Range(0, headings?.Length ?? cells.FirstOrDefault()?.Length ?? 0)
            .Select(index => new Column(headings?[index], Array.ConvertAll(cells, row => row[index])))];
        Narrow(columns, column => column.WidthOfCells);
        int[] unwrapped = Array.ConvertAll(columns, column => column.Width);
        Narrow(columns, column => column.LeastWidth);
        if (headings is null || Excess(columns) <= 0)
            return Lay(columns);

        List<List<Column>> parts = [[columns[0]]];
        foreach ((Column column, int width) in columns.Zip(unwrapped))
            column.Width = Math.Min(width, PageWidth / 2 - Gap);
        foreach (Column column in columns.Skip(1))
        {
            if (parts[^1].Count > 1 && Excess([.. parts[^1], column]) > 0)
                parts.Add([columns[0]]);
            parts[^1].Add(column);
        }
        return string.Join("\n\n", parts.Select(Lay));
    }

    /// <summary>Breaks a text between words, and never between a number and what follows it.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        foreach (string word in Breaks().Split(text.Trim()))
        {
            if (lines.Count > 0 && WidthOf(lines[^1]) + 1 + WidthOf(word) <= width)
                lines[^1] += " " + word;
            else
                lines.Add(word);
        }
        return lines;
    }

    private static int Excess(Column[] columns) => columns.Sum(column => column.Width + Gap) - Gap - PageWidth;

    private static void Narrow(Column[] columns, Func<Column, int> least)
    {
        while (Excess(columns) > 0 && columns.Where(column => column.Width > least(column)).MaxBy(column => column.Width) is { } widest)
            widest.Width--;
    }

    private static string Lay(IReadOnlyList<Column> columns)
    {
        IEnumerable<string> Lines(Func<Column, IEnumerable<string>> texts)
        {
            string[][] parts = [.. columns.Select(column => texts(column).SelectMany(column.Fit).ToArray())];
            return Enumerable.Range(0, parts.Max(part => part.Length)).Select(line => string.Join(
                new string(' ', Gap), columns.Zip(parts, (column, part) => column.Pad(part.ElementAtOrDefault(line) ?? ""))).TrimEnd());
        }

        if (columns.Count == 0)
            return "";
        IEnumerable<string> top = columns[0].Heading is null ? []
            : Lines(column => column.Heading!.Split('\n')).Concat(Lines(column => [new string('─', column.Width)]));
        return string.Join('\n', top.Concat(columns[0].Cells.SelectMany((_, row) => Lines(column => [column.Cells[row]]))));
    }

    [GeneratedRegex(@"(?<!\d) ")]
    private static partial Regex Breaks();

    /// <summary>A combining mark, such as the tilde of t̃, takes no room.</summary>
    private static int WidthOf(string text) => text.Count(letter => letter is < '\u0300' or > '\u036F');

    private sealed class Column(string? heading, string[] cells)
    {
        private readonly bool isNumeric = heading is not null
            && cells.All(cell => cell is "" or Format.Missing or [(>= '0' and <= '9') or '-' or '+', ..]);

        public string? Heading => heading;

        public string[] Cells => cells;

        public int Width { get; set; } = Widest([.. cells, .. (heading ?? "").Split('\n')]);

        public int WidthOfCells => field > 0 ? field : field = Widest([.. cells, .. Words(heading ?? "")]);

        public int LeastWidth => field > 0 ? field : field = isNumeric ? WidthOfCells
            : Math.Max(Math.Min(NarrowestText, WidthOfCells), Widest([.. cells.Append(heading ?? "").SelectMany(Words)]));

        public List<string> Fit(string text) => WidthOf(text) <= Width ? [text] : Wrap(text, Width);

        public string Pad(string cell)
        {
            string space = new(' ', Math.Max(0, Width - WidthOf(cell)));
            return isNumeric ? space + cell : cell + space;
        }

        private static string[] Words(string text) => Breaks().Split(text.Replace('\n', ' '));

        private static int Widest(string[] texts) => texts.Max(WidthOf);
    }
}

using Saltgate.Output;

namespace Saltgate.Cli.Shell;

/// <summary>Lays cells out in columns. It is the same on a screen and in a log, where a wrapped row would defeat grep.</summary>
internal static class TextTable
{
    public static string Render(string[]? headings, IEnumerable<string[]> rows)
    {
        List<string[]> lines = [.. rows.Select(row => Array.ConvertAll(row, cell => cell.ReplaceLineEndings(" ")))];
        int columns = headings?.Length ?? (lines.Count > 0 ? lines[0].Length : 0);
        int[] widths = new int[columns];
        bool[] numeric = new bool[columns];
        string[] rule = new string[columns];
        for (int column = 0; column < columns; column++)
        {
            widths[column] = headings is null ? 0 : Width(headings[column]);
            numeric[column] = headings is not null;
            foreach (string[] line in lines)
            {
                widths[column] = Math.Max(widths[column], Width(line[column]));
                numeric[column] &= line[column] is "" or Format.Missing or [(>= '0' and <= '9') or '-' or '+', ..];
            }
            rule[column] = new string('─', widths[column]);
        }
        if (headings is not null)
            lines.InsertRange(0, [headings, rule]);

        string Pad(string cell, int column)
        {
            string space = new(' ', widths[column] - Width(cell));
            return numeric[column] ? space + cell : cell + space;
        }
        return string.Join('\n', lines.Select(line => string.Join("  ", line.Select(Pad)).TrimEnd()));
    }

    /// <summary>A combining mark, such as the tilde of t̃, takes no room.</summary>
    private static int Width(string text) => text.Count(letter => letter is < '\u0300' or > '\u036F');
}

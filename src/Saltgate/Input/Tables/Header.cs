namespace Saltgate.Input.Tables;

/// <summary>A row taken as a table's headings, matched to the known names in any case and spacing, with a unit in brackets.</summary>
internal sealed class Header
{
    private Header(IRowSource rows, Dictionary<string, string> known)
    {
        Row = rows.Row;
        for (int index = 0; index < rows.CellCount; index++)
        {
            if (rows[index].IsEmpty)
                continue;
            Width = index + 1;
            var (name, unit) = Names.SplitUnit(rows[index].ToString());
            if (known.TryGetValue(Fold(name), out string? match))
                Columns.Add(new Column(match, index, unit));
            else
                Unknown.Add(name);
        }
    }

    public int Row { get; }

    /// <summary>The number of cells up to the last heading.</summary>
    public int Width { get; }

    public List<Column> Columns { get; } = [];

    public List<string> Unknown { get; } = [];

    /// <summary>Of the rows at the top, the first with the most known names. Titles and export details stand above it.</summary>
    public static Header? Find(IRowSource rows, IEnumerable<string> names)
    {
        Dictionary<string, string> known = names.ToDictionary(Fold);
        Header? best = null;
        try
        {
            while (rows.Read() && rows.Row <= TableLimits.HeaderRows)
            {
                var header = new Header(rows, known);
                if (header.Columns.Count > (best?.Columns.Count ?? 0))
                    best = header;
            }
        }
        catch (InputException) when (best is not null)
        {
            // The fault lies below the header, and is reported when that row's turn comes.
        }

        return best;
    }

    /// <summary>Without its underscores, so that HeadSea is head_sea too.</summary>
    private static string Fold(string name) => name.Replace("_", "");
}

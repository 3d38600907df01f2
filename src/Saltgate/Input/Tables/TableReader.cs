namespace Saltgate.Input.Tables;

/// <summary>Reads a CSV file or an .xlsx workbook as people save it, a row at a time. Every refusal names its row and column.</summary>
internal sealed class TableReader : IDisposable
{
    private const int MostUnusedColumnsNamed = 20;

    private readonly Stream stream;
    private readonly TableFile file;
    private readonly IRowSource rows;
    private readonly List<Column> columns;
    private readonly DecimalMarks decimalMarks;
    private bool firstRowIsWaiting;

    private TableReader(Stream stream, string name, TableLayout layout, TableOptions options)
    {
        (this.stream, Name, Options) = (stream, name, options);
        file = new TableFile(stream, name, layout.Names, Warnings);
        if (options.Ignored.FirstOrDefault(ignored => !layout.Names.Contains(ignored)) is { } unknown)
            throw new InputException($"--ignore: {Names.Quote(unknown)} is not a known column. {Names.Suggest(unknown, layout.Names)}");
        columns = file.Header.Columns.FindAll(column => !options.Ignored.Contains(column.Name));
        if (columns.CountBy(column => column.Name).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
            throw new InputException($"{name}, row {file.Header.Row}: there are two columns {repeated}. Remove or rename one.");
        WarnOfUnusedColumns(layout);

        List<Column> numeric = columns.FindAll(column => column.Name != layout.Label);
        decimalMarks = new DecimalMarks(file, numeric, options.Decimal);
        rows = file.OpenRows();
        firstRowIsWaiting = Read() && (!TakeUnits(numeric) || Read());
        if (!firstRowIsWaiting)
            throw new InputException($"{name} has no rows below its header, which is row {file.Header.Row}.");
    }

    /// <summary>What messages call the table.</summary>
    public string Name { get; }

    public TableOptions Options { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>The current row's number, as an editor or a spreadsheet shows it.</summary>
    public int Row => rows.Row;

    /// <summary>The current row's cell, valid until the next row is read.</summary>
    public ReadOnlySpan<char> this[Column column] => rows[column.Index];

    public static TableReader Open(string path, TableLayout layout, TableOptions? options = null) =>
        Open(InputFile.Open(path), path, layout, options);

    /// <summary>Reads an upload, which messages call <paramref name="name"/>. The reader owns the stream.</summary>
    public static TableReader Open(Stream stream, string name, TableLayout layout, TableOptions? options = null)
    {
        stream = stream.CanSeek ? stream : TableFile.Spool(stream, name);
        try
        {
            return new TableReader(stream, name, layout, options ?? new());
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public Column? Find(string name) => columns.Find(column => column.Name == name);

    public Column Require(string name) => Find(name)
        ?? throw new InputException($"{Name}, row {file.Header.Row}: the column {name} is missing.{NearestHeading(name)}") { Key = name };

    /// <summary>Moves to the next row that is not empty.</summary>
    public bool Read()
    {
        if (firstRowIsWaiting)
        {
            firstRowIsWaiting = false;
            return true;
        }

        while (rows.Read())
        {
            int width = Width(rows);
            if (width > file.Header.Width)
            {
                throw Refuse(null, $"cell {width}, {Names.Quote(rows[width - 1])}, has no heading."
                    + (file.Separator == ',' ? " Does a number have a comma in it? Then put it in quotes, or use a decimal point." : ""));
            }

            if (width > 0)
                return true;
        }

        return false;
    }

    /// <summary>A cell in the quantity's own unit, or null if it is empty. A unit in the cell goes before one in the heading.</summary>
    /// <param name="column">Which cell.</param>
    /// <param name="quantity">What it holds.</param>
    /// <param name="temperature">Of the water, in °C, for a salinity.</param>
    public double? Number(Column column, Quantity quantity, double temperature = SeawaterDensity.DefaultTemperature)
    {
        ReadOnlySpan<char> unit = column.Unit;
        if (rows.StoredNumber(column.Index) is not { } number)
        {
            ReadOnlySpan<char> cell = this[column];
            if (cell.IsEmpty)
                return null;
            var numeral = Numeral.At(cell);
            if (numeral.Length < cell.Length && quantity == Units.Time && DateText.ParseDuration(cell) is { } seconds)
                return seconds;
            if (!numeral.IsNumber || cell[numeral.Length..].Trim() is "-")
                throw Refuse(column.Name, $"{Names.Quote(cell)} is not a number.");
            number = decimalMarks.Read(numeral, Row, out string? problem) ?? throw Refuse(column.Name, $"{Names.Quote(cell)} {problem}");
            if (numeral.Length < cell.Length)
                unit = cell[numeral.Length..].Trim();
        }

        double value = unit is "" or "-" ? number : FindUnit(column, quantity, unit).Convert(number, temperature);
        return double.IsFinite(value) ? value : throw Refuse(column.Name, $"{Names.Quote(this[column])} is not a finite number.");
    }

    /// <summary>The first answer that any cell of a column gives, those below the current row included.</summary>
    public T? Search<T>(Column column, Func<ReadOnlySpan<char>, T?> inCell)
        where T : struct => file.Search(row => inCell(row[column.Index]));

    /// <summary>Counts the rows that are not empty, so that a table which is too long is refused before any work is done on it.</summary>
    public void RefuseMoreRowsThan(int limit)
    {
        int count = 0;
        if (file.Search<int>(row => Width(row) > 0 && ++count > limit ? row.Row : null) is { } excess)
            throw new InputException($"{Name}, row {excess}: this table may have up to {limit} rows. Split it.");
    }

    /// <summary>"log.csv, row 12, column head_sea", or without a column that the table does not have.</summary>
    public string Place(string? column) =>
        column is not null && Find(column) is not null ? $"{Name}, row {Row}, column {column}" : $"{Name}, row {Row}";

    public InputException Refuse(string? column, string cause) => new($"{Place(column)}: {cause}") { Key = column };

    public void Dispose()
    {
        rows.Dispose();
        stream.Dispose();
    }

    private static int Width(IRowSource row)
    {
        int width = row.CellCount;
        while (width > 0 && row[width - 1].IsEmpty)
            width--;
        return width;
    }

    private Unit FindUnit(Column column, Quantity quantity, ReadOnlySpan<char> text)
    {
        if (column.LastUnit is { } last && text.SequenceEqual(last.Text))
            return last.Unit;
        string typed = text.ToString();
        Unit unit = quantity.FindUnit(typed) ?? throw Refuse(
            column.Name, $"in {(typed == column.Unit ? "the heading" : Names.Quote(this[column]))}, {quantity.UnknownUnit(typed)}");
        column.LastUnit = (typed, unit);
        return unit;
    }

    /// <summary>A first row with text, and not one number, where numbers belong holds the columns' units.</summary>
    private bool TakeUnits(List<Column> numeric)
    {
        string[] cells = [.. numeric.Select(column => this[column].ToString())];
        if (cells.Any(cell => Numeral.At(cell).IsNumber || DateText.Parse(cell) is not null) || !cells.Any(IsUnit))
            return false;
        foreach (var (column, cell) in numeric.Zip(cells).Where(pair => pair.Second != ""))
            columns[columns.IndexOf(column)] = column with { Unit = cell is ['[', .., ']'] or ['(', .., ')'] ? cell[1..^1].Trim() : cell };
        return true;

        static bool IsUnit(string cell) => cell != "" && Units.All.Any(quantity => quantity.FindUnit(cell) is not null);
    }

    private void WarnOfUnusedColumns(TableLayout layout)
    {
        ILookup<bool, string> unused = file.Header.Unknown.ToLookup(layout.Results.Contains);
        foreach (string name in unused[false].Take(MostUnusedColumnsNamed))
            Warnings.Add($"{Name}: the column {Names.Quote(name)} is not used. {Names.Suggest(name, layout.Names)}");
        if (unused[false].Count() - MostUnusedColumnsNamed is > 0 and var more)
            Warnings.Add($"{Name}: {more} more columns are not used.");
        if (unused[true].Any())
            Warnings.Add($"{Name}: these columns are results, and are not used: {string.Join(", ", unused[true])}.");
    }

    private string NearestHeading(string name) =>
        Names.Nearest(name, file.Header.Unknown) is { } nearest ? $" The nearest heading is {Names.Quote(nearest)}." : "";
}

namespace Saltgate.Input.Tables;

/// <summary>What a table may hold. Each is far above real use, and is checked before the work that it bounds.</summary>
internal static class TableLimits
{
    /// <summary>A workbook's sheets once they are unpacked.</summary>
    public const long SheetBytes = InputFile.TableLimit;

    /// <summary>A workbook's shared texts and styles, which are held in memory.</summary>
    public const long WorkbookIndexBytes = 1L << 26;

    /// <summary>As in Excel. Without it, one row with a vast number would be read as that many empty ones.</summary>
    public const int SheetRows = 1 << 20;

    public const int Columns = 1000;

    public const int RowCharacters = 100_000;

    /// <summary>The header is looked for in this many rows from the top.</summary>
    public const int HeaderRows = 100;
}

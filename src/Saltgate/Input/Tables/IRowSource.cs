namespace Saltgate.Input.Tables;

/// <summary>The rows of a text file or a worksheet, one at a time, as cells of text.</summary>
internal interface IRowSource : IDisposable
{
    /// <summary>The row's number as an editor or a spreadsheet shows it.</summary>
    int Row { get; }

    int CellCount { get; }

    /// <summary>A cell without the spaces around it, valid until the next row is read. Empty beyond the row's end.</summary>
    ReadOnlySpan<char> this[int index] { get; }

    bool Read();

    /// <summary>The cell's value where the file stores a number, so that no decimal mark has to be interpreted.</summary>
    double? StoredNumber(int index);
}

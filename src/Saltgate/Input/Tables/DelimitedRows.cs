namespace Saltgate.Input.Tables;

/// <summary>Splits text into rows and cells as RFC 4180 does, with any separator and any line ends, and without allocating.</summary>
internal sealed class DelimitedRows(TextReader reader, char separator, string name) : IRowSource
{
    private const int BufferLength = 1 << 14;

    private readonly char[] buffer = new char[BufferLength];
    private readonly int[] cellEnds = new int[TableLimits.Columns + 1];
    private char[] cells = new char[BufferLength];
    private int position;
    private int buffered;
    private int length;
    private int line = 1;

    public int Row { get; private set; }

    public int CellCount { get; private set; }

    public ReadOnlySpan<char> this[int index] =>
        index < CellCount ? cells.AsSpan(cellEnds[index]..cellEnds[index + 1]).Trim() : default;

    public double? StoredNumber(int index) => null;

    public bool Read()
    {
        (Row, CellCount, length) = (line, 0, 0);
        if (Peek() < 0)
            return false;
        if (TryReadUnquoted())
            return true;

        bool mayBeQuoted = true;
        for (int taken = 0; taken < TableLimits.RowCharacters; taken++)
        {
            int next = Take();
            if (next == separator)
            {
                EndCell(length);
                mayBeQuoted = true;
            }
            else if (next is '\n' or '\r' or < 0)
            {
                EndLine(next);
                EndCell(length);
                return true;
            }
            else if (next == '"' && mayBeQuoted)
            {
                ReadQuoted();
                mayBeQuoted = false;
            }
            else
            {
                Append(next);
                mayBeQuoted &= next == ' ';
            }
        }

        throw TooLong();
    }

    public void Dispose() => reader.Dispose();

    /// <summary>The quick way, for a row without quotation marks that lies whole in the buffer.</summary>
    private bool TryReadUnquoted()
    {
        ReadOnlySpan<char> rest = buffer.AsSpan(position..buffered);
        int end = rest.IndexOfAny('\n', '\r', '"');
        if (end < 0 || rest[end] == '"')
            return false;

        int copied = 0;
        Span<char> target = cells;
        foreach (char character in rest[..end])
        {
            if (character == separator)
                EndCell(copied);
            else
                target[copied++] = character;
        }

        EndCell(copied);
        position += end;
        EndLine(Take());
        return true;
    }

    private void ReadQuoted()
    {
        while (true)
        {
            int next = Take();
            if (next < 0)
                throw Refuse("a quotation mark opens a cell and is never closed.");
            if (next == '"' && Peek() != '"')
                return;
            if (next == '"')
                Take();
            else if (next is '\n' or '\r')
                EndLine(next);
            Append(next is '\r' ? '\n' : next);
        }
    }

    private void EndLine(int end)
    {
        if (end == '\r' && Peek() == '\n')
            Take();
        line++;
    }

    private void EndCell(int end)
    {
        if (CellCount < TableLimits.Columns)
            cellEnds[++CellCount] = end;
        else if (end > cellEnds[CellCount])
            throw TooWide();
    }

    private void Append(int character)
    {
        if (length == TableLimits.RowCharacters)
            throw TooLong();
        if (length == cells.Length)
            Array.Resize(ref cells, TableLimits.RowCharacters);
        cells[length++] = (char)character;
    }

    private int Take() => position < buffered || Fill() ? buffer[position++] : -1;

    private int Peek() => position < buffered || Fill() ? buffer[position] : -1;

    private bool Fill()
    {
        (position, buffered) = (0, reader.Read(buffer));
        return buffered > 0;
    }

    private InputException TooWide() => Refuse($"a table may have up to {TableLimits.Columns} columns.");

    private InputException TooLong() =>
        Refuse($"a row may have up to {TableLimits.RowCharacters} characters. Is a quotation mark left open?");

    private InputException Refuse(string cause) => new($"{name}, row {Row}: {cause}");
}

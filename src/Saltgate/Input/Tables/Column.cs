namespace Saltgate.Input.Tables;

/// <summary>A column that the caller asked for and the table has.</summary>
/// <param name="Name">The caller's name for it.</param>
/// <param name="Index">Its place in a row, from 0.</param>
/// <param name="Unit">The unit that its heading, or the row below that, gives.</param>
internal sealed record Column(string Name, int Index, string? Unit)
{
    /// <summary>The last unit that was looked up for this column, since the next cell nearly always has the same.</summary>
    public (string Text, Unit Unit)? LastUnit { get; set; }
}

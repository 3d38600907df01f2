namespace Saltgate.Flow.Storage.NetCdf;

/// <summary>What a NetCDF file declares. An attribute's value is a string, an int or a double.</summary>
internal sealed record NetCdfSchema(
    IReadOnlyList<NetCdfDimension> Dimensions, IReadOnlyList<NetCdfProperty> Attributes, IReadOnlyList<NetCdfVariable> Variables);

/// <summary>A length of 0 marks the one dimension that grows, a record at a time.</summary>
internal sealed record NetCdfDimension(string Name, int Length);

/// <summary>An attribute of a file or a variable.</summary>
internal sealed record NetCdfProperty(string Name, object Value);

/// <summary>An array whose last dimension varies fastest.</summary>
internal sealed record NetCdfVariable(
    string Name, NetCdfType Type, IReadOnlyList<NetCdfDimension> Dimensions, IReadOnlyList<NetCdfProperty> Attributes)
{
    /// <summary>What to write for a variable of doubles that does not grow.</summary>
    public IReadOnlyList<double> Values { get; init; } = [];

    public bool Grows => Dimensions is [{ Length: 0 }, ..];

    /// <summary>The values in one record, or in all of a variable that does not grow.</summary>
    public long Count => Dimensions.Aggregate(1L, (count, dimension) => checked(count * Math.Max(1, dimension.Length)));

    public long Bytes => NetCdfFormat.Padded(checked(Count * NetCdfFormat.SizeOf(Type)));
}

internal enum NetCdfType
{
    Byte = 1,
    Char,
    Short,
    Int,
    Float,
    Double,
}

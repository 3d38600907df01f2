using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Saltgate.Flow.Storage.NetCdf;

/// <summary>
/// Reads the records that a NetCDF file held when this was made; a writer may be adding more. It keeps nothing open, and throws
/// <see cref="InvalidDataException"/> for anything amiss.
/// </summary>
internal sealed class NetCdfReader
{
    private readonly string path;
    private readonly NetCdfHeader header;
    private readonly long recordBytes;
    private readonly long length;

    /// <summary>Records past <paramref name="mostRecords"/> are ignored, and need not be whole.</summary>
    public NetCdfReader(string path, int mostRecords = int.MaxValue)
    {
        this.path = path;
        using FileStream input = OpenShared(path);
        header = new NetCdfHeader(input);
        length = input.Length;
        Records = Math.Min(header.Records, mostRecords);
        NetCdfVariable[] growing = [.. Schema.Variables.Where(variable => variable.Grows)];
        recordBytes = growing.Sum(variable => variable.Bytes);
        FirstRecordOffset = growing.Select(variable => header.Offsets[variable.Name]).DefaultIfEmpty(length).Min();
        if (growing.Any(variable => header.Offsets[variable.Name] + variable.Bytes > FirstRecordOffset + recordBytes))
            throw new InvalidDataException("a variable lies outside its record");
        if (FirstRecordOffset + (double)Records * recordBytes > length)
            throw new InvalidDataException("it is cut short");
    }

    public NetCdfSchema Schema => header.Schema;

    public int Records { get; }

    public long FirstRecordOffset { get; }

    public static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public object? Attribute(string name) => Schema.Attributes.FirstOrDefault(attribute => attribute.Name == name)?.Value;

    /// <summary>A fixed variable, or one record of a growing one.</summary>
    public double[] ReadDoubles(string name, int record = 0)
    {
        NetCdfVariable variable = Find(name, NetCdfType.Double);
        using FileStream input = OpenAt(variable, record);
        double[] values = new double[variable.Count];
        Span<byte> bytes = stackalloc byte[sizeof(double)];
        for (int n = 0; n < values.Length; n++)
        {
            input.ReadExactly(bytes);
            values[n] = BinaryPrimitives.ReadDoubleBigEndian(bytes);
        }

        return values;
    }

    /// <summary>One record of a variable that has to fill <paramref name="values"/> exactly.</summary>
    public void Read(string name, int record, Span<float> values)
    {
        NetCdfVariable variable = Find(name, NetCdfType.Float);
        if (variable.Count != values.Length)
            throw new InvalidDataException($"{name} has {variable.Count} values in a record, not {values.Length}");
        using FileStream input = OpenAt(variable, record);
        input.ReadExactly(MemoryMarshal.AsBytes(values));
        NetCdfFormat.SwapBytes(values, values);
    }

    private NetCdfVariable Find(string name, NetCdfType type) =>
        Schema.Variables.FirstOrDefault(variable => variable.Name == name && variable.Type == type)
        ?? throw new InvalidDataException($"it has no variable {name}");

    private FileStream OpenAt(NetCdfVariable variable, int record)
    {
        long offset = header.Offsets[variable.Name] + (variable.Grows ? record * recordBytes : 0);
        if (offset + variable.Bytes > length)
            throw new InvalidDataException("it is cut short");
        FileStream input = OpenShared(path);
        input.Position = offset;
        return input;
    }
}

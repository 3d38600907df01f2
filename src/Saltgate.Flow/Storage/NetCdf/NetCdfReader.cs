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

    /// <summary>Opens the file to read one record, and the variables that do not grow.</summary>
    public Record Open(int record = 0) => new(this, record);

    public sealed class Record(NetCdfReader file, int index) : IDisposable
    {
        private readonly FileStream input = OpenShared(file.path);

        public double[] ReadDoubles(string name)
        {
            double[] values = new double[Seek(name, NetCdfType.Double)];
            Span<byte> bytes = stackalloc byte[sizeof(double)];
            for (int n = 0; n < values.Length; n++)
            {
                input.ReadExactly(bytes);
                values[n] = BinaryPrimitives.ReadDoubleBigEndian(bytes);
            }

            return values;
        }

        /// <summary>The variable has to fill <paramref name="values"/> exactly.</summary>
        public void Read(string name, Span<float> values)
        {
            if (Seek(name, NetCdfType.Float) is var count && count != values.Length)
                throw new InvalidDataException($"{name} has {count} values in a record, not {values.Length}");
            input.ReadExactly(MemoryMarshal.AsBytes(values));
            NetCdfFormat.SwapBytes(values, values);
        }

        public void Dispose() => input.Dispose();

        /// <summary>Goes to a variable, and returns the number of its values.</summary>
        private long Seek(string name, NetCdfType type)
        {
            NetCdfVariable variable = file.Schema.Variables.FirstOrDefault(each => each.Name == name && each.Type == type)
                ?? throw new InvalidDataException($"it has no variable {name}");
            long offset = file.header.Offsets[name] + (variable.Grows ? index * file.recordBytes : 0);
            if (offset + variable.Bytes > file.length)
                throw new InvalidDataException("it is cut short");
            input.Position = offset;
            return variable.Count;
        }
    }
}

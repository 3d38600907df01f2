using System.Buffers.Binary;
using System.Text;

namespace Saltgate.Flow.Storage.NetCdf;

/// <summary>Where each variable of a schema goes in a file, and the bytes that come before the first record.</summary>
internal sealed class NetCdfLayout
{
    private readonly NetCdfSchema schema;
    private readonly Dictionary<string, long> offsets = [];

    public NetCdfLayout(NetCdfSchema schema)
    {
        this.schema = schema;

        // Offsets have a fixed width, so a header without them is already of the right length.
        using var measured = new MemoryStream();
        WriteHeader(measured);
        long end = measured.Length;
        foreach (NetCdfVariable variable in schema.Variables.OrderBy(variable => variable.Grows))
        {
            offsets[variable.Name] = end;
            end += variable.Bytes;
            RecordBytes += variable.Grows ? variable.Bytes : 0;
        }

        using var preamble = new MemoryStream();
        WriteHeader(preamble);
        foreach (double value in schema.Variables.SelectMany(variable => variable.Values))
            Write(preamble, BitConverter.DoubleToInt64Bits(value));
        Preamble = preamble.ToArray();
    }

    /// <summary>The header, with no records counted, and the fixed variables.</summary>
    public byte[] Preamble { get; }

    public long RecordBytes { get; }

    public long OffsetOf(string variable, int record) => offsets[variable] + record * RecordBytes;

    private void WriteHeader(Stream output)
    {
        Write(output, NetCdfFormat.Magic);
        Write(output, 0);
        WriteList(output, NetCdfFormat.DimensionList, schema.Dimensions, dimension =>
        {
            Write(output, dimension.Name);
            Write(output, dimension.Length);
        });
        WriteAttributes(output, schema.Attributes);
        WriteList(output, NetCdfFormat.VariableList, schema.Variables, variable =>
        {
            Write(output, variable.Name);
            Write(output, variable.Dimensions.Count);
            foreach (NetCdfDimension dimension in variable.Dimensions)
                Write(output, schema.Dimensions.ToList().IndexOf(dimension));
            WriteAttributes(output, variable.Attributes);
            Write(output, (int)variable.Type);
            Write(output, (int)checked((uint)variable.Bytes));
            Write(output, offsets.GetValueOrDefault(variable.Name));
        });
    }

    private static void WriteAttributes(Stream output, IReadOnlyList<NetCdfProperty> attributes) =>
        WriteList(output, NetCdfFormat.AttributeList, attributes, attribute =>
        {
            Write(output, attribute.Name);
            switch (attribute.Value)
            {
                case int number:
                    Write(output, (int)NetCdfType.Int);
                    Write(output, 1);
                    Write(output, number);
                    break;
                case double number:
                    Write(output, (int)NetCdfType.Double);
                    Write(output, 1);
                    Write(output, BitConverter.DoubleToInt64Bits(number));
                    break;
                default:
                    Write(output, (int)NetCdfType.Char);
                    Write(output, (string)attribute.Value);
                    break;
            }
        });

    private static void WriteList<T>(Stream output, int tag, IReadOnlyList<T> items, Action<T> write)
    {
        Write(output, items.Count == 0 ? 0 : tag);
        Write(output, items.Count);
        foreach (T item in items)
            write(item);
    }

    private static void Write(Stream output, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Write(output, bytes.Length);
        output.Write(bytes);
        output.Write(new byte[NetCdfFormat.Padded(bytes.Length) - bytes.Length]);
    }

    private static void Write(Stream output, int number)
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(bytes, number);
        output.Write(bytes);
    }

    private static void Write(Stream output, long number)
    {
        Write(output, (int)(number >> 32));
        Write(output, (int)number);
    }
}

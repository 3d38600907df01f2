using System.Buffers.Binary;
using System.Text;

namespace Saltgate.Flow.Storage.NetCdf;

/// <summary>Parses a file's header. Every count is checked against the bytes that are left, so damage cannot exhaust the memory.</summary>
internal sealed class NetCdfHeader
{
    private readonly Stream input;
    private readonly long length;
    private readonly Dictionary<string, long> offsets = [];

    /// <exception cref="InvalidDataException">The stream does not start with a sound header.</exception>
    public NetCdfHeader(Stream input)
    {
        (this.input, length) = (input, input.Length);
        if (ReadInt() != NetCdfFormat.Magic)
            throw new InvalidDataException("it is not NetCDF in the classic format with 64-bit offsets");
        Records = ReadCount();
        List<NetCdfDimension> dimensions = ReadList(NetCdfFormat.DimensionList, () => new NetCdfDimension(ReadName(), ReadCount()));
        Schema = new NetCdfSchema(dimensions, ReadAttributes(), ReadList(NetCdfFormat.VariableList, () => ReadVariable(dimensions)));
    }

    public NetCdfSchema Schema { get; }

    public int Records { get; }

    public IReadOnlyDictionary<string, long> Offsets => offsets;

    private NetCdfVariable ReadVariable(List<NetCdfDimension> declared)
    {
        string name = ReadName();
        List<NetCdfDimension> dimensions = Repeat(ReadCount(), () =>
            declared.ElementAtOrDefault(ReadCount()) ?? throw new InvalidDataException("a variable has an undeclared dimension"));
        List<NetCdfProperty> attributes = ReadAttributes();
        var variable = new NetCdfVariable(name, (NetCdfType)ReadInt(), dimensions, attributes);
        uint bytes = (uint)ReadInt();
        long offset = BinaryPrimitives.ReadInt64BigEndian(ReadPadded(sizeof(long)));

        double values = dimensions.Aggregate(1.0, (count, dimension) => count * Math.Max(1, dimension.Length));
        if (values > NetCdfFormat.LargestSlice || bytes != variable.Bytes || dimensions.Skip(1).Any(dimension => dimension.Length == 0))
            throw new InvalidDataException("a variable's size does not match its dimensions");
        if (offset < input.Position || offset > long.MaxValue / 2 || !offsets.TryAdd(name, offset))
            throw new InvalidDataException("a variable has no place of its own");
        return variable;
    }

    private List<NetCdfProperty> ReadAttributes() => ReadList(NetCdfFormat.AttributeList, () =>
    {
        string name = ReadName();
        var type = (NetCdfType)ReadInt();
        byte[] bytes = ReadPadded((long)ReadCount() * NetCdfFormat.SizeOf(type));
        return new NetCdfProperty(name, (type, bytes.Length) switch
        {
            (NetCdfType.Char, _) => Encoding.UTF8.GetString(bytes),
            (NetCdfType.Int, sizeof(int)) => BinaryPrimitives.ReadInt32BigEndian(bytes),
            (NetCdfType.Double, sizeof(double)) => BinaryPrimitives.ReadDoubleBigEndian(bytes),
            _ => (object)bytes,
        });
    });

    private List<T> ReadList<T>(int tag, Func<T> read)
    {
        (int found, int count) = (ReadInt(), ReadCount());
        return found == tag || (found, count) == (0, 0) ? Repeat(count, read) : throw new InvalidDataException("its header is damaged");
    }

    private static List<T> Repeat<T>(int count, Func<T> read)
    {
        List<T> items = [];
        while (items.Count < count)
            items.Add(read());
        return items;
    }

    private string ReadName() => Encoding.UTF8.GetString(ReadPadded(ReadCount()));

    private int ReadCount() => ReadInt() is >= 0 and int count ? count : throw new InvalidDataException("its header has a negative count");

    private int ReadInt() => BinaryPrimitives.ReadInt32BigEndian(ReadPadded(sizeof(int)));

    private byte[] ReadPadded(long count)
    {
        if (count > Array.MaxLength || NetCdfFormat.Padded(count) > length - input.Position)
            throw new InvalidDataException("its header is cut short");
        byte[] bytes = new byte[count];
        input.ReadExactly(bytes);
        input.Position += NetCdfFormat.Padded(count) - count;
        return bytes;
    }
}

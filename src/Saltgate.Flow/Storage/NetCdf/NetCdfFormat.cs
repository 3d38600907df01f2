using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Saltgate.Flow.Storage.NetCdf;

/// <summary>
/// Unidata's classic format with 64-bit offsets (CDF-2): a header, the fixed variables, then the records, each with one slice of
/// every growing variable. Numbers are big-endian, and everything is padded to four bytes.
/// </summary>
internal static class NetCdfFormat
{
    public const int Magic = 0x43_44_46_02; // "CDF", 2
    public const int RecordCountOffset = 4;
    public const int DimensionList = 10;
    public const int VariableList = 11;
    public const int AttributeList = 12;

    /// <summary>The header holds the size of a variable's slice in 32 bits.</summary>
    public const long LargestSlice = uint.MaxValue - 3;

    public static long Padded(long bytes) => checked(bytes + 3) & ~3L;

    public static int SizeOf(NetCdfType type) => type switch
    {
        NetCdfType.Byte or NetCdfType.Char => 1,
        NetCdfType.Short => 2,
        NetCdfType.Int or NetCdfType.Float => 4,
        NetCdfType.Double => 8,
        _ => throw new InvalidDataException($"{(int)type} is no NetCDF type"),
    };

    /// <summary>Copies between the file's byte order and the machine's, in either direction, and in place if need be.</summary>
    public static void SwapBytes(ReadOnlySpan<float> source, Span<float> target)
    {
        if (BitConverter.IsLittleEndian)
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<float, int>(source), MemoryMarshal.Cast<float, int>(target));
        else
            source.CopyTo(target);
    }
}

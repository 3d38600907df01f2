using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Saltgate.Output;

namespace Saltgate.Flow.Storage.NetCdf;

/// <summary>Streams records to a NetCDF file. The header counts a record only once it is whole, so the file is always readable.</summary>
internal sealed class NetCdfWriter : IDisposable
{
    private readonly NetCdfLayout layout;
    private readonly FileStream file;
    private readonly float[] swapped = new float[16_384];

    /// <summary>Starts a file, or carries on after the first <paramref name="keptRecords"/> of one with the same variables.</summary>
    public NetCdfWriter(string path, NetCdfSchema schema, int keptRecords = 0)
    {
        layout = new NetCdfLayout(schema);
        if (keptRecords == 0 || !StartsWithPreamble(path))
            AtomicFile.Write(path, output => Rebuild(output, path, keptRecords));
        file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, bufferSize: 0);
        Records = keptRecords;
        WriteRecordCount(file, Records);
        file.SetLength(layout.Preamble.Length + Records * layout.RecordBytes);
    }

    public int Records { get; private set; }

    /// <summary>Writes a variable's slice of the next record.</summary>
    public void Put(string variable, ReadOnlySpan<float> values)
    {
        file.Position = layout.OffsetOf(variable, Records);
        for (int start = 0; start < values.Length; start += swapped.Length)
        {
            Span<float> chunk = swapped.AsSpan(0, Math.Min(swapped.Length, values.Length - start));
            NetCdfFormat.SwapBytes(values.Slice(start, chunk.Length), chunk);
            file.Write(MemoryMarshal.AsBytes(chunk));
        }
    }

    public void Put(string variable, double value)
    {
        Span<byte> bytes = stackalloc byte[sizeof(double)];
        BinaryPrimitives.WriteDoubleBigEndian(bytes, value);
        file.Position = layout.OffsetOf(variable, Records);
        file.Write(bytes);
    }

    /// <summary>Counts the record, once every growing variable has been put.</summary>
    public void EndRecord() => WriteRecordCount(file, ++Records);

    public void FlushToDisk() => file.Flush(flushToDisk: true);

    public void Dispose() => file.Dispose();

    private static void WriteRecordCount(Stream output, int records)
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(bytes, records);
        output.Position = NetCdfFormat.RecordCountOffset;
        output.Write(bytes);
    }

    private bool StartsWithPreamble(string path)
    {
        const int AfterRecordCount = NetCdfFormat.RecordCountOffset + sizeof(int);
        byte[] stored = new byte[layout.Preamble.Length];
        using FileStream input = NetCdfReader.OpenShared(path);
        input.ReadAtLeast(stored, stored.Length, throwOnEndOfStream: false);
        return stored.AsSpan(AfterRecordCount).SequenceEqual(layout.Preamble.AsSpan(AfterRecordCount));
    }

    /// <summary>A changed attribute moves everything after it, so the records are copied behind the new header.</summary>
    private void Rebuild(Stream output, string path, int keptRecords)
    {
        output.Write(layout.Preamble);
        if (keptRecords == 0)
            return;
        long firstRecord = new NetCdfReader(path, keptRecords).FirstRecordOffset;
        using FileStream input = NetCdfReader.OpenShared(path);
        input.Position = firstRecord;
        input.CopyTo(output);
        WriteRecordCount(output, keptRecords);
    }
}

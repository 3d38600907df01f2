using System.Runtime.InteropServices;
using Saltgate.Flow.Grid;
using Saltgate.Flow.Physics;

namespace Saltgate.Flow.Stepping;

/// <summary>
/// The fields as a checkpoint stores them, free of any padding and of how the planes were shared out. For each plane: the air that it has
/// kept as a double, then for each stored field Nz columns of Ny + 1 floats. The byte order is little-endian.
/// </summary>
internal sealed unsafe class StateStream(Domain domain, Mesh mesh)
{
    private readonly PlaneRange all = new(0, mesh.Nx);
    private readonly int height = mesh.Ny + 1;

    private int RecordBytes => sizeof(double) + domain.Slabs[0].State.Stored().Length * mesh.Nz * height * sizeof(float);

    public void Write(Stream stream) => domain.Collect<byte>(
        all, RecordBytes, (slab, i, record) => Copy(slab.State, i, record, toRecord: true), (_, record) => stream.Write(record));

    public void Read(Stream stream) => domain.Distribute<byte>(
        all, RecordBytes, (_, record) => stream.ReadExactly(record), (slab, i, record) => Copy(slab.State, i, record, toRecord: false));

    private void Copy(FlowState state, int i, Span<byte> record, bool toRecord)
    {
        Move(MemoryMarshal.AsBytes(state.AirKept.AsSpan(i - state.Grid.Planes.Start, 1)), ref record, toRecord);
        foreach (Field field in state.Stored())
        {
            for (int k = 0; k < mesh.Nz; k++)
                Move(new Span<byte>(field[i] + k * state.Grid.Layout.Row, height * sizeof(float)), ref record, toRecord);
        }
    }

    private static void Move(Span<byte> values, ref Span<byte> record, bool toRecord)
    {
        if (toRecord)
            values.CopyTo(record);
        else
            record[..values.Length].CopyTo(values);
        record = record[values.Length..];
    }
}

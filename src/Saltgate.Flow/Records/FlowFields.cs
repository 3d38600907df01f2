namespace Saltgate.Flow.Records;

/// <summary>The flow at a set of cell centres: index i·Ny + j in a section, (i·Ny + j)·Nz + k in a volume, or one for each probe.</summary>
internal sealed class FlowFields(int count)
{
    /// <summary>The share of the water that came from the salt side, 0 to 1.</summary>
    public float[] Salt { get; } = new float[count];

    /// <summary>The share of the volume that is air.</summary>
    public float[] Air { get; } = new float[count];

    /// <summary>The water's velocity along the lock, towards the salt side, in m/s.</summary>
    public float[] U { get; } = new float[count];

    /// <summary>The water's upward velocity, in m/s.</summary>
    public float[] V { get; } = new float[count];

    /// <summary>The water's velocity across the lock, in m/s.</summary>
    public float[] W { get; } = new float[count];
}

using System.Runtime.InteropServices;

namespace Saltgate.Flow.Grid;

/// <summary>Zeroed, aligned memory outside the managed heap, freed all at once.</summary>
internal sealed unsafe partial class Arena : IDisposable
{
    private const int CacheLine = 64;
    private const int Page = 4096;
    private const int HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    private readonly List<nint> blocks = [];

    ~Arena() => Free();

    public long Bytes { get; private set; }

    /// <summary>Room for the floats, and for a vector that reads past either end of them.</summary>
    public float* Floats(long count)
    {
        // Large blocks start at different places in a page, or the same slot of every field would fight for one cache set.
        bool huge = count * sizeof(float) >= HugePage;
        int lead = CacheLine * (huge ? 1 + blocks.Count * 11 % (Page / CacheLine) : 1);
        nuint bytes = (nuint)(lead + count * sizeof(float) + 2 * CacheLine);
        byte* block = (byte*)NativeMemory.AlignedAlloc(bytes, huge ? HugePage : (nuint)CacheLine);
        blocks.Add((nint)block);
        if (huge && OperatingSystem.IsLinux())
            _ = Advise(block, bytes, AdviseHugePages);
        NativeMemory.Clear(block, bytes);
        Bytes += (long)bytes;
        return (float*)(block + lead);
    }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(void* start, nuint bytes, int advice);

    private void Free()
    {
        foreach (nint block in blocks)
            NativeMemory.AlignedFree((void*)block);
        blocks.Clear();
    }
}

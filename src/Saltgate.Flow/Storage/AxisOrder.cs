using System.Runtime.CompilerServices;

namespace Saltgate.Flow.Storage;

/// <summary>In memory x varies slowest; in a file, fastest.</summary>
internal static class AxisOrder
{
    /// <summary>Copies source[a, b, c] to target[c, b, a]. With <paramref name="middle"/> = 1 it transposes a plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Reverse(ReadOnlySpan<float> source, Span<float> target, int first, int middle = 1)
    {
        int last = source.Length / (first * middle);
        int n = 0;
        for (int a = 0; a < first; a++)
        {
            for (int b = 0; b < middle; b++)
            {
                for (int c = 0; c < last; c++)
                    target[(c * middle + b) * first + a] = source[n++];
            }
        }
    }
}

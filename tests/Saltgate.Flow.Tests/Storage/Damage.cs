using System.Buffers.Binary;

namespace Saltgate.Flow.Tests.Storage;

/// <summary>The ways in which a file goes bad.</summary>
internal static class Damage
{
    private static readonly int[] AwkwardWords = [0, 1, -1, 2, 5, 6, 255, 1 << 16, 1 << 30, int.MaxValue, int.MinValue];

    /// <summary>A copy that is cut short, or has one change in its first <paramref name="reach"/> bytes.</summary>
    public static byte[] To(byte[] original, Random random, int reach)
    {
        byte[] bytes = [.. original];
        int at = random.Next(Math.Min(reach, bytes.Length) - sizeof(int));
        switch (random.Next(5))
        {
            case 0:
                return bytes[..(random.Next(2) == 0 ? at : random.Next(bytes.Length))];
            case 1:
                return [.. bytes[..at], .. bytes[(at + random.Next(1, 5))..]];
            case 2:
                bytes[at] ^= (byte)(1 << random.Next(8));
                return bytes;
            default:
                BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(at & ~3), AwkwardWords[random.Next(AwkwardWords.Length)]);
                return bytes;
        }
    }

    /// <summary>SALTGATE_FUZZ multiplies the rounds, for a longer search than the suite has time for.</summary>
    public static int Rounds(int usual) =>
        usual * (int.TryParse(Environment.GetEnvironmentVariable("SALTGATE_FUZZ"), out int times) ? times : 1);
}

using System.Text;

namespace Saltgate.Input;

/// <summary>Tells UTF-8, UTF-16 and Windows-1252 apart, and all of them from what is not text.</summary>
internal static class TextEncoding
{
    private const int SampleSize = 4096;

    /// <summary>The encoding of a stream that can seek, which is left after any byte-order mark.</summary>
    public static Encoding Detect(Stream stream, string name, ICollection<string>? warnings = null)
    {
        long start = stream.Position;
        byte[] sample = new byte[SampleSize];
        ReadOnlySpan<byte> head = sample.AsSpan(0, stream.ReadAtLeast(sample, sample.Length, throwOnEndOfStream: false));

        (Encoding? encoding, int mark) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (UnmarkedUtf16(head), 0),
        };
        stream.Position = start;
        encoding ??= ByteSurvey.Choose(stream, name, warnings);

        foreach (char letter in encoding.GetString(head[mark..]))
        {
            if (letter <= '\b')
                throw new InputException($"{name} is not a text file. Save it as plain text, in UTF-8.");
        }
        stream.Position = start + mark;
        return encoding;
    }

    /// <summary>In UTF-16, every other byte of Latin letters and digits is zero.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        int even = 0, odd = 0;
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            even += head[i] == 0 ? 1 : 0;
            odd += head[i + 1] == 0 ? 1 : 0;
        }
        return odd > head.Length / 4 ? Encoding.Unicode : even > head.Length / 4 ? Encoding.BigEndianUnicode : null;
    }
}

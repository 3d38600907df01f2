using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Saltgate.Input;

/// <summary>Chooses between UTF-8, Windows-1252 and a mixture, by the bytes that are not UTF-8: the strays.</summary>
internal sealed class ByteSurvey
{
    /// <summary>A Cyrillic or Greek word in its own code page is all strays, while a Western word has few in a row.</summary>
    private const int ForeignRun = 4;

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly Encoding Mixed = Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WesternFallback());

    private long strays, continuationBytes, lineFeeds, returns;
    private long? firstStrayRow, firstForeignRow;
    private int run;
    private bool hasMarkOrAccent;

    private long Row => Math.Max(lineFeeds, returns) + 1;

    /// <summary>Reads to the end, since a long log's only accent may be in its last row.</summary>
    public static Encoding Choose(Stream stream, string name, ICollection<string>? warnings)
    {
        var survey = new ByteSurvey();
        survey.Read(stream);
        if (survey.strays == 0)
            return Encoding.UTF8;

        // Now and then two bytes of Windows-1252 are UTF-8 by chance, but hardly ever for a Western letter.
        bool isMixed = survey.hasMarkOrAccent || survey.continuationBytes > survey.strays;
        string? doubt = isMixed ? $"row {survey.firstStrayRow}: the file is in UTF-8, but some bytes from here on are not. They are"
            : survey.firstForeignRow is { } row ? $"row {row}: the file seems to be in an unknown code page. It is"
            : null;
        if (doubt is not null)
            warnings?.Add($"{name}, {doubt} read as Windows-1252, which may garble labels but no numbers. Save the file as UTF-8.");
        return isMixed ? Mixed : Western;
    }

    private void Read(Stream stream)
    {
        byte[] bytes = new byte[1 << 15];
        char[] letters = new char[bytes.Length];
        for (int kept = 0, count = 1; count > 0;)
        {
            count = stream.Read(bytes, kept, bytes.Length - kept);
            Span<byte> rest = bytes.AsSpan(0, kept + count);
            while (true)
            {
                var status = Utf8.ToUtf16(
                    rest, letters, out int used, out int made, replaceInvalidSequences: false, isFinalBlock: count == 0);
                NoteText(letters.AsSpan(0, made), used);
                rest = rest[used..];
                if (status != OperationStatus.InvalidData)
                    break;
                NoteStray(rest);
                rest = rest[1..];
            }
            rest.CopyTo(bytes);
            kept = rest.Length;
        }
    }

    private void NoteText(ReadOnlySpan<char> text, int bytes)
    {
        if (text.IsEmpty)
            return;
        run = 0;
        lineFeeds += text.Count('\n');
        returns += text.Count('\r');
        continuationBytes += bytes - text.Length;
        hasMarkOrAccent |= bytes > text.Length && (text[0] == '\uFEFF' || text.ContainsAnyInRange('\u0080', '\u00FF'));
    }

    private void NoteStray(ReadOnlySpan<byte> rest)
    {
        strays++;
        firstStrayRow ??= Row;

        // Bytes that Windows-1252 leaves out, and its signs (‚ † ‡ ˆ ‰ £ ¥ ¹ ¼ ¾) within a word, are letters of another code page.
        bool isForeign = rest is [0x81 or 0x8D or 0x8F or 0x90 or 0x9D, ..]
            or [0x82 or (>= 0x86 and <= 0x89) or 0xA3 or 0xA5 or 0xB9 or 0xBC or 0xBE, (>= (byte)'a' and <= (byte)'z') or >= 0xE0, ..];
        if (++run >= ForeignRun || isForeign)
            firstForeignRow ??= Row;
    }

    /// <summary>Reads what is not UTF-8 as Windows-1252, as where one program has added rows to another's file.</summary>
    private sealed class WesternFallback : DecoderFallback
    {
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters();

        private sealed class Letters : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (Western.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious()
            {
                if (next == 0)
                    return false;
                next--;
                return true;
            }
        }
    }
}

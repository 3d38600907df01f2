using System.Text;

namespace Saltgate.Input;

/// <summary>The one way in which a user's file is opened and its text decoded. Every refusal is an <see cref="InputException"/>.</summary>
internal static class InputFile
{
    /// <summary>The largest case, study or coefficient file, in bytes.</summary>
    public const long DocumentLimit = 256 << 10;

    /// <summary>The largest table or log, in bytes.</summary>
    public const long TableLimit = 1L << 30;

    /// <summary>A whole text file, with its line ends as \n.</summary>
    public static string ReadText(string path, long limit = DocumentLimit) => ReadAll(OpenText(path, limit));

    /// <summary>The same for an upload, which messages call <paramref name="name"/>.</summary>
    public static string ReadText(byte[] bytes, string name, long limit = DocumentLimit) =>
        ReadAll(OpenText(new MemoryStream(bytes, writable: false), name, limit));

    /// <summary>A text file too large to hold. Its line ends are as saved, and <c>ReadLine</c> takes all of them.</summary>
    public static TextReader OpenText(string path, long limit = TableLimit) => OpenText(Open(path, limit), path, limit);

    /// <summary>The same for a stream, which the reader then owns.</summary>
    public static TextReader OpenText(Stream stream, string name, long limit = TableLimit)
    {
        stream = Seekable(stream, name, limit);
        try
        {
            Encoding encoding = TextEncoding.Detect(stream, name);
            return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>A file's bytes as a stream that can seek, even where the path is a pipe.</summary>
    public static Stream Open(string path, long limit = TableLimit)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("The file's name is empty.");
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder, not a file.");
        try
        {
            // Excel keeps a file open for writing while it shows it.
            return Seekable(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete), path, limit);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{path}: there is no such file.");
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"{path}: you have no permission to read this file.");
        }
        catch (Exception error) when (error is IOException or ArgumentException or NotSupportedException)
        {
            throw new InputException($"{path} cannot be read: {error.Message}");
        }
    }

    private static Stream Seekable(Stream stream, string name, long limit)
    {
        // A device or a pipe can claim to be empty and never end, so its bytes are counted as they come.
        if (stream.CanSeek && stream.Length > 0 && stream.Length <= limit)
            return stream;
        using (stream)
        {
            if (stream.CanSeek && stream.Length > limit)
                throw TooLarge(name, limit);
            var copy = new MemoryStream();
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                if (copy.Length + count > limit)
                    throw TooLarge(name, limit);
                copy.Write(buffer, 0, count);
            }
            copy.Position = 0;
            return copy;
        }
    }

    private static InputException TooLarge(string name, long limit) =>
        new($"{name} is larger than {(limit >= 1 << 20 ? $"{limit >> 20} MB" : $"{limit >> 10} kB")}, the limit for this kind of file.");

    private static string ReadAll(TextReader reader)
    {
        using (reader)
            return reader.ReadToEnd().Replace("\r\n", "\n").Replace('\r', '\n');
    }
}

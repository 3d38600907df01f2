using System.Security.Cryptography;
using System.Text;
using Saltgate.Output;

namespace Saltgate.Flow.Storage;

/// <summary>
/// checkpoint.bin: a signature, the format's and the product's versions, the case, the run's position, the solver's state, and the
/// SHA-256 of all that. Nothing past the format's version is believed before the sum has been checked.
/// </summary>
internal sealed record Checkpoint(string Path, string CaseToml, RunPosition Position, long StateOffset)
{
    private const int FormatVersion = 1;

    private static ReadOnlySpan<byte> Signature => "SALTGATE"u8;

    public static void Write(string path, string caseToml, RunPosition position, Action<Stream> saveState) => AtomicFile.Write(path, file =>
    {
        using (var output = new BinaryWriter(file, Encoding.UTF8, leaveOpen: true))
        {
            output.Write(Signature);
            output.Write(FormatVersion);
            output.Write(Product.Version);
            output.Write(caseToml);
            position.Write(output);
        }

        saveState(file);
        file.Write(Checksum(file, file.Length));
    });

    /// <exception cref="InputException">The file is damaged, or in a newer format.</exception>
    public static Checkpoint Read(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            using var input = new BinaryReader(file);
            long body = Signature.Length + sizeof(int);
            if (file.Length < body + SHA256.HashSizeInBytes || !Signature.SequenceEqual(input.ReadBytes(Signature.Length)))
                throw Damaged(path);
            StoredFormat.Require(path, input.ReadInt32(), FormatVersion);
            if (!Checksum(file, file.Length - SHA256.HashSizeInBytes).AsSpan().SequenceEqual(input.ReadBytes(SHA256.HashSizeInBytes)))
                throw Damaged(path);

            file.Position = body;
            input.ReadString(); // The product's version is for the record: any later one resumes this format.
            var checkpoint = new Checkpoint(path, input.ReadString(), RunPosition.Read(input), file.Position);
            return checkpoint.Position.Snapshots >= 0 && double.IsFinite(checkpoint.Position.Time) ? checkpoint : throw Damaged(path);
        }
        catch (Exception error) when (error is IOException or FormatException or UnauthorizedAccessException)
        {
            throw StoredFormat.Unreadable(path, error);
        }
    }

    /// <summary>Hands the solver its state, which it has to read to the last byte.</summary>
    public void Restore(Action<Stream> loadState)
    {
        using FileStream file = File.OpenRead(Path);
        file.Position = StateOffset;
        try
        {
            loadState(file);
        }
        catch (Exception error) when (error is EndOfStreamException or InvalidDataException)
        {
            throw Damaged(Path);
        }

        if (file.Position != file.Length - SHA256.HashSizeInBytes)
            throw Damaged(Path);
    }

    private static InputException Damaged(string path) => new(
        $"{path} is damaged: it was cut short or altered. The run's other files are untouched. "
        + "Restore it from a copy, or start again with --overwrite.");

    /// <summary>The sum of a file's first bytes. It leaves the stream just after them.</summary>
    private static byte[] Checksum(Stream file, long length)
    {
        using var sum = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] buffer = new byte[1 << 16];
        file.Position = 0;
        for (long left = length; left > 0; left -= buffer.Length)
        {
            Span<byte> chunk = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
            file.ReadExactly(chunk);
            sum.AppendData(chunk);
        }

        return sum.GetHashAndReset();
    }
}

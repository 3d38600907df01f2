using Saltgate.Flow.Storage;

namespace Saltgate.Flow.Tests.Storage;

public sealed class CheckpointTests : IDisposable
{
    private static readonly RunPosition Position = new(7, 1, true, 1.25, 3, 4, 0.5);
    private static readonly byte[] State = [.. Enumerable.Range(0, 300).Select(n => (byte)n)];

    private readonly ScratchFolder scratch = new();

    public CheckpointTests() => Checkpoint.Write(Path, "the case", Position, stream => stream.Write(State));

    private string Path => scratch["checkpoint.bin"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_reads_back_as_it_was_written()
    {
        var checkpoint = Checkpoint.Read(Path);
        byte[] state = new byte[State.Length];
        checkpoint.Restore(stream => stream.ReadExactly(state));
        Assert.Equal(("the case", Position), (checkpoint.CaseToml, checkpoint.Position));
        Assert.Equal(State, state);
    }

    [Theory]
    [InlineData(299)]
    [InlineData(301)]
    [InlineData(1000)]
    public void A_state_of_another_size_than_the_solvers_is_refused(int bytes) =>
        Assert.Throws<InputException>(() => Checkpoint.Read(Path).Restore(stream => stream.ReadExactly(new byte[bytes])));

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_earlier_checkpoint_and_nothing_else()
    {
        Assert.Throws<IOException>(() => Checkpoint.Write(Path, "the case", Position with { NextFrame = 9 }, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));
        Assert.Equal(Position, Checkpoint.Read(Path).Position);
        Assert.Equal([Path], Directory.GetFiles(scratch.Path));
    }

    [Fact]
    public void A_newer_format_is_named()
    {
        byte[] bytes = File.ReadAllBytes(Path);
        bytes[8] = 2;
        File.WriteAllBytes(Path, bytes);
        Assert.Contains("format 2", Assert.Throws<InputException>(() => Checkpoint.Read(Path)).Message);
    }

    [Fact]
    public void Any_damage_is_refused_by_the_files_name()
    {
        byte[] original = File.ReadAllBytes(Path);
        var random = new Random(1);
        for (int round = 0; round < Damage.Rounds(400); round++)
        {
            byte[] damaged = Damage.To(original, random, original.Length);
            if (damaged.SequenceEqual(original))
                continue;
            File.WriteAllBytes(Path, damaged);
            Assert.Contains(Path, Assert.Throws<InputException>(() => Checkpoint.Read(Path)).Message);
        }
    }
}

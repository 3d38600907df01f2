using Saltgate.Cli.Shell;

namespace Saltgate.Cli.Tests;

public class TextTableTests
{
    [Fact]
    public void Any_table_fits_the_page_and_loses_no_word()
    {
        var random = new Random(1);
        int count = 0;
        string Words(int most) => string.Join(' ', Enumerable.Range(0, random.Next(1, most)).Select(_ => $"w{count++}x"));
        for (int trial = 0; trial < 200; trial++)
        {
            count = 0;
            bool[] numeric = [.. Enumerable.Range(0, random.Next(1, 14)).Select(_ => random.Next(2) == 0)];
            string[] headings = Array.ConvertAll(numeric, _ => Words(6));
            string[][] rows =
                [.. Enumerable.Range(0, 3).Select(_ => Array.ConvertAll(numeric, isNumber => isNumber ? $"1.{count++}" : Words(12)))];

            string text = TextTable.Render(headings, rows);

            Assert.All(text.Split('\n'), line => Assert.True(line.Length <= 80, text));
            Assert.Empty(rows.Append(headings).SelectMany(row => row).SelectMany(cell => cell.Split(' ')).Except(text.Split(' ', '\n')));
        }
    }

    [Theory]
    [InlineData("cycle", "examples/lock-cycle.toml")]
    [InlineData("predict", "examples/real-lock.toml")]
    [InlineData("predict", "examples/lab-tank.toml", "--model", "paper")]
    [InlineData("lockages", "examples/lock-cycle.toml", "examples/lockages.csv")]
    [InlineData("lockages", "examples/lock-cycle.toml", "examples/passages.csv")]
    [InlineData("sweep", "examples/paper-study.toml", "--dry-run")]
    [InlineData("validate", "flushing", "--coarse")]
    [InlineData("init", "--list")]
    public void A_commands_answer_fits_eighty_columns(params string[] command) => Assert.All(
        CommandRun.Of([.. command.Select(word => word.Contains('/') ? Checkout.PathOf(word) : word)]).Succeeded().Output.Split('\n'),
        line => Assert.True(line.Replace("\u0303", "").TrimEnd().Length <= 80, line));
}

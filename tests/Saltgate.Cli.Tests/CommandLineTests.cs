using System.CommandLine;
using Saltgate.Cli.Shell;

namespace Saltgate.Cli.Tests;

public class CommandLineTests
{
    [Fact]
    public void Bad_input_is_exit_code_2() => Run(_ => throw new InputException("too deep"), "try", "a.toml").Refused("error: too deep");

    [Fact]
    public void Another_failure_is_exit_code_1_without_a_stack_trace() =>
        Assert.Equal(
            new CommandRun(1, "", "error: disk full" + Environment.NewLine), Run(_ => throw new IOException("disk full"), "try", "a"));

    [Fact]
    public void An_interruption_is_exit_code_130() =>
        Assert.Equal(130, Run(_ => throw new OperationCanceledException(), "try", "a").ExitCode);

    [Theory]
    [InlineData("tyr a.toml", "Did you mean try?")]
    [InlineData("try a.toml --jsno", "Did you mean --json?")]
    [InlineData("try --jsno", "Did you mean --json?")]
    [InlineData("try", "saltgate try --help")]
    [InlineData("try a.toml b.toml", "b.toml")]
    [InlineData("try a.toml --set", "--set")]
    public void A_mistyped_command_line_is_bad_input(string line, string message) => Run(_ => { }, line.Split(' ')).Refused(message);

    [Theory]
    [InlineData("simulate a.toml --threads many", "--threads: \"many\" is not a whole number")]
    [InlineData("lockages log.csv lock.toml", "log.csv is a table")]
    public void A_value_of_the_wrong_kind_is_named(string line, string message) => CommandRun.Of(line.Split(' ')).Refused(message);

    [Fact]
    public void A_file_in_the_way_of_a_result_is_bad_input()
    {
        using var scratch = new ScratchFolder();
        CommandRun.Of("init", "--out", Path.Combine(scratch.Write("taken", ""), "case.toml")).Refused("taken is a file");
        CommandRun.Of("simulate", scratch.Write("tiny.toml", SimulateTests.TinyCase), "--out", "").Refused("folder to write in is empty");
    }

    [Fact]
    public void Help_is_a_word_too() => Assert.Equal(CommandRun.Of("cycle", "--help"), CommandRun.Of("help", "cycle").Succeeded());

    [Fact]
    public void The_version_is_printed() => Assert.Matches(@"^\d+\.\d+\.\d+\s*$", CommandRun.Of("--version").Succeeded().Output);

    [Fact]
    public void Every_command_has_an_example_in_its_help()
    {
        Assert.Contains("  saltgate try a.toml", Run(_ => { }, "try", "--help").Succeeded().Output);
        Assert.All(Program.Commands(), command =>
            Assert.Contains($"saltgate {command.Name}", CommandRun.Of(command.Name, "--help").Succeeded().Output.Split("Examples:")[1]));
    }

    [Fact]
    public void Text_in_a_table_is_neither_markup_nor_a_control_sequence()
    {
        string output = Run(terminal => terminal.Table(["name", "depth [m]"], [["[red]\u001b[2J", "1.5"]]), "try", "a").Succeeded().Output;
        Assert.Equal("name       depth [m]\n─────────  ─────────\n[red]\uFFFD[2J        1.5", output.TrimEnd());
    }

    [Theory]
    [InlineData("Saltgate.Reports")]
    [InlineData("Saltgate.Web")]
    [InlineData("Saltgate.Cli")]
    public void Only_the_libraries_have_public_types(string assembly) =>
        Assert.Empty(System.Reflection.Assembly.Load(assembly).GetExportedTypes());

    private static CommandRun Run(Action<Terminal> work, params string[] arguments) =>
        CommandRun.Of([new TrialCommand(work)], arguments, CancellationToken.None);

    private sealed class TrialCommand : SaltgateCommand
    {
        private readonly Action<Terminal> work;

        public TrialCommand(Action<Terminal> work)
            : base("try", "Tries the shell.", "saltgate try a.toml")
        {
            this.work = work;
            Add(SharedOptions.Case());
            Add(SharedOptions.Set());
            Add(SharedOptions.Json());
        }

        public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
        {
            work(terminal);
            return ExitCode.Done;
        }
    }
}

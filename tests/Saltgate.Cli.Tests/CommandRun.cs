using System.Text.Json;
using Saltgate.Cli.Shell;

namespace Saltgate.Cli.Tests;

/// <summary>What a command line did, run in this process.</summary>
internal sealed record CommandRun(int ExitCode, string Output, string Error)
{
    public static CommandRun Of(params string[] arguments) => Of(Program.Commands(), arguments, CancellationToken.None);

    public static CommandRun Of(IEnumerable<SaltgateCommand> commands, string[] arguments, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int exitCode = CommandLine.Run(commands, arguments, new Terminal(output, error), cancellation);
        return new CommandRun(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Asserts exit code 0.</summary>
    public CommandRun Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}");
        return this;
    }

    /// <summary>Asserts success and that standard output is one JSON document.</summary>
    public JsonElement Json() => JsonSerializer.Deserialize<JsonElement>(Succeeded().Output);

    /// <summary>Asserts exit code 2, no output, and a message that holds every one of these.</summary>
    public void Refused(params string[] fragments)
    {
        Assert.True(ExitCode == 2, $"Exit code {ExitCode}: {Error}");
        Assert.Empty(Output);
        Assert.All(fragments, fragment => Assert.Contains(fragment, Error));
    }
}

using System.CommandLine;

namespace Saltgate.Cli.Shell;

/// <summary>
/// A command. Its constructor adds its arguments and options, and does nothing else, since every start builds every command.
/// </summary>
internal abstract class SaltgateCommand(string name, string description, params string[] examples) : Command(name, description)
{
    /// <summary>Whole command lines, which --help shows.</summary>
    public IReadOnlyList<string> Examples => examples;

    /// <summary>
    /// Does the work and returns an <see cref="ExitCode"/>. An <see cref="InputException"/> becomes 2, an
    /// <see cref="OperationCanceledException"/> 130, and any other exception 1, each with its message and no stack trace.
    /// </summary>
    public abstract int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation);
}

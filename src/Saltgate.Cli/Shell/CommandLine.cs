using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Saltgate.Input;
using Saltgate.Output;

namespace Saltgate.Cli.Shell;

/// <summary>Parses the arguments, runs the command and turns its outcome into an exit code.</summary>
internal static class CommandLine
{
    /// <summary>The environment variable that adds a stack trace to a failure's message.</summary>
    private const string TraceVariable = "SALTGATE_TRACE";

    public static int Run(IEnumerable<SaltgateCommand> commands, string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            return Dispatch(commands, arguments, terminal, cancellation);
        }
        catch (Exception error)
        {
            Exception cause = error is AggregateException many ? many.Flatten().InnerExceptions[0] : error;
            if (cause is OperationCanceledException)
            {
                terminal.Note("Interrupted.");
                return ExitCode.Interrupted;
            }
            terminal.Fail(Environment.GetEnvironmentVariable(TraceVariable) is { Length: > 0 } ? cause.ToString() : cause.Message);
            return cause is InputException ? ExitCode.BadInput : ExitCode.Failure;
        }
    }

    private static int Dispatch(
        IEnumerable<SaltgateCommand> commands, string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        // Not a RootCommand, which takes its name from the assembly's file.
        var version = new VersionOption();
        var root = new Command("saltgate", "How much salt passes a bubble curtain in a sea lock, and how much air to blow.")
        {
            new HelpOption(),
            version,
        };
        foreach (SaltgateCommand command in commands)
            root.Add(command);

        // Without response files, a path may start with @.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = root.Parse(arguments is [] or ["help", ..] ? [.. arguments.Skip(1), "--help"] : arguments, configuration);
        if (parsed.Action is HelpAction)
            return Help(parsed, terminal);
        if (parsed.GetResult(version) is { Implicit: false })
        {
            terminal.Line(Product.Version);
            return ExitCode.Done;
        }

        RefuseMistakes(parsed);
        return ((SaltgateCommand)parsed.CommandResult.Command).Run(parsed, terminal, cancellation);
    }

    private static int Help(ParseResult parsed, Terminal terminal)
    {
        parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error });
        terminal.Line("Examples:");
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> examples = (command as SaltgateCommand)?.Examples
            ?? command.Subcommands.OfType<SaltgateCommand>()
                .Select(each => each.Examples.First(example => example.StartsWith($"saltgate {each.Name}", StringComparison.Ordinal)));
        foreach (string example in examples)
            terminal.Line("  " + example);
        return ExitCode.Done;
    }

    private static void RefuseMistakes(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is not SaltgateCommand)
        {
            string typed = parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : "";
            string suggestion = Names.Suggest(typed, command.Subcommands.Select(each => each.Name));
            throw new InputException($"{Names.Quote(typed)} is not a command. {suggestion} See saltgate --help.");
        }

        // The parser takes a mistyped option for a file's name wherever one is still wanted.
        string help = $"See saltgate {command.Name} --help.";
        string? unknown = command.Arguments
            .SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal));
        if (unknown is not null)
        {
            string suggestion = Names.Suggest(unknown.Split('=')[0], command.Options.Select(option => option.Name));
            throw new InputException($"{Names.Quote(unknown)} is not an option of {command.Name}. {suggestion} {help}");
        }
        if (parsed.Errors.Count == 0)
            return;

        // The parser's own message would name a .NET type.
        throw new InputException(parsed.Errors[0].SymbolResult is OptionResult { Option: Option<int?> count, Tokens: [var value] }
            ? $"{count.Name}: {Names.Quote(value.Value)} is not a whole number in its range. {help}"
            : $"{parsed.Errors[0].Message} {help}");
    }
}

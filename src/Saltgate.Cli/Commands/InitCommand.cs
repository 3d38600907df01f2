using System.CommandLine;
using Saltgate.Cases;
using Saltgate.Cli.Shell;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

internal sealed class InitCommand : SaltgateCommand
{
    private readonly Argument<string?> preset = new("PRESET")
    {
        Description = $"The case to start from; {Preset.DefaultName} by default.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> output = new("--out")
    {
        Description = "The file to write; case.toml by default, and - for standard output.",
        HelpName = "FILE",
    };

    private readonly Option<bool> overwrite = new("--overwrite") { Description = "Replace the file if it exists." };
    private readonly Option<bool> list = new("--list") { Description = "List the presets, and write nothing." };

    public InitCommand()
        : base("init", "Write a commented case file that runs as it is.", "saltgate init", "saltgate init lab-tank --out tank.toml")
    {
        Add(preset);
        Add(output);
        Add(overwrite);
        Add(list);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        if (arguments.GetValue(list))
        {
            terminal.Facts(Preset.All().Select(each => (each.Name, each.Description)));
            return ExitCode.Done;
        }

        string? name = arguments.GetValue(preset);
        if (name?.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) == true)
            throw new InputException($"{name} is not a preset. To name the file to write, put --out before it.");
        Preset chosen = Preset.Named(name ?? Preset.DefaultName);
        string path = arguments.GetValue(output) ?? "case.toml";
        if (path == "-")
        {
            terminal.Output.Write(chosen.Text);
            return ExitCode.Done;
        }

        if (File.Exists(path) && !arguments.GetValue(overwrite))
            throw new InputException($"{path} exists already. Name another file with --out, or replace it with --overwrite.");
        AtomicFile.WriteText(path, chosen.Text);
        terminal.Paragraph($"Wrote {path}. {chosen.Description}");
        string commands = chosen.Text.Contains("\n[design]") ? "design, cycle, predict or simulate" : "predict or saltgate simulate";
        terminal.Paragraph($"Edit it, and then give it to saltgate {commands}.");
        return ExitCode.Done;
    }
}

using System.CommandLine;
using Saltgate.Cli.Shell;
using Saltgate.Design;
using Saltgate.Files;
using Saltgate.RealLocks;

namespace Saltgate.Cli.Commands;

internal sealed class DesignCommand : SaltgateCommand
{
    private readonly Argument<string> casePath = SharedOptions.Case();
    private readonly Option<string[]> set = SharedOptions.Set();
    private readonly Option<bool> json = SharedOptions.Json();
    private readonly Option<bool> overwrite = new("--overwrite") { Description = "Replace the design that is in the folder." };

    private readonly Option<string?> outPath = new("--out")
    {
        Description = "A folder for the report, the curve as a table, and the case that checks the design by simulation.",
        HelpName = "DIR",
    };

    private readonly Option<bool> simulate = new("--simulate")
    {
        Description = "Also find the air flow by simulating both doors over the tide. It takes minutes. The same command resumes.",
    };

    private readonly Option<int?> seeds = new("--seeds") { Description = "With --simulate: runs of each opening; 3.", HelpName = "N" };
    private readonly Option<int?> threads = new("--threads") { Description = "With --simulate: the most cores to use.", HelpName = "N" };
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "With --simulate: say what it would cost, and write nothing." };

    private readonly Option<string?> logPath = new("--log")
    {
        Description = "Design over the traffic and water of a log, as lockages reads it. The options below go with this.",
        HelpName = "LOG",
    };

    private readonly Option<string?> only = new("--only") { Description = "Which of the log's chambers to design for.", HelpName = "NAME" };
    private readonly LogInput input;

    public DesignCommand()
        : base(
            "design",
            "Air flow, power and salt kept out, for a real lock.",
            "saltgate init terneuzen-oostsluis --out lock.toml",
            "saltgate design lock.toml --set design.target_cut=30% --out design",
            "saltgate design lock.toml --simulate --out simulated",
            "saltgate design lock.toml --set design.compressor_flow=30m3/min",
            "saltgate design lock.toml --log vessels.csv --series head_sea=tide.csv")
    {
        Add(casePath);
        foreach (Option option in new Option[] { outPath, overwrite, set, json, simulate, seeds, threads, dryRun, logPath, only })
            Add(option);
        input = new LogInput(this);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string path = arguments.GetRequiredValue(casePath);
        string? log = arguments.GetValue(logPath);
        DesignCase design = Read(arguments, path, log, cancellation);
        string[] inputs = log is null ? [path] : [path, log, .. input.Paths(arguments)];
        bool simulates = arguments.GetValue(simulate);
        if (!simulates && FirstGiven(arguments, [seeds, threads, dryRun]) is { } stray)
            throw new InputException($"{stray.Name} goes with --simulate.");
        string? name = arguments.GetValue(outPath) ?? (simulates ? DefaultFolder.ForDesign(path) : null);
        bool replaces = arguments.GetValue(overwrite) || arguments.GetValue(outPath) is null;
        DesignFolder? folder = name is null ? null : new(name, inputs, replaces);
        DesignResult result;
        if (simulates)
        {
            var simulating = new SimulatedDesignRun(design, folder!, terminal, arguments.GetValue(seeds), arguments.GetValue(threads));
            if (arguments.GetValue(dryRun))
                return simulating.Plan(arguments.GetValue(json));
            if (simulating.Run(cancellation) is not { } finished)
                return ExitCode.Interrupted;
            result = finished;
        }
        else
        {
            result = ScreenDesign.Solve(design, cancellation);
        }
        (string, string)[]? written = folder?.Write(design, result);

        if (arguments.GetValue(json))
        {
            terminal.WriteJson(result);
        }
        else
        {
            DesignText.Write(terminal, design, result);
            terminal.Line();
            terminal.Facts(written ?? [("Report", "add --out DIR, which also writes the case that checks this by simulation")]);
        }
        terminal.Warn(result.Warnings.Where(warning => warning != CheckedRanges.Unmeasured || arguments.GetValue(json)));
        return ExitCode.Done;
    }

    private static Option? FirstGiven(ParseResult arguments, IEnumerable<Option> options) =>
        options.FirstOrDefault(option => arguments.GetResult(option) is { Implicit: false });

    private DesignCase Read(ParseResult arguments, string path, string? log, CancellationToken cancellation)
    {
        string[] overrides = arguments.GetValue(set) ?? [];
        var file = LockFile.Read(path, overrides);
        if (log is not null)
            return DesignOverLog.Read(file, input.Run(arguments, file, log, overrides), arguments.GetValue(only), cancellation);
        return FirstGiven(arguments, Options.SkipWhile(option => option != only)) is { } stray
            ? throw new InputException($"{stray.Name} goes with --log.")
            : DesignFile.Of(file);
    }
}

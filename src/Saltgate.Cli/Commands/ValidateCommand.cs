using System.CommandLine;
using Saltgate.Cases;
using Saltgate.Cli.Shell;
using Saltgate.Flow.Runs;
using Saltgate.Flow.Validation;
using Saltgate.Output;
using Saltgate.Reports.Validation;
using Saltgate.Solver.Parallel;

namespace Saltgate.Cli.Commands;

internal sealed class ValidateCommand : SaltgateCommand
{
    private readonly IReadOnlyList<BenchmarkFlow> known;
    private readonly Argument<string[]> names = new("NAME") { Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<bool> json = SharedOptions.Json();
    private readonly Option<bool> coarse = new("--coarse") { Description = "Coarser grids and shorter averages, with wider limits." };

    private readonly Option<string?> folder = new("--out")
    {
        Description = "A folder for validation.html, its pictures and validation.json.",
        HelpName = "DIR",
    };

    private readonly Option<int?> threads = new("--threads")
    {
        Description = "The most threads to use. By default one for each processor.",
        HelpName = "N",
    };

    private readonly Option<bool> headspace = new("--headspace")
    {
        Description = "Simulate a layer of air in place of the linear surface, in the flows that allow it. About 25 times slower.",
    };

    private readonly Option<int?> seed = new("--seed") { Description = "Another realisation of each flow.", HelpName = "N" };

    public ValidateCommand(IReadOnlyList<BenchmarkFlow>? flows = null)
        : base(
            "validate",
            "Run the benchmark flows against their published figures. Exits with 1 on a miss.",
            "saltgate validate --coarse",
            "saltgate validate hartel",
            "saltgate validate --out validation")
    {
        known = flows ?? BenchmarkFlow.All;
        names.Description = $"The flows to run, by default all: {string.Join(", ", known.Select(flow => flow.Name))}.";
        Add(names);
        foreach (Option option in new Option[] { coarse, headspace, seed, folder, threads, json })
            Add(option);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        Launcher.RefuseCopies(Name);
        IReadOnlyList<BenchmarkFlow> flows = arguments.GetValue(names) is { Length: > 0 } asked
            ? [.. asked.Select(name => BenchmarkFlow.Named(name, known)).Distinct()]
            : [.. known.Where(Allowed)];
        bool Allowed(BenchmarkFlow flow) => flow.TakesHeadspace || !arguments.GetValue(headspace);
        if (flows.FirstOrDefault(flow => !Allowed(flow)) is { } refused)
        {
            throw new InputException($"--headspace: {refused.Name} needs the linear surface. "
                + $"The flows with a layer of air are {string.Join(", ", known.Where(Allowed).Select(flow => flow.Name))}.");
        }
        int? mostThreads = arguments.GetValue(threads) is { } count ? (int)Simulation.ThreadCounts.Check(count, "--threads") : null;
        string? path = arguments.GetValue(folder);
        if (path is not null)
            Prepare(path);

        List<FlowResult> results = [];
        foreach (BenchmarkFlow flow in flows)
        {
            terminal.Note($"Running {flow.Name} ({results.Count + 1} of {flows.Count}).");
            using (var progress = new ProgressDisplay(terminal))
            {
                var trial = new Trial(arguments.GetValue(coarse), mostThreads, cancellation)
                {
                    OnProgress = terminal.IsInteractive ? progress.Show : null,
                    Surface = arguments.GetValue(headspace) ? SurfaceModel.Headspace : SurfaceModel.Linear,
                    Seed = arguments.GetValue(seed),
                };
                results.Add(flow.Run(trial));
            }
            if (!arguments.GetValue(json))
                Write(terminal, results[^1]);
        }

        var result = new ValidationResult(arguments.GetValue(coarse), results);
        if (arguments.GetValue(json))
            terminal.WriteJson(result);
        else
            terminal.Paragraph(CheckTable.Conclusion(result));
        if (path is not null)
            Save(terminal, result, path);
        return result.Misses == 0 ? ExitCode.Done : ExitCode.Failure;
    }

    /// <summary>Finds out now, and not after minutes of simulation, that the folder cannot take the results.</summary>
    private static void Prepare(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
            File.Create(Path.Combine(path, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"--out: \"{path}\" cannot be used as a folder. {error.Message}");
        }
    }

    private static void Write(Terminal terminal, FlowResult flow)
    {
        terminal.Paragraph($"{flow.Name}: {flow.Title}");
        terminal.Paragraph(flow.Method);
        terminal.Line();
        terminal.Table(CheckTable.Headings, flow.Checks.Select(CheckTable.Row));
        terminal.Line();
    }

    private static void Save(Terminal terminal, ValidationResult result, string path)
    {
        AtomicFile.WriteText(Path.Combine(path, "validation.json"), Json.Serialize(result) + "\n");
        string page = Path.Combine(path, "validation.html");
        ValidationPage.Of(result).Save(page);
        terminal.Note($"Wrote {page}.");
    }
}

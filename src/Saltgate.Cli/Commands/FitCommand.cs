using System.CommandLine;
using Saltgate.BoxModel;
using Saltgate.Cli.Shell;
using Saltgate.Flow.Studies;
using Saltgate.Flow.Studies.Fitting;
using Saltgate.Output;
using Saltgate.Reports.Studies;

namespace Saltgate.Cli.Commands;

internal sealed class FitCommand : SaltgateCommand
{
    private readonly Argument<string> study = new("DIR") { Description = "A folder that sweep wrote, or any folder of runs." };
    private readonly Option<string?> folder =
        new("--out") { Description = "The folder for the results. By default DIR.", HelpName = "DIR" };
    private readonly Option<bool> anyRange =
        new("--any-range") { Description = "Use every curtain-driven run, also outside the paper's ranges." };
    private readonly Option<bool> reanalyse = new("--reanalyse") { Description = "Measure each run again from its fields." };
    private readonly Option<bool> json = SharedOptions.Json();

    public FitCommand()
        : base(
            "fit",
            "Fit the box model's coefficients to a sweep, beside the paper's.",
            "saltgate fit runs/paper",
            "saltgate predict --froude 1.5 --scaled-times 10,20 --coefficients runs/paper/coefficients.toml")
    {
        Add(study);
        foreach (Option option in new Option[] { folder, anyRange, reanalyse, json })
            Add(option);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var source = new StudyFolder(arguments.GetRequiredValue(study));
        string target = new StudyFolder(arguments.GetValue(folder) ?? source.Path).Path;
        (List<FitRun> runs, List<string> unread) = FitRun.Read(source, arguments.GetValue(reanalyse), cancellation);
        if (File.Exists(target))
            throw new InputException($"--out: {target} is a file. Name a folder.");
        StudyFit fit = StudyFit.Of(runs, arguments.GetValue(anyRange));
        fit = fit with { Warnings = [.. unread, .. fit.Warnings] };

        (string report, string coefficients) = (Path.Combine(target, "fit.html"), Path.Combine(target, "coefficients.toml"));
        AtomicFile.WriteText(coefficients, CoefficientFile.ToToml(fit.Coefficients));
        AtomicFile.WriteText(Path.Combine(target, "fit.json"), Json.Serialize(fit) + "\n");
        FitReport.Of(fit, runs, new DirectoryInfo(source.Path).Name).Save(report, "fit-figures");

        terminal.Warn(fit.Warnings);
        if (arguments.GetValue(json))
        {
            terminal.WriteJson(fit);
            return ExitCode.Done;
        }

        terminal.Table(FitWords.Headings, FitWords.Rows(fit));
        terminal.Line();
        terminal.Facts([.. FitWords.Facts(fit), ("Report", report), ("For predict --coefficients", coefficients)]);
        return ExitCode.Done;
    }
}

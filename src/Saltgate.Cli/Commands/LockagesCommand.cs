using System.CommandLine;
using Saltgate.Cli.Shell;
using Saltgate.Design;
using Saltgate.Files;
using Saltgate.Lockages;
using Saltgate.Logs;
using Saltgate.Output;
using Saltgate.Reports.Lockages;

namespace Saltgate.Cli.Commands;

internal sealed class LockagesCommand : SaltgateCommand
{
    private const int MostDaysShown = 92;

    private readonly Argument<string> casePath = SharedOptions.Case();
    private readonly Argument<string> logPath = new("LOG") { Description = "A CSV file or workbook with a phase or a vessel to a row." };
    private readonly Option<string[]> set = SharedOptions.Set();
    private readonly Option<bool> json = SharedOptions.Json();
    private readonly Option<string> report = Text("--report", "FILE", "Write an .html page: salt by day and by month, and the energy.");
    private readonly Option<string> outPath = Text("--out", "FILE", "Write the sums by day or by --step as .csv, or all sums as .xlsx.");
    private readonly Option<string> rowsPath = Text("--rows", "FILE", "Write each phase's results as .csv.");
    private readonly Option<string> phasesPath =
        Text("--phases", "FILE", "Write the phases that passages come to as a .csv log, to correct.");
    private readonly Option<string> points = Text("--points", "X,Y,X,Y", "For D-Flow FM: where the lock meets the lake, and the sea.");
    private readonly Option<string> nodes =
        Text("--nodes", "A,B,C,D", "For Ribasim: the nodes to and from the lake, and to and from the sea.");
    private readonly LogInput input;

    private readonly Option<string[]> export = new("--export")
    {
        Description = "Write the four flows for a regional model: dflowfm=DIR or ribasim=DIR. Any number of times.",
        HelpName = "MODEL=DIR",
    };

    public LockagesCommand()
        : base(
            "lockages",
            "The salt load and energy from a log of lockages or of vessels.",
            "saltgate lockages lock.toml log.csv --out days.xlsx",
            "saltgate lockages lock.toml vessels.csv --series head_sea=tide.csv --report year.html")
    {
        Add(casePath);
        Add(logPath);
        Option step = Text("--step", "TIME", "Also sum over this time, such as 1h.");
        Option duration = Text(
            "--duration", "TIME", "The period over which the totals' flows are means, such as 60d. By default, the log's own span.");
        Array.ForEach([report, outPath, rowsPath, phasesPath, step, duration, export, points, nodes, set, json], Add);
        input = new LogInput(this);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string path = arguments.GetRequiredValue(casePath), log = arguments.GetRequiredValue(logPath);
        List<string> taken = [path, log, .. input.Paths(arguments)];
        TableOutput? output = Table(outPath), rows = Table(rowsPath), phases = Table(phasesPath);
        string? page = arguments.GetValue(report);
        if (page is not null)
            Claim(report, Path.GetExtension(page) is ".html" or ".htm" ? page : throw new InputException("--report: name an .html file."));
        ModelExport[] exports =
            [.. (arguments.GetValue(export) ?? [])
                .Select(text => ModelExport.Parse(text, arguments.GetValue(points), arguments.GetValue(nodes)))];
        foreach (string written in exports.SelectMany(each => each.Paths))
            Claim(export, written);

        string[] overrides = arguments.GetValue(set) ?? [];
        var file = LockFile.Read(path, overrides);
        double? price = DesignKeys.ElectricityPrice.Read(file.Document);
        LogRun run = input.Run(arguments, file, log, overrides);
        LogResult result =
            Streaming(rows, first => Streaming(phases, second => (run with { Rows = first, Phases = second }).Run(cancellation)));
        output?.Write(result.ToTables());
        if (page is not null)
            AtomicFile.WriteText(page, LockageReport.Of(result, file.Description.Name, price).Html());
        result = result with { Warnings = [.. result.Warnings, .. exports.SelectMany(each => each.Write(result))] };

        terminal.Warn(result.Warnings);
        if (arguments.GetValue(json))
            terminal.WriteJson(result.ToDocument());
        else
            Show(result, page, terminal);
        return ExitCode.Done;

        TableOutput? Table(Option<string> option)
        {
            if (TableOutput.Choose(option.Name, arguments.GetValue(option)) is not { } table)
                return null;
            Claim(option, arguments.GetValue(option)!);
            return table.IsWorkbook && option != outPath
                ? throw new InputException($"{option.Name}: name a .csv file, since a log may have more rows than a worksheet.")
                : table;
        }

        void Claim(Option option, string written)
        {
            TableOutput.CheckFree(option.Name, written, taken);
            taken.Add(written);
        }
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>A file that is written during the run takes its place only if the run ends well.</summary>
    private static LogResult Streaming(TableOutput? file, Func<TextWriter?, LogResult> run)
    {
        LogResult? result = null;
        file?.WriteCsv(writer => result = run(writer));
        return result ?? run(null);
    }

    private static void Show(LogResult result, string? page, Terminal terminal)
    {
        Tally totals = result.Totals;
        List<(string, string)> facts =
            [("Traffic", LockageWords.Traffic(result)), .. TransportText.Facts(totals.Transports, $"in {Format.Duration(result.Period)}")];
        if (result.HasScreens)
        {
            facts.Add(
                ("Without screens", $"{TransportText.Tonnes(totals.WithoutScreens)} t, so they keep out {Format.Percent(totals.KeptOut)}"));
        }

        if (totals.Kwh > 0)
            facts.Add(("Electricity", LockageWords.Energy(totals.Kwh)));
        terminal.Facts([.. facts, ("Report", page ?? "add --report FILE.html")]);

        if (result.Chambers.Count > 1)
            Table("chamber", LockageWords.Chambers(result));
        if (result.Daily.Count > MostDaysShown && result.Clock.IsCalendar)
            Table("month", result.Months.Take(MostDaysShown));
        else
            Table("day", LockageWords.Days(result).Take(MostDaysShown));
        if (result.Daily.Count > MostDaysShown)
            terminal.Line($"--out and --json give all {result.Daily.Count} days.");
        if (result.Assumptions.Count == 0)
            return;
        terminal.Line();
        terminal.Facts([.. result.Assumptions.Select((text, index) => (index == 0 ? "Assumed" : "", text))]);

        void Table(string kind, IEnumerable<(string, Tally)> rows)
        {
            var (headings, cells) = LockageWords.Table(result, kind, rows);
            terminal.Line();
            terminal.Table(Array.ConvertAll(headings, heading => heading.Replace(" [", "\n[")), cells);
        }
    }
}

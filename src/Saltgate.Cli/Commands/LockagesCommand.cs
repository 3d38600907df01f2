using System.CommandLine;
using Saltgate.Cli.Shell;
using Saltgate.Input;
using Saltgate.Input.Tables;
using Saltgate.Operation.Files;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

internal sealed class LockagesCommand : SaltgateCommand
{
    private const int MostDaysShown = 92;

    private readonly Argument<string> casePath = SharedOptions.Case();
    private readonly Argument<string> logPath = new("LOG") { Description = "A CSV file or workbook with a phase to a row." };
    private readonly Option<string[]> set = SharedOptions.Set();
    private readonly Option<bool> json = SharedOptions.Json();
    private readonly TableInput tableInput;

    private readonly Option<string> outPath = new("--out")
    {
        Description = "Write the sums by day to a .csv file, or to an .xlsx file with the totals too.",
        HelpName = "FILE",
    };

    private readonly Option<string> rowsPath = new("--rows") { Description = "Write each row's results as .csv.", HelpName = "FILE" };

    private readonly Option<string> duration = new("--duration")
    {
        Description = "The period over which the totals' flows are means, such as 60d. By default, from the first start to the last end.",
        HelpName = "TIME",
    };

    public LockagesCommand()
        : base(
            "lockages",
            "The salt load from a log of lockages, in total and by day.",
            "saltgate lockages lock.toml log.csv --out days.xlsx")
    {
        Add(casePath);
        Add(logPath);
        Add(outPath);
        Add(rowsPath);
        Add(duration);
        Add(set);
        Add(json);
        tableInput = new TableInput(this, hasDates: true);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string path = arguments.GetRequiredValue(casePath), log = arguments.GetRequiredValue(logPath);
        var output = TableOutput.Choose("--out", arguments.GetValue(outPath), path, log);
        var rows = TableOutput.Choose("--rows", arguments.GetValue(rowsPath), path, log, arguments.GetValue(outPath));
        if (rows is { IsWorkbook: true })
            throw new InputException("--rows: name a .csv file, since a log may have more rows than a worksheet.");
        double? period = arguments.GetValue(duration) is { } typed
            ? LogClock.Periods.Check(Units.Time.Parse(typed, duration.Name), duration.Name, "s")
            : null;

        var operation = OperationCase.Read(path, arguments.GetValue(set) ?? []);
        using var reader = TableReader.Open(log, LockageLog.Layout, tableInput.Options(arguments));
        LogResult? result = null;
        rows?.WriteCsv(writer => result = LockageLog.Run(reader, operation, period, writer, cancellation));
        result ??= LockageLog.Run(reader, operation, period, rowResults: null, cancellation);
        output?.Write(result.ToTables());

        terminal.Warn(result.Warnings);
        if (arguments.GetValue(json))
            terminal.WriteJson(result.ToDocument());
        else
            Show(result, terminal);
        return ExitCode.Done;
    }

    private static void Show(LogResult result, Terminal terminal)
    {
        terminal.Facts(TransportText.Facts(result.Totals, $"in {Format.Duration(result.Totals.Duration)}")
            .Prepend(("Phases", Format.Exact(result.Rows))));
        terminal.Line();
        terminal.Table(
            ["day", .. TransportText.Headings],
            result.Daily.Days.Take(MostDaysShown)
                .Select(string[] (day) => [result.Clock.NameDay(day.Day), .. TransportText.Cells(day.Sums)]));
        if (result.Daily.Count > MostDaysShown)
            terminal.Line($"These are the first {MostDaysShown} of {result.Daily.Count} days. --out and --json give them all.");
    }
}

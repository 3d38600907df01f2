using System.CommandLine;
using Saltgate.Cli.Shell;
using Saltgate.Input.Tables;
using Saltgate.Operation;
using Saltgate.Operation.Files;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

internal sealed class CycleCommand : SaltgateCommand
{
    private static readonly string[] PhaseNames = ["level to the lake", "lake door open", "level to the sea", "sea door open"];

    private readonly Argument<string?> casePath = SharedOptions.OptionalCase();
    private readonly Option<string[]> set = SharedOptions.Set();
    private readonly Option<bool> json = SharedOptions.Json();
    private readonly TableInput tableInput;

    private readonly Option<string> tablePath = new("--table")
    {
        Description = "A CSV file or workbook with a case to a row, under libzsf's parameter names. CASE supplies the other values.",
        HelpName = "CASES.csv",
    };

    private readonly Option<string> outPath = new("--out") { Description = "A .csv or .xlsx file to write or replace.", HelpName = "FILE" };

    public CycleCommand()
        : base(
            "cycle",
            "The salt load of regular lock operation.",
            "saltgate cycle lock.toml --set operation.num_cycles=20",
            "saltgate cycle lock.toml --table measures.csv --out results.xlsx")
    {
        Add(casePath);
        Add(tablePath);
        Add(outPath);
        Add(set);
        Add(json);
        tableInput = new TableInput(this, hasDates: false);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string? path = arguments.GetValue(casePath), table = arguments.GetValue(tablePath);
        if (path is null && table is null)
            throw new InputException("Name a case file, or a table of cases with --table. See saltgate cycle --help.");
        var output = TableOutput.Choose("--out", arguments.GetValue(outPath), path, table);
        var operation = OperationCase.Read(path, arguments.GetValue(set) ?? []);
        if (table is null)
        {
            CycleResult result = operation.Solve();
            output?.Write(CycleResult.ToTable([result]));
            Show(result, terminal, arguments.GetValue(json));
        }
        else
        {
            using var reader = TableReader.Open(table, CaseTable.Layout, tableInput.Options(arguments));
            List<CycleResult> results = CaseTable.Solve(reader, operation, cancellation);
            output?.Write(CycleResult.ToTable(results));
            terminal.Warn(reader.Warnings);
            Show(results, terminal, arguments.GetValue(json));
        }

        return ExitCode.Done;
    }

    private static void Show(CycleResult result, Terminal terminal, bool asJson)
    {
        terminal.Warn(result.Warnings);
        if (asJson)
        {
            terminal.WriteJson(result.ToDocument());
            return;
        }

        SteadyCycle cycle = result.Cycle;
        terminal.Facts(
        [
            .. TransportText.Facts(cycle.Totals, $"a cycle of {Format.Duration(cycle.Totals.Duration)}"),
            .. Screen("Lake", cycle.LakeScreen), .. Screen("Sea", cycle.SeaScreen),
        ]);
        terminal.Line();
        terminal.Table(
            ["phase", "time [s]", "salt into lake [t]", "chamber afterwards [kg/m³]"],
            PhaseNames.Select((name, phase) => new[]
            {
                name, Format.Fixed(cycle.Phases[phase].Duration, 0), TransportText.Tonnes(cycle.Phases[phase]),
                Format.Fixed(cycle.Salinities[phase], 2),
            }));
    }

    private static (string, string)[] Screen(string side, ScreenEffect? screen) => screen is { } effect
        ? [($"{side} door's air", $"strength Fr = {Format.Number(effect.Opening.Froude)}, "
            + $"like a density current factor of {Format.Number(effect.Factor, 2)}")]
        : [];

    private static void Show(List<CycleResult> results, Terminal terminal, bool asJson)
    {
        if (asJson)
        {
            terminal.WriteJson(results.Select(result => result.ToListItem()));
            return;
        }

        terminal.Table(
            ["case", .. TransportText.Headings],
            results.Select(string[] (result) =>
                [result.Label is { Length: > 0 } label ? label : $"row {result.Row}", .. TransportText.Cells(result.Cycle.Totals)]));
    }
}

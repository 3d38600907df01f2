using Saltgate.Input;
using Saltgate.Input.Tables;
using Saltgate.Output;
using Saltgate.RealLocks;

namespace Saltgate.Operation.Files;

/// <summary>Works a lock through a log with one phase to a row. It keeps only sums, so a log may be of any length.</summary>
internal sealed class LockageLog
{
    private static readonly string[] DurationNames = ["t_level", "t_open_lake", "t_open_sea", "t_flushing"];

    private readonly TableReader table;
    private readonly OperationCase operation;
    private readonly LockParameters parameters;
    private readonly ParameterColumn[] columns;
    private readonly Column routineColumn;
    private readonly Column?[] durationColumns;
    private readonly RowWarnings warnings;
    private readonly LogClock clock;
    private Routine? lastMove;
    private bool hasBlownAir;

    private LockageLog(TableReader table, OperationCase operation)
    {
        (this.table, this.operation, parameters) = (table, operation, operation.Parameters with { });
        routineColumn = table.Require("routine");
        durationColumns = Array.ConvertAll(DurationNames, table.Find);
        columns = ParameterColumn.In(table, operation);
        warnings = new RowWarnings(table);
        clock = new LogClock(table, warnings);
    }

    public static TableLayout Layout { get; } =
        new(["time", "routine", .. DurationNames, "date", .. Parameter.All.Where(each => each.InLog).Select(each => each.Name)])
        {
            Results = [.. ResultNames.Transport, .. ResultNames.OfChamber.Select(result => result.Name)],
        };

    /// <param name="table">The log, opened with <see cref="Layout"/>.</param>
    /// <param name="operation">The lock, its state at the start, and every value until a row changes it.</param>
    /// <param name="period">The seconds over which the totals' discharges are means. By default, the log's own span.</param>
    /// <param name="rowResults">Where to write each row's results as CSV, if anywhere.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static LogResult Run(
        TableReader table, OperationCase operation, double? period = null, TextWriter? rowResults = null,
        CancellationToken cancellation = default) =>
        new LockageLog(table, operation).Run(period, rowResults is null ? null : new CsvWriter(rowResults), cancellation);

    private LogResult Run(double? period, CsvWriter? csv, CancellationToken cancellation)
    {
        csv?.Row(["row", "time", "routine", "duration", .. Layout.Results]);
        LockChamber? chamber = null;
        Transports totals = default;
        var days = new DailySums();
        int count = 0;
        for (; table.Read(); count++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (code, routine, duration) = ReadPhase();
            double start = clock.Advance(duration);
            ReadParameters(routine, isFirst: chamber is null);
            var (phase, salinityBefore) = Step(ref chamber, routine, duration);
            totals += phase;
            days.Add(start, phase);
            if (csv is not null)
                WriteRow(csv, start, code, phase, salinityBefore, chamber!);
        }

        double span = clock.End - clock.Start;
        if (period < span)
            table.Warnings.Add($"The duration of {Format.Duration(period)} is shorter than the log, which spans {Format.Duration(span)}.");
        return new LogResult(
            count, clock, totals.Over(period ?? span), days, chamber!, [.. table.Warnings, .. warnings.Sentences()]);
    }

    private (double Code, Routine Routine, double Duration) ReadPhase()
    {
        double code = table.Number(routineColumn, Units.Number) ?? throw table.Refuse("routine", "the value is missing.");
        var (routine, index) = code switch
        {
            1 => (Routine.LevelToLake, 0),
            2 => (Routine.OpenLakeDoor, 1),
            3 => (Routine.LevelToSea, 0),
            4 => (Routine.OpenSeaDoor, 2),
            -2 or -4 => (Routine.Flush, 3),
            _ => throw table.Refuse("routine", $"{Format.Exact(code)} is no routine. Use 1 (level to the lake), 2 (lake door), "
                + "3 (level to the sea), 4 (sea door), or -2 or -4 (flush with the doors shut)."),
        };
        string name = DurationNames[index];
        Column column = durationColumns[index]
            ?? throw table.Refuse(name, $"routine {Format.Exact(code)} takes its duration from the column {name}, which is missing.");
        double duration = table.Number(column, Units.Time)
            ?? throw table.Refuse(name, $"the value is missing: routine {Format.Exact(code)} takes its duration from here.");
        return LockParameters.Durations.Problem(duration, "s") is { } problem
            ? throw table.Refuse(name, problem)
            : (code, routine, duration);
    }

    private void ReadParameters(Routine routine, bool isFirst)
    {
        if (isFirst)
            table.Warnings.AddRange(operation.Warnings(parameter => parameter.InLog && !RowGives(parameter)));

        foreach (ParameterColumn column in columns)
        {
            bool isEmpty = !column.TryApply(table, parameters);
            if (isEmpty && IsExpected(column.Parameter, routine) && column.Parameter.Get(parameters) is { } kept)
            {
                warnings.Add(column.Column.Name, column.Column.Name, (Value: kept, column.Parameter.Quantity), static facts =>
                    $"the value is missing, so it stays {$"{Format.Number(facts.Value, 6)} {facts.Quantity.Symbol}".TrimEnd()}.");
            }
        }

        if (Cautions.IsBrine(parameters))
            warnings.Add("brine", "salinity_sea", parameters, Cautions.Brine);
        if (routine is Routine.OpenLakeDoor or Routine.OpenSeaDoor && Cautions.IgnoresHeat(parameters))
            warnings.Add("heat", null, parameters, Cautions.IgnoredHeat);
    }

    private bool RowGives(Parameter parameter) => table.Find(parameter.Name) is { } column && !table[column].IsEmpty;

    /// <summary>A ship belongs in the row of the door by which it enters. Any other column is expected in every row.</summary>
    private static bool IsExpected(Parameter parameter, Routine routine) => parameter.Name switch
    {
        "ship_volume_lake_to_sea" => routine == Routine.OpenLakeDoor,
        "ship_volume_sea_to_lake" => routine == Routine.OpenSeaDoor,
        _ => true,
    };

    private (Transports Phase, double SalinityBefore) Step(ref LockChamber? chamber, Routine routine, double duration)
    {
        // At equal levels the door can open, but a row may well have been lost.
        if ((routine, lastMove) is (Routine.OpenLakeDoor, Routine.LevelToSea or Routine.OpenSeaDoor)
            or (Routine.OpenSeaDoor, Routine.LevelToLake or Routine.OpenLakeDoor))
        {
            warnings.Add("levelling", "routine", "the door opens without levelling first, which only equal levels allow.");
        }

        if (routine != Routine.Flush)
            lastMove = routine;
        try
        {
            chamber ??= new LockChamber(parameters);
            var (salinityBefore, headBefore) = (chamber.Salinity, chamber.Head);
            Transports phase = chamber.Step(routine, duration, parameters);
            if (routine is Routine.OpenLakeDoor or Routine.OpenSeaDoor && chamber.Head != headBefore)
            {
                warnings.Add("drift", routine == Routine.OpenLakeDoor ? "head_lake" : "head_sea", chamber.Head - headBefore, static drift =>
                    $"the level has moved by {Format.Number(drift)} m since levelling. The chamber follows it as the door opens.");
            }

            if (chamber.Screen is { } screen)
                WarnOf(screen);
            return (phase, salinityBefore);
        }
        catch (InputException error)
        {
            throw table.Refuse(error.Key, error.Message);
        }
    }

    private void WarnOf(ScreenEffect screen)
    {
        if (!hasBlownAir)
            table.Warnings.Add(CheckedRanges.Unmeasured);
        hasBlownAir = true;
        if (!screen.IsChecked)
            warnings.Add("screen", null, screen, Cautions.Unchecked);
        if (Cautions.AirMeetsMore(parameters))
            warnings.Add("air", null, Cautions.AirWithMore);
    }

    private void WriteRow(CsvWriter csv, double start, double code, in Transports phase, double salinityBefore, LockChamber chamber)
    {
        csv.Number(table.Row);
        _ = clock.Show(start) is string date ? csv.Text(date) : csv.Number(start);
        csv.Number(code).Number(phase.Duration);
        foreach (var (_, get) in ResultNames.OfTransports)
            csv.Number(get(phase) ?? salinityBefore);
        foreach (var (_, get) in ResultNames.OfChamber)
            csv.Number(get(chamber));
        csv.EndRow();
    }
}

using System.Globalization;
using Saltgate.Input;
using Saltgate.Input.Tables;
using Saltgate.Output;

namespace Saltgate.Operation.Files;

/// <summary>When each row of a log starts, and whether that fits the rows before it.</summary>
internal sealed class LogClock
{
    /// <summary>Logs are often kept to the minute, so that rows seem to overlap by up to this many seconds.</summary>
    private const double Rounding = 60;

    /// <summary>From the year 68 to the year 9892, which is within the dates that can be shown.</summary>
    private static readonly Limits Times = new(-6e10, 2.5e11);

    /// <summary>The seconds over which a log's totals may be averaged.</summary>
    public static readonly Limits Periods = new(LockParameters.Durations.Minimum, DailySums.MaxDays * DailySums.SecondsPerDay);

    private readonly TableReader table;
    private readonly RowWarnings warnings;
    private readonly TimeColumn? column;
    private readonly string columnName;
    private int previousRow;
    private double previousStart;
    private double previousEnd;

    public LogClock(TableReader table, RowWarnings warnings)
    {
        (this.table, this.warnings) = (table, warnings);
        Column? time = table.Find("time"), date = table.Find("date");
        columnName = (time ?? date)?.Name ?? "time";
        if ((time ?? date) is { } main)
            column = new TimeColumn(table, main, time is null ? null : date);
        else
            table.Warnings.Add($"{table.Name} has no column time, so each row is taken to start when the one before it ends.");
    }

    public bool IsCalendar => column?.IsCalendar ?? false;

    /// <summary>When the first row starts, in seconds.</summary>
    public double Start { get; private set; }

    /// <summary>When the last of the rows so far ends.</summary>
    public double End { get; private set; }

    /// <summary>The start of the current row, which lasts this long.</summary>
    public double Advance(double duration)
    {
        double start = column?.Read() ?? End;
        if (previousRow == 0)
            Start = End = start;
        else
            CheckOrder(start);
        if (!Times.Contains(start))
            throw table.Refuse(columnName, "this time is thousands of years away.");
        if (start + duration - Start > Periods.Maximum)
            throw table.Refuse(columnName, $"a log may span up to {DailySums.MaxDays} days.");
        (previousRow, previousStart, previousEnd) = (table.Row, start, start + duration);
        End = Math.Max(End, previousEnd);
        return start;
    }

    /// <summary>A time as the log gives it: an ISO date and time on its first row's clock, or seconds.</summary>
    public object Show(double time) =>
        IsCalendar ? DateTime.UnixEpoch.AddSeconds(time).ToString("yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture) : time;

    /// <summary>A day as a date, or as its number from time zero.</summary>
    public object ShowDay(long day) => IsCalendar ? DateOnly.FromDateTime(DateTime.UnixEpoch.AddDays(day)) : day;

    public string NameDay(long day) => ShowDay(day) is DateOnly date ? date.ToString("O", CultureInfo.InvariantCulture) : Format.Exact(day);

    private void CheckOrder(double start)
    {
        double step = start - previousStart;
        if (step < 0)
        {
            string hint = IsCalendar && step >= -3600 ? " If the clocks went back here, give each time an offset such as +01:00." : "";
            throw table.Refuse(columnName,
                $"the rows are out of time order: this one is {Format.Duration(-step)} before row {previousRow}. Sort them.{hint}");
        }

        if (previousEnd - start <= Rounding)
            return;

        // Spreadsheets count days from 1900, which puts the years 1954 to 2119 in this range.
        if (!IsCalendar && step is > 0 and < 1 && start is > 20_000 and < 80_000)
        {
            throw table.Refuse(columnName,
                "these times look like a spreadsheet's day numbers. Format them as dates, or head the column \"time [d]\".");
        }

        warnings.Add("overlap", columnName, (Overlap: previousEnd - start, Row: previousRow), static facts =>
            $"it starts {Format.Duration(facts.Overlap)} before row {facts.Row} ends. Each is counted in full.");
    }
}

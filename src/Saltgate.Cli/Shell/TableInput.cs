using System.CommandLine;
using Saltgate.Input;
using Saltgate.Input.Tables;

namespace Saltgate.Cli.Shell;

/// <summary>The options of a command that reads a table.</summary>
internal sealed class TableInput
{
    private readonly Option<string> decimalMark = new Option<string>("--decimal")
    {
        Description = "The table's decimal mark, where its numbers do not show it, as with 1,500.",
    }.AcceptOnlyFromAmong("point", "comma");

    private readonly Option<string> dates = new Option<string>("--dates")
    {
        Description = "The order of the table's dates, where none of them shows it, as with 03/04/2025.",
    }.AcceptOnlyFromAmong("day-first", "month-first");

    private readonly Option<string[]> ignore = new("--ignore")
    {
        Description = "Leave a column unread, so that the case's value holds in every row. Any number of times.",
        HelpName = "COLUMN",
    };

    public TableInput(Command command, bool hasDates)
    {
        command.Add(ignore);
        command.Add(decimalMark);
        if (hasDates)
            command.Add(dates);
    }

    public TableOptions Options(ParseResult arguments) => new()
    {
        Decimal = arguments.GetValue(decimalMark) switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => null },
        Dates = arguments.GetValue(dates) switch { "day-first" => DateOrder.DayFirst, "month-first" => DateOrder.MonthFirst, _ => null },
        Ignored = [.. (arguments.GetValue(ignore) ?? []).Select(Names.Normalise)],
    };
}

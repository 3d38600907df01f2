using System.Buffers;

namespace Saltgate.Input.Tables;

/// <summary>Reads a table's times: seconds, or dates with a time of day, which may stand in two columns.</summary>
/// <param name="table">The table.</param>
/// <param name="time">The times.</param>
/// <param name="date">The dates, where they have a column of their own.</param>
internal sealed class TimeColumn(TableReader table, Column time, Column? date)
{
    private static readonly SearchValues<char> DateMarks = SearchValues.Create("-/: ");

    private DateOrder? habit = table.Options.Dates;
    private bool hasStarted;
    private int? firstOffset;

    /// <summary>Whether the times are dates. They then count from 1970 on the first row's clock.</summary>
    public bool IsCalendar { get; private set; }

    /// <summary>The current row's time in seconds.</summary>
    public double Read()
    {
        foreach (Column? column in (ReadOnlySpan<Column?>)[time, date])
        {
            if (column is not null && table[column].IsEmpty)
                throw table.Refuse(column.Name, "the value is missing.");
        }

        ReadOnlySpan<char> text = table[time];
        if (hasStarted && !IsCalendar && !text.ContainsAny(DateMarks) && text.Count('.') < 2)
            return table.Number(time, Units.Time)!.Value;

        DateText? parsed = DateText.Parse(text);
        Column source = time;
        if (parsed is null && date is not null)
        {
            text = string.Concat(table[date], " ", text);
            parsed = DateText.Parse(text);
            source = date;
        }

        if (parsed is null && (date is not null || LooksLikeDate(text)))
            throw table.Refuse(source.Name, $"{Names.Quote(text)} is not a time. Write seconds, 2025-03-14 06:30 or 14/03/2025 06:30.");
        if (!hasStarted)
            (hasStarted, IsCalendar, firstOffset) = (true, parsed is not null, parsed?.Offset);
        if (IsCalendar != parsed is not null)
            throw table.Refuse(source.Name, $"{Names.Quote(text)} is {(IsCalendar ? "not " : "")}a date, unlike the first row's time.");
        return parsed is { } moment ? Seconds(moment, source, text) : table.Number(time, Units.Time)!.Value;
    }

    private static bool LooksLikeDate(ReadOnlySpan<char> text) =>
        !Numeral.At(text).IsNumber || text.Contains('/') || text.Count('-') > 2 || text[1..].Count('-') > 1 || text.Count(':') == 1;

    private double Seconds(DateText moment, Column source, ReadOnlySpan<char> text)
    {
        if (moment.Offset.HasValue != firstOffset.HasValue)
            throw table.Refuse(source.Name, $"{Names.Quote(text)}: give every time an offset from UTC, such as +01:00, or none.");

        DateOrder? order = moment.Order;
        if (moment.FollowsHabit)
        {
            order = habit ??= moment.Order ?? (moment.First == moment.Second ? null : FindHabit(source, text));
            order ??= DateOrder.DayFirst;
        }

        double seconds = moment.Seconds(order!.Value) ?? throw table.Refuse(source.Name, $"{Names.Quote(text)} is no date that exists"
            + (moment.FollowsHabit ? $", with the {(order == DateOrder.DayFirst ? "day" : "month")} first as in the other rows." : "."));
        return seconds - (moment.Offset - firstOffset ?? 0);
    }

    private DateOrder FindHabit(Column source, ReadOnlySpan<char> text) =>
        table.Search(source, cell => DateText.Parse(cell) is { FollowsHabit: true } other ? other.Order : null)
        ?? throw table.Refuse(source.Name, $"{Names.Quote(text)} is ambiguous: no date in the table shows whether the day or the month "
            + "comes first. Add --dates day-first or --dates month-first, or write the dates as 2025-04-03.");
}

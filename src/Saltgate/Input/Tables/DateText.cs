namespace Saltgate.Input.Tables;

/// <summary>A date as it is written, with an optional time of day and offset from UTC. It does not yet have to exist.</summary>
/// <param name="Year">In four digits.</param>
/// <param name="First">The day or the month, whichever is written first.</param>
/// <param name="Second">The other.</param>
/// <param name="Order">Which is which, where the form or a number above 12 shows it.</param>
/// <param name="Clock">Seconds since midnight.</param>
/// <param name="Offset">Seconds ahead of UTC.</param>
internal readonly record struct DateText(int Year, int First, int Second, DateOrder? Order, double Clock, int? Offset)
{
    private static readonly string[][] MonthNames =
    [
        ["january", "januari"], ["february", "februari"], ["march", "maart", "mrt"], ["april"], ["may", "mei"], ["june", "juni"],
        ["july", "juli"], ["august", "augustus"], ["september"], ["october", "oktober"], ["november"], ["december"],
    ];

    /// <summary>True of 03/04/2025 and 13/04/2025, whose order is a habit of the file. False of ISO dates and named months.</summary>
    public bool FollowsHabit { get; private init; }

    /// <summary>Seconds since 1970 on the date's own clock, or null if there is no such day.</summary>
    public double? Seconds(DateOrder order)
    {
        var (day, month) = order == DateOrder.DayFirst ? (First, Second) : (Second, First);
        if (Year < 1 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(Year, month))
            return null;
        return (new DateTime(Year, month, day) - DateTime.UnixEpoch).TotalSeconds + Clock;
    }

    public static DateText? Parse(ReadOnlySpan<char> text)
    {
        if (TakeDate(ref text) is not { } date)
            return null;
        if (text.IsEmpty)
            return date;

        text = text.TrimStart("Tt, \u00A0");
        if (TakeClock(ref text, needsSeconds: false) is not { } clock)
            return null;
        text = text.TrimStart();
        bool afternoon = Take(ref text, "pm");
        if (afternoon || Take(ref text, "am"))
        {
            if (clock is < 3600 or >= 13 * 3600)
                return null;
            clock = clock % (12 * 3600) + (afternoon ? 12 * 3600 : 0);
        }

        text = text.TrimStart();
        int? offset = Take(ref text, "Z") || Take(ref text, "UTC") || Take(ref text, "GMT") ? 0 : null;
        if (text is ['+' or '-', ..] && (offset = TakeOffset(ref text)) is null)
            return null;
        return text.IsEmpty && clock <= 24 * 3600 ? date with { Clock = clock, Offset = offset } : null;
    }

    /// <summary>h:mm:ss in seconds. Two fields alone could be hours or minutes, so they are not a duration.</summary>
    public static double? ParseDuration(ReadOnlySpan<char> text) =>
        TakeClock(ref text, needsSeconds: true) is { } clock && text.IsEmpty ? clock : null;

    private static DateText? TakeDate(ref ReadOnlySpan<char> text)
    {
        int lead = TakeDigits(ref text, out int leadDigits);
        if (leadDigits is not (1 or 2 or 4) || text is not [('-' or '/' or '.' or ' ') and var separator, ..])
            return null;
        text = text[1..];
        int? named = TakeMonthName(ref text);
        int middleDigits = 2;
        int middle = named ?? TakeDigits(ref text, out middleDigits);
        if (middleDigits is not (1 or 2) || !Take(ref text, [separator]) || (separator == ' ' && named is null))
            return null;
        int last = TakeDigits(ref text, out int lastDigits);
        if (leadDigits == 4)
            return lastDigits is 1 or 2 ? new DateText(lead, middle, last, DateOrder.MonthFirst, 0, null) : null;
        if (lastDigits != 4)
            return null;

        // No country writes the month first with points.
        if (named is not null || separator == '.')
            return new DateText(last, lead, middle, DateOrder.DayFirst, 0, null);
        DateOrder? order = lead > 12 ? DateOrder.DayFirst : middle > 12 ? DateOrder.MonthFirst : null;
        return new DateText(last, lead, middle, order, 0, null) { FollowsHabit = true };
    }

    private static int? TakeMonthName(ref ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && char.IsAsciiLetter(text[length]))
            length++;
        for (int month = 0; length >= 3 && month < MonthNames.Length; month++)
        {
            foreach (string name in MonthNames[month])
            {
                if (name.AsSpan().StartsWith(text[..length], StringComparison.OrdinalIgnoreCase))
                {
                    text = text[length..];
                    return month + 1;
                }
            }
        }

        return null;
    }

    private static double? TakeClock(ref ReadOnlySpan<char> text, bool needsSeconds)
    {
        int hours = TakeDigits(ref text, out int digits);
        if (digits == 0 || !Take(ref text, ":") || TakeSixtieths(ref text) is not { } minutes)
            return null;
        double clock = 3600.0 * hours + 60 * minutes;
        if (!Take(ref text, ":"))
            return needsSeconds ? null : clock;
        if (TakeSixtieths(ref text) is not { } seconds)
            return null;
        if (Take(ref text, ".") || Take(ref text, ","))
            clock += TakeDigits(ref text, out digits) / Math.Pow(10, digits);
        return clock + seconds;
    }

    private static int? TakeOffset(ref ReadOnlySpan<char> text)
    {
        int sign = text[0] == '-' ? -1 : 1;
        text = text[1..];
        int number = TakeDigits(ref text, out int digits);
        (int hours, int? minutes) = digits == 4
            ? (number / 100, number % 100)
            : (number, Take(ref text, ":") ? TakeSixtieths(ref text) : 0);
        return digits > 0 && hours <= 14 && minutes < 60 ? sign * (3600 * hours + 60 * minutes) : null;
    }

    private static int? TakeSixtieths(ref ReadOnlySpan<char> text) =>
        TakeDigits(ref text, out int digits) is < 60 and var value && digits == 2 ? value : null;

    private static int TakeDigits(ref ReadOnlySpan<char> text, out int digits)
    {
        int value = 0;
        for (digits = 0; digits < Math.Min(text.Length, 9) && char.IsAsciiDigit(text[digits]); digits++)
            value = 10 * value + (text[digits] - '0');
        text = text[digits..];
        return value;
    }

    private static bool Take(ref ReadOnlySpan<char> text, scoped ReadOnlySpan<char> expected)
    {
        bool found = text.StartsWith(expected, StringComparison.OrdinalIgnoreCase);
        if (found)
            text = text[expected.Length..];
        return found;
    }
}

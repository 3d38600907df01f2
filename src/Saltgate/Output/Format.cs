using System.Globalization;

namespace Saltgate.Output;

/// <summary>Numbers as text, the same in every culture.</summary>
internal static class Format
{
    /// <summary>What a table shows in place of a value that does not exist.</summary>
    public const string Missing = "-";

    /// <summary>The shortest text that reads back to the same bits.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Rounded to significant digits, with an exponent only for the very small and the very large: 0.513, 12300, 1.5e-7.</summary>
    public static string Number(double? value, int digits = 3)
    {
        if (value is not { } number)
            return Missing;
        if (!double.IsFinite(number))
            return double.IsNaN(number) ? "NaN" : number > 0 ? "infinity" : "-infinity";
        double rounded = double.Parse(number.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return rounded == 0 ? "0"
            : rounded.ToString(Math.Abs(rounded) is >= 1e-4 and < 1e9 ? "0.###############" : "0.##############e0",
                CultureInfo.InvariantCulture);
    }

    /// <summary>With a fixed number of decimals, for a column.</summary>
    public static string Fixed(double? value, int decimals) =>
        value is { } number && double.IsFinite(number) ? number.ToString($"F{decimals}", CultureInfo.InvariantCulture) : Missing;

    /// <summary>A share of one as "81 %".</summary>
    public static string Percent(double? share, int decimals = 0) =>
        share is { } number && double.IsFinite(number) ? Fixed(100 * number, decimals) + " %" : Missing;

    /// <summary>Seconds in the unit that a person would use: "25 s", "12.5 min", "3.2 h".</summary>
    public static string Duration(double? seconds) => seconds switch
    {
        null or double.NaN or double.PositiveInfinity => Missing,
        < 120 => Number(seconds) + " s",
        < 7200 => Number(seconds / 60) + " min",
        < 172_800 => Number(seconds / 3600) + " h",
        _ => Number(seconds / 86_400) + " days",
    };
}

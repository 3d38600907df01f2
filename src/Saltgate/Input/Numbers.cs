using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Saltgate.Input;

/// <summary>Finite numbers as people type them: 2.5, 2,5, 1e-3, 1,234.5, 1.234,5 and 1 234.</summary>
internal static class Numbers
{
    /// <summary>Reads a number, or says in a sentence why not. A lone point is a decimal point; "1,500" is refused as ambiguous.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value, [NotNullWhen(false)] out string? problem)
    {
        text = text.Trim();
        problem = null;
        if (!TryPlain(text, out value))
        {
            string typed = text.ToString().Replace('−', '-');
            if (IsAmbiguous(typed))
            {
                problem = $"{Names.Quote(text)} is ambiguous: write {typed.Replace(",", "")} if the comma marks thousands, "
                    + $"or {typed.Replace(',', '.')} if it is a decimal comma.";
            }
            else if (WithoutGrouping(typed) is not { } plain || !TryPlain(plain, out value))
            {
                problem = $"{Names.Quote(text)} is not a number.";
            }
        }
        if (problem is null && !double.IsFinite(value))
            problem = $"{Names.Quote(text)} is not a finite number.";
        return problem is null;
    }

    /// <summary>The length of the number with which a text such as "1,5 m3/s" starts.</summary>
    public static int LeadingLength(ReadOnlySpan<char> text)
    {
        int end = text is ['+' or '-' or '−', ..] ? 1 : 0;
        while (end < text.Length && (text[end] is '.' or ',' || IsDigitAt(text, end) || (IsSpace(text[end]) && IsGroupAt(text, end + 1))))
            end++;
        if (end > 0 && end < text.Length && text[end] is 'e' or 'E')
        {
            int digits = end + (text[(end + 1)..] is ['+' or '-', ..] ? 2 : 1);
            while (IsDigitAt(text, digits))
                end = ++digits;
        }
        return end;
    }

    private static bool TryPlain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static bool IsAmbiguous(string text) =>
        text.TrimStart('+', '-').Split(',') is [var whole, var rest] && IsLeadingGroup(whole) && IsGroup(rest);

    /// <summary>The number with a decimal point and no thousands marks; null where its groups are not of three digits.</summary>
    private static string? WithoutGrouping(string text)
    {
        int last = text.AsSpan().LastIndexOfAny('.', ',');
        bool isDecimal = last >= 0 && text.IndexOf(text[last]) == last;
        string whole = isDecimal ? text[..last] : text;
        string sign = whole is ['+' or '-', ..] ? whole[..1] : "";
        string[] groups = whole[sign.Length..].Split('.', ',', ' ', '\u00A0', '\u202F');
        if (groups.Length > 1 && !(IsLeadingGroup(groups[0]) && groups.Skip(1).All(IsGroup)))
            return null;
        return sign + string.Concat(groups) + (isDecimal ? "." + text[(last + 1)..] : "");
    }

    private static bool IsLeadingGroup(string digits) =>
        digits.Length is >= 1 and <= 3 && digits[0] != '0' && digits.All(char.IsAsciiDigit);

    private static bool IsGroup(string digits) => digits.Length == 3 && IsGroupAt(digits, 0);

    private static bool IsGroupAt(ReadOnlySpan<char> text, int at) =>
        IsDigitAt(text, at) && IsDigitAt(text, at + 1) && IsDigitAt(text, at + 2);

    private static bool IsDigitAt(ReadOnlySpan<char> text, int at) => at < text.Length && char.IsAsciiDigit(text[at]);

    private static bool IsSpace(char letter) => letter is ' ' or '\u00A0' or '\u202F';
}

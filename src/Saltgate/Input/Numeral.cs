using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Saltgate.Output;

namespace Saltgate.Input;

/// <summary>The number at the start of a cell or value, read under both decimal marks. NaN stands for an impossible reading.</summary>
/// <param name="WithPoint">Its value if the point is the decimal mark, and commas group thousands.</param>
/// <param name="WithComma">Its value the other way round.</param>
/// <param name="Length">How much of the cell it takes. A unit may follow.</param>
internal readonly record struct Numeral(double WithPoint, double WithComma, int Length)
{
    private const int MaxLength = 64;
    private const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly double[] PowersOfTen =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20];

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    /// <summary>True of 1,500 and 1.500, but not of 0,500, 1,50 or 1234,500.</summary>
    public bool IsAmbiguous => !double.IsNaN(WithPoint) && !double.IsNaN(WithComma) && WithPoint != WithComma;

    /// <summary>The decimal mark that this number proves, if it can be read in one way only.</summary>
    public DecimalMark? Proves =>
        double.IsNaN(WithPoint) == double.IsNaN(WithComma) ? null : double.IsNaN(WithComma) ? DecimalMark.Point : DecimalMark.Comma;

    public double With(DecimalMark mark) => mark == DecimalMark.Point ? WithPoint : WithComma;

    /// <summary>
    /// Splits a value that stands alone, such as "1,5 m3/s", or says in a sentence why not. With no other numbers to go by, a lone point
    /// is a decimal point, and "1,500" is refused.
    /// </summary>
    public static bool TrySplit(string text, out double number, out string unit, [NotNullWhen(false)] out string? problem)
    {
        text = text.Trim();
        Numeral numeral = At(text);
        string digits = text[..numeral.Length];
        (number, unit) = (numeral.With(numeral.Proves ?? DecimalMark.Point), text[numeral.Length..].Trim());
        problem = !numeral.IsNumber ? $"{Names.Quote(text)} is not a number."
            : numeral.IsAmbiguous && digits.Contains(',')
                ? $"{Names.Quote(digits)} is ambiguous: write {Format.Exact(numeral.WithPoint)} if the comma marks thousands, "
                    + $"or {digits.Replace(',', '.')} if it is a decimal comma."
            : null;
        return problem is null;
    }

    public static Numeral At(ReadOnlySpan<char> cell)
    {
        if (Simple(cell) is { } simple)
            return simple;

        int length = cell is ['-' or '+' or '−' or '–', ..] ? 1 : 0;
        bool isPlain = true;
        for (; length < cell.Length; length++)
        {
            char character = cell[length];
            if (char.IsAsciiDigit(character))
                continue;
            if (character is not ('.' or ',') && !(IsGap(character) && cell[(length + 1)..] is [>= '0' and <= '9', ..]))
                break;
            isPlain = false;
        }

        int mantissa = length;
        if (cell[length..] is ['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '-' or '+', >= '0' and <= '9', ..])
        {
            for (length += 2; length < cell.Length && char.IsAsciiDigit(cell[length]);)
                length++;
        }

        if (length > MaxLength)
            return new(double.NaN, double.NaN, 0);
        double withPoint = Parse(cell[..length], mantissa, '.');
        return new(withPoint, isPlain ? withPoint : Parse(cell[..length], mantissa, ','), length);
    }

    /// <summary>Most cells hold up to 18 digits and at most one mark, which could group thousands only before the last three.</summary>
    private static Numeral? Simple(ReadOnlySpan<char> cell)
    {
        int start = cell is ['-', ..] ? 1 : 0, mark = -1;
        if (cell is not [.., >= '0' and <= '9'] || cell.Length - start > PowersOfTen.Length)
            return null;
        long digits = 0;
        for (int index = start; index < cell.Length; index++)
        {
            if (char.IsAsciiDigit(cell[index]) && digits < 100_000_000_000_000_000)
                digits = 10 * digits + (cell[index] - '0');
            else if (mark < 0 && cell[index] is '.' or ',' && index != cell.Length - 4)
                mark = index;
            else
                return null;
        }

        double size = mark < 0 ? digits : Quotient(digits, PowersOfTen[cell.Length - 1 - mark]), value = start == 0 ? size : -size;
        return new(mark >= 0 && cell[mark] == ',' ? double.NaN : value, mark >= 0 && cell[mark] == '.' ? double.NaN : value, cell.Length);
    }

    /// <summary>Correctly rounded even where the digits need more than 53 bits, since the exact remainder is divided too.</summary>
    private static double Quotient(long digits, double power)
    {
        double rounded = digits, quotient = rounded / power;
        return quotient + (Math.FusedMultiplyAdd(-quotient, power, rounded) + (digits - (long)rounded)) / power;
    }

    /// <summary>Thousands go by threes, with one kind of mark, before the decimal mark only, and not after a leading zero.</summary>
    private static double Parse(ReadOnlySpan<char> text, int mantissa, char mark)
    {
        Span<char> plain = stackalloc char[text.Length];
        int count = 0, digits = 0;
        bool isGrouped = false, isFraction = false, isGroupedByGaps = false;
        foreach (char character in text[..mantissa])
        {
            if (char.IsAsciiDigit(character))
            {
                plain[count++] = character;
                digits++;
            }
            else if (character is '-' or '+' or '−' or '–')
            {
                plain[count++] = character == '+' ? '+' : '-';
            }
            else if (isFraction || (isGrouped && digits != 3))
            {
                return double.NaN;
            }
            else if (character == mark)
            {
                plain[count++] = '.';
                isFraction = true;
            }
            else if (mantissa < text.Length
                || (isGrouped ? isGroupedByGaps != IsGap(character) : digits is 0 or > 3 || plain[count - digits] == '0'))
            {
                return double.NaN;
            }
            else
            {
                (isGrouped, isGroupedByGaps, digits) = (true, IsGap(character), 0);
            }
        }

        if (isGrouped && !isFraction && digits != 3)
            return double.NaN;
        text[mantissa..].CopyTo(plain[count..]);
        count += text.Length - mantissa;
        return double.TryParse(plain[..count], Style, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : double.NaN;
    }

    private static bool IsGap(char character) => character is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’';
}

internal enum DecimalMark
{
    Point,
    Comma,
}

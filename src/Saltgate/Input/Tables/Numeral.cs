using System.Globalization;

namespace Saltgate.Input.Tables;

/// <summary>The number at the start of a cell, read under both decimal marks. NaN stands for a reading that is not possible.</summary>
/// <param name="WithPoint">Its value if the point is the decimal mark, and commas group thousands.</param>
/// <param name="WithComma">Its value the other way round.</param>
/// <param name="Length">How much of the cell it takes. A unit may follow.</param>
internal readonly record struct Numeral(double WithPoint, double WithComma, int Length)
{
    private const int MaxLength = 64;
    private const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    /// <summary>True of 1,500 and 1.500, but not of 0,500, 1,50 or 1234,500.</summary>
    public bool IsAmbiguous => !double.IsNaN(WithPoint) && !double.IsNaN(WithComma) && WithPoint != WithComma;

    /// <summary>The decimal mark that this number proves, if it can be read in one way only.</summary>
    public DecimalMark? Proves =>
        double.IsNaN(WithPoint) == double.IsNaN(WithComma) ? null : double.IsNaN(WithComma) ? DecimalMark.Point : DecimalMark.Comma;

    public double With(DecimalMark mark) => mark == DecimalMark.Point ? WithPoint : WithComma;

    public static Numeral At(ReadOnlySpan<char> cell)
    {
        // Most cells are digits with at most a point, which could group thousands only before the last three.
        int point = cell.IndexOf('.');
        if ((point < 0 || point != cell.Length - 4) && cell is [.., >= '0' and <= '9'] && cell.Length <= MaxLength
            && double.TryParse(cell, Style, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value))
        {
            return new(value, point < 0 ? value : double.NaN, cell.Length);
        }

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

    /// <summary>Thousands are grouped by threes, before the decimal mark only, and not after a leading zero.</summary>
    private static double Parse(ReadOnlySpan<char> text, int mantissa, char mark)
    {
        Span<char> plain = stackalloc char[text.Length];
        int count = 0, digits = 0;
        bool isGrouped = false, isFraction = false;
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
            else if (mantissa < text.Length || (!isGrouped && (digits is 0 or > 3 || plain[count - digits] == '0')))
            {
                return double.NaN;
            }
            else
            {
                (isGrouped, digits) = (true, 0);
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

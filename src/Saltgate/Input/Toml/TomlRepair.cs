using System.Text;

namespace Saltgate.Input.Toml;

/// <summary>
/// Adds the quotes that people leave out, so that <c>Air flow (L/min) = 30,5</c> and <c>depth = 15 cm</c> are TOML, and refuses
/// nesting that would exhaust the parser's stack. Every line keeps its number, and valid TOML keeps its meaning.
/// </summary>
internal sealed class TomlRepair(string text, Func<int, string> placeOfLine)
{
    public const int DeepestNesting = 16;

    private readonly StringBuilder repaired = new();

    /// <summary>The brackets and braces that are open.</summary>
    private readonly Stack<char> open = new();

    private int at;

    public static string TooDeep => $"Tables and lists may be nested at most {DeepestNesting} deep.";

    public static string Apply(string text, Func<int, string> placeOfLine) => new TomlRepair(text, placeOfLine).Run();

    /// <summary>The parts of an unquoted, dotted key. A dot within its unit's brackets divides nothing.</summary>
    public static string[] SplitKey(string key)
    {
        int unit = key.AsSpan().IndexOfAny('(', '[') is >= 0 and var bracket ? bracket : key.Length;
        string[] parts = key[..unit].Split('.');
        parts[^1] += key[unit..];
        return parts;
    }

    private static string QuoteKey(string key) =>
        key.AsSpan().ContainsAny('"', '\'') ? key : string.Join('.', SplitKey(key).Select(part => TomlWriter.Quote(part.Trim())));

    private string Run()
    {
        bool wantsKey = true;
        while (at < text.Length)
        {
            char letter = text[at];
            if (letter == '#')
            {
                at = Next("\n");
            }
            else if (char.IsWhiteSpace(letter))
            {
                wantsKey |= letter == '\n' && open.Count == 0;
                repaired.Append(text[at++] == '\n' ? '\n' : ' ');
            }
            else if (letter is '"' or '\'')
            {
                CopyString(letter);
            }
            else if (wantsKey && letter == '[' && open.Count == 0)
            {
                CopyHeader();
            }
            else if (letter is '[' or '{' or ']' or '}' or ',' or '=')
            {
                Nest(letter);
                wantsKey = letter is '{' or ',' && open.TryPeek(out char innermost) && innermost == '{';
                repaired.Append(text[at++]);
            }
            else if (wantsKey)
            {
                CopyKey();
            }
            else
            {
                CopyBareValue();
            }
        }
        return repaired.ToString();
    }

    private void Nest(char letter)
    {
        if (letter is '[' or '{')
            open.Push(letter);
        else if (letter is ']' or '}' && (!open.TryPop(out char opened) || (opened == '[') != (letter == ']')))
            throw Refuse($"This {letter} closes nothing.");
        if (open.Count > DeepestNesting)
            throw Refuse(TooDeep);
    }

    private void CopyString(char quote)
    {
        bool multiline = text.AsSpan(at).StartsWith(new string(quote, 3));
        string delimiter = new(quote, multiline ? 3 : 1);
        int end = at + delimiter.Length;
        while (end < text.Length && !text.AsSpan(end).StartsWith(delimiter) && (multiline || text[end] != '\n'))
            end += quote == '"' && text[end] == '\\' ? 2 : 1;
        if (end >= text.Length || text[end] == '\n')
            throw Refuse($"The closing {delimiter} is missing.");
        end += delimiter.Length;
        while (multiline && end < text.Length && text[end] == quote)
            end++;
        repaired.Append(Take(end));
    }

    private void CopyHeader()
    {
        int lineEnd = Next("\n"), end = Next("#\n");
        if (text.AsSpan(at, end - at).ContainsAny('"', '\''))
        {
            repaired.Append(Take(lineEnd));
            return;
        }
        string header = Take(end).Trim();
        int brackets = header.StartsWith("[[", StringComparison.Ordinal) ? 2 : 1;
        if (!header.EndsWith(new string(']', brackets), StringComparison.Ordinal))
            throw Refuse($"{Names.Quote(header)} must be a table's name in brackets, on a line of its own.");
        repaired.Append('[', brackets).Append(QuoteKey(header[brackets..^brackets])).Append(']', brackets);
    }

    private void CopyKey()
    {
        // Beside a quoted part, a key is left to the parser.
        int end = Next("=\n#\"'");
        bool quoted = text[at] == '.'
            || (end < text.Length && text[end] is '"' or '\'' && text.AsSpan(at, end - at).TrimEnd().EndsWith('.'));
        if (!quoted && (end == text.Length || text[end] != '='))
            throw Refuse($"{Names.Quote(Take(Next("\n")).Trim())} must have the form key = value. A comment starts with #.");
        if (quoted && text.AsSpan(at, end - at).ContainsAny('[', '{'))
            throw Refuse("This key is not valid TOML.");
        repaired.Append(quoted ? Take(end) : QuoteKey(Take(end)));
    }

    private void CopyBareValue()
    {
        string value = Take(Next(open.Count == 0 ? "#\n" : "#\n,]}")).Trim();

        // 1_000 and 0x10 are TOML's own spellings of a number.
        bool isNative = value is ['0', 'x' or 'o' or 'b', ..] || (value.Contains('_') && value[0] is (>= '0' and <= '9') or '+' or '-');
        if (isNative && value.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.' or '+' or '-'))
            repaired.Append(value);
        else
            repaired.Append(TomlWriter.Quote(value is ['“' or '„' or '‘', .. var inner, '”' or '“' or '’'] ? inner : value));
    }

    private int Next(string letters) => text.AsSpan(at).IndexOfAny(letters) is >= 0 and var offset ? at + offset : text.Length;

    private string Take(int end) => text[at..(at = end)];

    private InputException Refuse(string cause) => new($"{placeOfLine(text.AsSpan(0, at).Count('\n') + 1)}: {cause}");
}

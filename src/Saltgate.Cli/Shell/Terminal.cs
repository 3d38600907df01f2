using System.Text;
using Saltgate.Output;

namespace Saltgate.Cli.Shell;

/// <summary>Where a command writes: results to standard output, everything else to standard error. No text is taken as markup.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>Whether a person is watching standard error, so that a progress bar can redraw itself there.</summary>
    public bool IsInteractive { get; private init; }

    /// <summary>The screen's width now, or 80 where it is not known.</summary>
    public int Columns => IsInteractive && Console.WindowWidth is > 0 and int columns ? columns : 80;

    private bool ColoursMessages { get; init; }

    /// <summary>
    /// The process's own streams. The runtime drops what is written to a closed pipe, so `saltgate … | head` ends quietly.
    /// </summary>
    public static Terminal OfProcess()
    {
        bool interactive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

        // Given a terminal's type, the runtime starts standard output with codes for the keypad, also where that is mpirun's
        // pseudo-terminal and ends in a file of JSON.
        if (!interactive || Environment.GetCommandLineArgs().Contains("--json"))
            Environment.SetEnvironmentVariable("TERM", null);
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new Terminal(Console.Out, Console.Error)
        {
            IsInteractive = interactive,

            // The runtime sends its colour codes by way of standard output.
            ColoursMessages = interactive && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
        };
    }

    /// <summary>Text without the control characters by which a file's content could command the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '\uFFFD' : letter));

    /// <summary>A line of the result.</summary>
    public void Line(string text = "") => output.WriteLine(Printable(text));

    /// <summary>The result as one JSON document.</summary>
    public void WriteJson<T>(T value) => output.WriteLine(Json.Serialize(value));

    /// <summary>Columns under their headings: numbers to the right, and words to the left.</summary>
    public void Table(string[] headings, IEnumerable<string[]> rows) => Line(TextTable.Render(headings, rows));

    /// <summary>Names with their values beside them. A long value goes on in its own column.</summary>
    public void Facts(params IEnumerable<(string Name, string Value)> facts) =>
        Line(TextTable.Render(null, facts.Select(fact => new[] { fact.Name, fact.Value })));

    /// <summary>Sentences of the result, in lines that fit a page.</summary>
    public void Paragraph(string text) => Line(string.Join('\n', TextTable.Wrap(text, TextTable.PageWidth)));

    /// <summary>Progress, or anything else that is no part of the result.</summary>
    public void Note(string text) => error.WriteLine(Printable(text));

    public void Warn(params IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            Message("warning: ", ConsoleColor.Yellow, warning);
    }

    public void Fail(string message) => Message("error: ", ConsoleColor.Red, message);

    private void Message(string label, ConsoleColor colour, string text)
    {
        if (ColoursMessages)
            Console.ForegroundColor = colour;
        error.Write(label);
        if (ColoursMessages)
            Console.ResetColor();

        // A screen would break a long message in the middle of a word. In a log it stays one line.
        Note(IsInteractive ? string.Join("\n  ", TextTable.Wrap(label + text, Columns - 3))[label.Length..] : text);
    }
}

using Saltgate.Input.Toml;

namespace Saltgate.Cases;

/// <summary>Reads and writes a case as TOML. Bad input is an <see cref="InputException"/> that names the file, line and key.</summary>
public static class CaseFile
{
    /// <summary>The format that <see cref="ToToml"/> writes, and the newest that is read.</summary>
    internal const int FormatVersion = 1;

    /// <summary>Reads and validates a case file, in UTF-8, UTF-16 or Windows-1252.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">Values that replace the file's, each as "table.key=value".</param>
    public static LockCase Read(string path, IEnumerable<string>? overrides = null) => From(TomlDocument.Read(path, overrides));

    /// <summary>Reads and validates the text of a case file.</summary>
    /// <param name="text">The TOML.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="overrides">Values that replace the text's, each as "table.key=value".</param>
    public static LockCase Parse(string text, string name = "case", IEnumerable<string>? overrides = null) =>
        From(TomlDocument.Parse(text, name, overrides));

    /// <summary>The case in SI units with its defaults written out. Read again, it gives the same results to the last bit.</summary>
    public static string ToToml(LockCase lockCase) => CaseWriter.Write(lockCase);

    /// <summary>
    /// For a command that also reads other tables, or that later needs <see cref="TomlDocument.Locate"/>. Unless it
    /// <paramref name="needsAirFlow"/>, a case that gives none has no air.
    /// </summary>
    internal static LockCase From(TomlDocument document, bool needsAirFlow = true) => new CaseReader(document).Read(needsAirFlow);
}

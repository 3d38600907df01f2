using System.Security.Cryptography;
using System.Text;
using Saltgate.Input.Toml;

namespace Saltgate.Flow.Studies;

/// <summary>Names such as <c>peak_froude-0.91_seed-2</c>, which are safe as a folder on any system and as a word in any shell.</summary>
internal static class RunName
{
    private const int Longest = 80, DigestLength = 8;

    public static string Of(string? given, IEnumerable<(string Key, TomlValue Value)> values)
    {
        IEnumerable<string> parts = values.Select(each => $"{each.Key[(each.Key.IndexOf('.') + 1)..]}-{Spell(each.Value)}");
        string typed = string.Join('_', given is null ? parts : parts.Prepend(given.Replace(' ', '-'))).Replace(" ", "").ToLowerInvariant();
        string safe = string.Concat(typed.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '_' ? letter : '-'))
            .Trim('.', '-', '_');

        // Other scripts and long names lose letters here, so a digest keeps them apart.
        bool lossy = safe.Length > Longest || !Ascii.IsValid(typed) || safe is StudyFolder.TableName or StudyFolder.ResultsName;
        string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(typed)))[..DigestLength];
        return lossy ? $"{safe[..Math.Min(safe.Length, Longest)]}-{digest}".TrimStart('-') : safe.Length > 0 ? safe : "run";
    }

    private static string Spell(TomlValue value) =>
        value.Typed ?? string.Join('-', (value.Items ?? [.. value.Members!.Values]).Select(Spell));
}

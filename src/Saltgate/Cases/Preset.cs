using Saltgate.Input;

namespace Saltgate.Cases;

/// <summary>A commented case that runs as it is. Each file in the Presets folder is one, and its first line describes it.</summary>
internal sealed record Preset(string Name, string Text)
{
    public const string DefaultName = "lab-tank";

    private const string Prefix = "presets/";

    public string Description => Text[..Text.IndexOf('\n')].TrimStart('#').Trim();

    public static Preset[] All() =>
    [
        .. typeof(Preset).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(Load),
    ];

    public static Preset Named(string name)
    {
        Preset[] all = All();
        return Array.Find(all, preset => Names.Normalise(preset.Name) == Names.Normalise(name)) ?? throw new InputException(
            $"{Names.Quote(name)} is not a preset. The presets are {string.Join(", ", all.Select(preset => preset.Name))}.");
    }

    private static Preset Load(string resource)
    {
        using var reader = new StreamReader(typeof(Preset).Assembly.GetManifestResourceStream(resource)!);
        return new Preset(resource[Prefix.Length..], reader.ReadToEnd());
    }
}

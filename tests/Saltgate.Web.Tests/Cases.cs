using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Web.Api;

namespace Saltgate.Web.Tests;

/// <summary>The tests' cases, as addresses and as files.</summary>
internal static class Cases
{
    public const string Lock = "terneuzen-oostsluis", Tank = "lab-tank", Markup = "<img src=x onerror=alert(1)>";

    /// <summary>Changes that make the tank's run take a moment.</summary>
    public static readonly string[] Brief = ["lock.length=0.6 m", "lock.width=5 cm", "run.spin_up=0.5 s", "run.duration=2 s"];

    /// <summary>Changes that make it outlast any test, which therefore decides when it stops.</summary>
    public static readonly string[] Endless = ["run.spin_up=0", "run.duration=2000 s"];

    public static string Log => Checkout.PathOf("examples/lockages.csv");

    /// <summary>A preset's values with changes, each "key=value", as a query.</summary>
    public static string Query(string preset, params string[] changes)
    {
        OrderedDictionary<string, string> values = CaseValues.Of(TomlDocument.Parse(Preset.Named(preset).Text, preset));
        foreach (string[] change in changes.Select(change => change.Split('=', 2)))
            values[change[0]] = change[1];
        return Encode(values.Select(value => $"{value.Key}={value.Value}"));
    }

    public static string Encode(IEnumerable<string> assignments) =>
        string.Join('&', assignments.Select(each => string.Join('=', each.Split('=', 2).Select(Uri.EscapeDataString))));

    /// <summary>Runs a command with --json on a preset's own file. Further arguments follow the file.</summary>
    public static CommandRun Command(string command, string preset, params string[] arguments)
    {
        using var folder = new ScratchFolder();
        return CommandRun.Of([command, folder.Write("case.toml", Preset.Named(preset).Text), .. arguments, "--json"]);
    }
}

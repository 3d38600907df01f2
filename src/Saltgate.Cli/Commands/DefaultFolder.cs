using Saltgate.Flow.Runs;
using Saltgate.Flow.Storage;

namespace Saltgate.Cli.Commands;

/// <summary>Where a run goes without --out: runs/NAME, then runs/NAME-2 and so on.</summary>
internal static class DefaultFolder
{
    /// <summary>Always the same, so that a design by simulation finds its runs again.</summary>
    public static string ForDesign(string casePath) => Path.Combine("runs", Path.GetFileNameWithoutExtension(casePath) + "-design");

    /// <summary>A new run takes the first free name. Otherwise it is the run whose case.toml was named, or the latest.</summary>
    public static string For(string casePath, ExistingRun existing, string parent = "runs")
    {
        var own = new RunFolder(Path.GetDirectoryName(casePath) is { Length: > 0 } folder ? folder : ".");
        if (existing != ExistingRun.Refuse && Path.GetFullPath(own.Case) == Path.GetFullPath(casePath) && File.Exists(own.Summary))
            return own.Path;

        string stem = Path.Combine(parent, Path.GetFileNameWithoutExtension(casePath) is { Length: > 0 } name ? name : "case");
        string Numbered(int number) => number == 1 ? stem : $"{stem}-{number}";
        int free = 1;
        while (Path.Exists(Numbered(free)))
            free++;
        return Numbered(existing == ExistingRun.Refuse ? free : Math.Max(1, free - 1));
    }
}

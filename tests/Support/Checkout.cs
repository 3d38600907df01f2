namespace Saltgate.Testing;

/// <summary>Finds the project's own files, and the optional reference data beside it, from a running test.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A file of outside reference data. The calling <c>[SkippableFact]</c> is skipped where it is absent.</summary>
    public static string Reference(string name)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "reference", name));
        Skip.IfNot(File.Exists(path), $"../shared/reference/{name} is not beside the checkout.");
        return path;
    }

    /// <summary>A program on the PATH. The calling <c>[SkippableFact]</c> is skipped where it is not installed.</summary>
    public static string Program(string name)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);
        Skip.If(path is null, $"{name} is not installed.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Saltgate.slnx")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run from inside a checkout of Saltgate.");
        return folder.FullName;
    }
}

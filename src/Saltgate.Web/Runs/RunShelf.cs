using Microsoft.AspNetCore.Http;
using Saltgate.Flow.Storage;
using Saltgate.Web.Hosting;

namespace Saltgate.Web.Runs;

/// <summary>The runs folder. A name from a request is only ever compared with the names in it, and no link in it is followed.</summary>
internal sealed class RunShelf
{
    private readonly string root;

    public RunShelf(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
            throw new InputException($"--runs: {Input.Names.Quote(path)} is not a folder. Name one for the runs.");
        root = Path.GetFullPath(path);
    }

    /// <summary>The names of the stored runs, newest first.</summary>
    public IEnumerable<string> Names() => Folders().Where(IsRun).OrderByDescending(folder => Changed(new RunFolder(folder.FullName)))
        .Select(folder => folder.Name);

    public RunFolder? Find(string name) =>
        Folders().FirstOrDefault(folder => folder.Name == name) is { } found && IsRun(found) ? new RunFolder(found.FullName) : null;

    public RunFolder Require(string name) => Find(name) ?? throw Missing(name);

    /// <summary>A folder that does not exist yet and is none of the <paramref name="promised"/> ones.</summary>
    public RunFolder NewFolder(string stem, ICollection<string> promised) => Enumerable.Range(1, int.MaxValue)
        .Select(number => $"{stem}-{number}")
        .Where(name => !promised.Contains(name) && !Path.Exists(Path.Combine(root, name)))
        .Select(name => new RunFolder(Path.Combine(root, name)))
        .First();

    /// <summary>Where <c>design --simulate</c> would keep the runs of a case file of this name.</summary>
    public string DesignFolder(string stem) => Path.Combine(root, $"{stem}-design", "simulations");

    public static DateTime Changed(RunFolder folder) => File.GetLastWriteTimeUtc(folder.Summary);

    public static Refusal Missing(string name) => new(StatusCodes.Status404NotFound, $"There is no run {Input.Names.Quote(name)}.");

    private static bool IsRun(DirectoryInfo folder) =>
        File.Exists(new RunFolder(folder.FullName).Summary)
        && folder.EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = 0 }).All(entry => entry.LinkTarget is null);

    private IEnumerable<DirectoryInfo> Folders() =>
        Directory.Exists(root) ? new DirectoryInfo(root).EnumerateDirectories().Where(folder => folder.LinkTarget is null) : [];
}

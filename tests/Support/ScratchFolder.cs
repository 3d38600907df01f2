namespace Saltgate.Testing;

/// <summary>A temporary folder that is removed with everything in it.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("saltgate-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>One that starts with a copy of a folder of the checkout.</summary>
    public static ScratchFolder CopyOf(string folder)
    {
        var copy = new ScratchFolder();
        string source = Checkout.PathOf(folder);
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            string target = copy[System.IO.Path.GetRelativePath(source, file)];
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }
        return copy;
    }

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}

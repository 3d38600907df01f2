namespace Saltgate.Output;

/// <summary>A folder that a user names for results.</summary>
internal static class OutputFolder
{
    /// <exception cref="InputException">The name is empty, a file's, or of a folder that cannot be made.</exception>
    public static void Create(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("The name of the folder to write in is empty.");
        if (File.Exists(path))
            throw new InputException($"{path} is a file. Name a folder.");
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"The folder {path} cannot be made: {error.Message}");
        }
    }
}

namespace Saltgate.Flow.Storage;

/// <summary>The refusals that all of a run's files share.</summary>
internal static class StoredFormat
{
    public static void Require(string path, int found, int known)
    {
        if (found > known)
            throw new InputException($"{path} is in format {found}, and this Saltgate reads format {known}. Use a newer Saltgate.");
        if (found < 1)
            throw new InputException($"{path} cannot be read: {found} is no version of its format.");
    }

    public static InputException Unreadable(string path, Exception cause) =>
        new(cause is FileNotFoundException or DirectoryNotFoundException
            ? $"{path} is missing."
            : $"{path} cannot be read: {cause.Message.TrimEnd('.')}.");
}

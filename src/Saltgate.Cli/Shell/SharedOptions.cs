using System.CommandLine;

namespace Saltgate.Cli.Shell;

/// <summary>The arguments and options that mean the same in every command.</summary>
internal static class SharedOptions
{
    public static Argument<string> Case() => new("CASE") { Description = "A case file (TOML). `saltgate init` writes one." };

    /// <summary>For a command that can also do without a case.</summary>
    public static Argument<string?> OptionalCase() => new("CASE") { Description = Case().Description, Arity = ArgumentArity.ZeroOrOne };

    public static Option<string[]> Set() => new("--set")
    {
        Description = "Replace a value of the file, as in --set lock.depth=20cm. Any number of times.",
        HelpName = "table.key=value",
    };

    public static Option<bool> Json() => new("--json") { Description = "Write one JSON document to standard output, and nothing else." };
}

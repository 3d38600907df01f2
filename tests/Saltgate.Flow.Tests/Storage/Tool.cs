using System.Diagnostics;

namespace Saltgate.Flow.Tests.Storage;

/// <summary>Other people's readers of our files.</summary>
internal static class Tool
{
    /// <summary>Asserts success, and returns standard output.</summary>
    public static string Run(string program, params string[] arguments)
    {
        (int exitCode, string output, string error) = Start(program, arguments);
        Assert.True(exitCode == 0, error);
        return output;
    }

    /// <summary>The calling test is skipped where neither the system's Python nor the one on the PATH has the module.</summary>
    public static string PythonWith(string module)
    {
        string? python = new[] { "/usr/bin/python3", Checkout.Program("python3") }.Where(File.Exists).FirstOrDefault(candidate =>
            Start(candidate, ["-c", $"import importlib.util, sys; sys.exit(importlib.util.find_spec('{module}') is None)"]).ExitCode == 0);
        Skip.If(python is null, $"{module} is not installed.");
        return python;
    }

    private static (int ExitCode, string Output, string Error) Start(string program, string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, error.Result);
    }
}

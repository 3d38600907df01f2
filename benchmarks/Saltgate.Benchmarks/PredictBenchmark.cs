using System.Diagnostics;

namespace Saltgate.Benchmarks;

internal sealed class PredictBenchmark : IBenchmark
{
    private const int Runs = 11;

    public string Name => "predict";

    public string Summary => "[PROGRAM]: predict as a whole process, from the checkout's root after a Release build";

    public void Run(string[] arguments)
    {
        string[] program = arguments.Length > 0 ? arguments : ["dotnet", "src/Saltgate.Cli/bin/Release/net10.0/Saltgate.Cli.dll"];
        foreach (string request in new[] { "examples/lab-tank.toml", "--froude 1.5 --scaled-times 1,5,10" })
        {
            foreach (string line in new[] { $"predict {request}", $"predict {request} --json" })
            {
                double[] seconds = [.. Enumerable.Range(0, Runs).Select(_ => Time([.. program, .. line.Split(' ')])).Order()];
                Console.WriteLine($"{line,-52}median {seconds[Runs / 2]:F3} s, from {seconds[0]:F3} to {seconds[^1]:F3} s");
            }
        }
    }

    public static double Time(string[] command)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? clock.Elapsed.TotalSeconds
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed.");
    }
}

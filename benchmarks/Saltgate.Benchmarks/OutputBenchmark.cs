using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Runs;
using Saltgate.Output;

namespace Saltgate.Benchmarks;

internal sealed class OutputBenchmark : IBenchmark
{
    public string Name => "output";

    public string Summary => "The share of a run that goes to sampling, files and analysis. Arguments: [CASE [table.key=value ...]]";

    public void Run(string[] arguments)
    {
        LockCase lockCase = CaseFile.Read(arguments.FirstOrDefault() ?? "examples/lab-tank.toml", [.. arguments.Skip(1)]);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("saltgate-");
        try
        {
            RunSummary summary = new Simulation(lockCase).Run(folder.FullName);
            Performance cost = summary.Performance;
            double megabytes = folder.EnumerateFiles().Sum(file => file.Length) / 1e6;
            Console.WriteLine($"{cost.Cells} cells, {cost.Steps} steps, {summary.Series.Count} frames, {cost.Threads} threads");
            Console.WriteLine(
                $"Output: {Format.Number(megabytes)} MB in {Format.Duration(cost.OutputSeconds)} of {Format.Duration(cost.WallSeconds)}, "
                + $"which is {Format.Percent(cost.OutputSeconds / cost.WallSeconds, 1)} of the run");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

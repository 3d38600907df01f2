using System.Diagnostics;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Runs;
using Saltgate.Output;
using Saltgate.Reports.Runs;

namespace Saltgate.Benchmarks;

internal sealed class OutputBenchmark : IBenchmark
{
    public string Name => "output";

    public string Summary => "The share of a run that goes to sampling, files and the report. Arguments: [CASE [table.key=value ...]]";

    public void Run(string[] arguments)
    {
        LockCase lockCase = CaseFile.Read(arguments.FirstOrDefault() ?? "examples/lab-tank.toml", [.. arguments.Skip(1)]);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("saltgate-");
        try
        {
            StoredRun run = new Simulation(lockCase).RunWithFields(folder.FullName, ExistingRun.Refuse);
            long start = Stopwatch.GetTimestamp();
            RunReport.Write(run, folder.FullName);
            double report = Stopwatch.GetElapsedTime(start).TotalSeconds;
            RunSummary summary = run.Summary;
            Performance cost = summary.Performance;
            (double output, double whole) = (cost.OutputSeconds + report, cost.WallSeconds + report);
            double megabytes = folder.EnumerateFiles().Sum(file => file.Length) / 1e6;
            Console.WriteLine($"{cost.Cells} cells, {cost.Steps} steps, {summary.Series.Count} frames, {cost.Threads} threads");
            Console.WriteLine(
                $"Output: {Format.Number(megabytes)} MB in {Format.Duration(output)} of {Format.Duration(whole)}, "
                + $"which is {Format.Percent(output / whole, 1)} of the run; the report took {Format.Duration(report)} of that");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

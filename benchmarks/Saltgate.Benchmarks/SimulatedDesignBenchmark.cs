using System.Diagnostics;
using Saltgate.Cases;
using Saltgate.Design;
using Saltgate.Flow.Designs;
using Saltgate.Output;
using Saltgate.Solver.Stepping;

namespace Saltgate.Benchmarks;

internal sealed class SimulatedDesignBenchmark : IBenchmark
{
    public string Name => "design-simulate";

    public string Summary => "[KEY=VALUE ...]: the Oostsluis's design by simulation, on all cores";

    public void Run(string[] arguments)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("saltgate-");
        try
        {
            long start = Stopwatch.GetTimestamp();
            DesignCase design = DesignFile.Parse(Preset.Named("terneuzen-oostsluis").Text, overrides: arguments);
            DesignResult result = new DesignSimulation(design).Run(folder.FullName);
            string time = Format.Duration(Stopwatch.GetElapsedTime(start).TotalSeconds);
            Console.WriteLine($"{time} on {Environment.ProcessorCount} cores with {Kernels.Native.Bits}-bit vectors.");
            Console.WriteLine($"{SimulatedWords.Verdict(result)} {SimulatedWords.Errors(result.Simulated!)}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

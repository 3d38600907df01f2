using System.Diagnostics;
using Saltgate.Cases;
using Saltgate.Design;
using Saltgate.Output;

namespace Saltgate.Benchmarks;

internal sealed class DesignBenchmark : IBenchmark
{
    private const int Runs = 21;

    public string Name => "design";

    public string Summary => "[PROGRAM]: each real lock's design from text to JSON, and with PROGRAM also design as a whole process";

    public void Run(string[] arguments)
    {
        Preset[] presets = [.. Preset.All().Where(preset => preset.Text.Contains("\n[design]"))];
        foreach (Preset preset in presets)
            Show(preset.Name, () => Json.Serialize(ScreenDesign.Solve(DesignFile.Parse(preset.Text))));
        Show("one air flow", () => ScreenDesign.At(DesignFile.Parse(presets[0].Text), 1));
        if (arguments.Length == 0)
            return;

        DirectoryInfo folder = Directory.CreateTempSubdirectory("saltgate-");
        try
        {
            string path = Path.Combine(folder.FullName, "lock.toml");
            File.WriteAllText(path, presets[0].Text);
            Show("the command", () => PredictBenchmark.Time([.. arguments, "design", path]));
            Show("with its report", () => PredictBenchmark.Time([.. arguments, "design", path, "--out", folder.FullName, "--overwrite"]));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Show(string name, Action work)
    {
        double[] times = new double[Runs];
        for (int run = 0; run < Runs; run++)
        {
            long start = Stopwatch.GetTimestamp();
            work();
            times[run] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }
        Console.WriteLine($"{name,-26}median {times.Order().ElementAt(Runs / 2),7:F1} ms, first {times[0],7:F1} ms");
    }
}

using Saltgate.BoxModel;

namespace Saltgate.Benchmarks;

internal sealed class BoxModelBenchmark : IBenchmark
{
    public string Name => "box-model";

    public string Summary => "Transients of the box model to a scaled time of 100, a second, on one core";

    public void Run(string[] arguments)
    {
        Measure(TimeSpan.FromSeconds(1));
        (double rate, double mean) = Measure(TimeSpan.FromSeconds(1));
        Console.WriteLine($"{rate:N0} transients a second of CPU over Fr 0.91 to 4 (mean E {mean:F6})");
    }

    private static (double Rate, double MeanEffectiveness) Measure(TimeSpan duration)
    {
        const int Froudes = 100;
        double sum = 0;
        int count = 0;
        TimeSpan start = Environment.CpuUsage.TotalTime;
        TimeSpan Used() => Environment.CpuUsage.TotalTime - start;
        while (Used() < duration)
        {
            for (int i = 0; i < Froudes; i++, count++)
            {
                var boxes = new Boxes(BoxCoefficients.Paper, double.Lerp(0.91, 4, i / (Froudes - 1.0)), 1.02);
                sum += boxes.Effectiveness(new Transient(boxes).AdvanceTo(100), 100);
            }
        }
        return (count / Used().TotalSeconds, sum / count);
    }
}

using Saltgate.Cases;
using Saltgate.Flow;
using Saltgate.Solver.Stepping;

namespace Saltgate.Benchmarks.Solver;

internal sealed class HeadspaceBenchmark : IBenchmark
{
    private const int Rounds = 15;
    private const double SpinUp = 3, Open = 2, CellStepsOfRound = 3e6;

    public string Name => "headspace";

    public string Summary => "What a layer of air costs, over the linear surface";

    public void Run(string[] arguments)
    {
        LockCase linear = TimedFlow.LabTank(TimedFlow.Coarse.CellSize, SpinUp);
        LockCase air = linear with { Run = linear.Run with { Surface = SurfaceModel.Headspace } };
        (byte[] linearState, byte[] airState) = (TimedFlow.Developed(linear, Open), TimedFlow.Developed(air, Open));
        using LockFlow plain = new(linear, 1), one = new(air, 1), two = new(air, 2);
        (Cost Linear, Cost One, Cost Two)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (
            plain.From(linearState).Time(CellStepsOfRound), one.From(airState).Time(CellStepsOfRound),
            two.From(airState).Time(CellStepsOfRound)))];

        static double OfSecond(Cost cost) => cost.CpuSeconds / cost.SimulatedSeconds;
        double[] ratios = [.. rounds.Select(round => OfSecond(round.One) / OfSecond(round.Linear))];
        Console.WriteLine($"{Kernels.Native.Bits}-bit vectors. The laboratory tank at 10 mm, {Open} s after opening, in {Rounds} rounds.");
        Console.WriteLine($"  CPU seconds for a simulated second, linear     {rounds.Select(round => OfSecond(round.Linear)).Median():F3}");
        Console.WriteLine($"  The same with a headspace                      {rounds.Select(round => OfSecond(round.One)).Median():F3}");
        Console.WriteLine($"  Their ratio: median {ratios.Median():F1}, from {ratios.Min():F1} to {ratios.Max():F1}");
        Console.WriteLine($"  Memory over the linear surface's: {(double)one.Domain.Bytes / plain.Domain.Bytes:F1}");
        Console.WriteLine($"  Two threads over one: {rounds.Select(round => round.One.WallSeconds / round.Two.WallSeconds).Median():F2}");
    }
}

using System.Diagnostics;
using Saltgate.Input.Tables;
using Saltgate.Operation;
using Saltgate.Operation.Files;

namespace Saltgate.Benchmarks;

/// <summary>Steady solves and single phases on one core, through the public calls with all their checks.</summary>
internal sealed class LockCycleBenchmark : IBenchmark
{
    private const int Locks = 1024;

    public string Name => "cycle";

    public string Summary => "Steady solves and phases a second; a path adds a table of cases";

    public void Run(string[] arguments)
    {
        var random = new Random(1);
        LockParameters[] locks = [.. Enumerable.Range(0, Locks).Select(_ => RandomLock(random))];
        Report("steady solves, 1024 varied locks", () => locks.Sum(each => SteadyCycle.Solve(each).Totals.SaltLoadLake), Locks);
        if (arguments is [var path] && ReadCases(path) is var cases)
            Report($"steady solves, {path}", () => cases.Sum(each => SteadyCycle.Solve(each).Totals.SaltLoadLake), cases.Count);

        var tidal = new LockParameters
        {
            DensityCurrentFactorLake = 0.25,
            DensityCurrentFactorSea = 0.25,
            DistanceDoorBubbleScreenLake = 10,
            DistanceDoorBubbleScreenSea = 10,
            SillHeightLake = 0.5,
        };
        var chamber = new LockChamber(tidal);
        Report("phases, with screens and a changing sea", () => locks.Sum(each => WorkCycle(chamber, tidal, each)), 4 * Locks);

        LockParameters[] blown = [.. locks.Select(WithAir)];
        Report("steady solves with air flows", () => blown.Sum(each => SteadyCycle.Solve(each).Totals.SaltLoadLake), Locks);
        LockParameters blowing = WithAir(tidal);
        Report("phases with air flows", () => locks.Sum(each => WorkCycle(chamber, blowing, each)), 4 * Locks);
    }

    private static LockParameters WithAir(LockParameters parameters) => parameters with
    {
        DensityCurrentFactorLake = 1,
        DensityCurrentFactorSea = 1,
        AirFlowLake = 0.03 * parameters.LockWidth,
        AirFlowSea = 0.03 * parameters.LockWidth,
    };

    private static List<LockParameters> ReadCases(string path)
    {
        using var table = TableReader.Open(path, CaseTable.Layout);
        return [.. CaseTable.Read(table, new OperationCase(new LockParameters()))];
    }

    private static double WorkCycle(LockChamber chamber, LockParameters parameters, LockParameters sea)
    {
        double salt = 0;
        parameters.HeadSea = sea.HeadSea;
        for (Routine routine = Routine.LevelToLake; routine <= Routine.OpenSeaDoor; routine++)
        {
            parameters.SalinitySea = sea.SalinitySea + 0.01 * (int)routine;
            salt += chamber.Step(routine, 600, parameters).MassTransportLake;
        }

        return salt;
    }

    /// <summary>All have tides and ships. Half have screens, and a quarter each flushing, a sill and a gap to the screen.</summary>
    private static LockParameters RandomLock(Random random)
    {
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        double Sometimes(double high) => random.Next(4) == 0 ? Between(0, high) : 0;
        double length = Between(80, 300), width = Between(10, 25), depth = Between(4, 8), volume = length * width * depth;
        double factor = random.Next(2) == 0 ? 1 : Between(0.2, 0.5), flushing = Sometimes(5), sill = Sometimes(1), distance = Sometimes(15);
        return new()
        {
            LockLength = length,
            LockWidth = width,
            LockBottom = -depth,
            HeadSea = Between(-1, 1.5),
            SalinityLake = Between(0, 5),
            SalinitySea = Between(20, 32),
            NumCycles = Between(8, 30),
            ShipVolumeLakeToSea = Between(0, 0.2 * volume),
            ShipVolumeSeaToLake = Between(0, 0.2 * volume),
            DensityCurrentFactorLake = factor,
            DensityCurrentFactorSea = factor,
            FlushingDischargeHighTide = flushing,
            FlushingDischargeLowTide = flushing,
            SillHeightLake = sill,
            DistanceDoorBubbleScreenLake = distance,
            DistanceDoorBubbleScreenSea = distance,
        };
    }

    /// <summary>The median and range of five half seconds, after three to warm up.</summary>
    private static void Report(string what, Func<double> batch, int count)
    {
        double[] rates = [.. Enumerable.Range(0, 8).Select(_ => Rate(batch, count) / 1e6).ToArray().Skip(3).Order()];
        Console.WriteLine($"{what}: {rates[2]:F2} million a second ({rates[0]:F2} to {rates[^1]:F2})");
    }

    private static double Rate(Func<double> batch, int count)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        var watch = Stopwatch.StartNew();
        long done = 0;
        for (; watch.Elapsed.TotalSeconds < 0.5; done += count)
        {
            if (!double.IsFinite(batch()))
                throw new InvalidOperationException("A salt load is not finite.");
        }

        return done / (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}

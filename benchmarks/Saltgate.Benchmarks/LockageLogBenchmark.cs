using System.Diagnostics;
using Saltgate.Input.Tables;
using Saltgate.Operation;
using Saltgate.Operation.Files;

namespace Saltgate.Benchmarks;

/// <summary>A log from its file to its sums by day. The first run includes the compiler's warm-up, as a command's does.</summary>
internal sealed class LockageLogBenchmark : IBenchmark
{
    public string Name => "lockages";

    public string Summary => "Time and memory for logs of one and two million rows; a path keeps the last log";

    public void Run(string[] arguments)
    {
        string path = arguments is [var kept] ? kept : Path.GetTempFileName();
        try
        {
            foreach (int rows in new[] { 1_000_000, 2_000_000 })
            {
                WriteLog(path, rows);
                Measure(path);
            }
        }
        finally
        {
            if (arguments is not [_])
                File.Delete(path);
        }
    }

    private static void Measure(string path)
    {
        var (allocated, cpu, watch) = (GC.GetAllocatedBytesForCurrentThread(), Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        using var table = TableReader.Open(path, LockageLog.Layout);
        LogResult result = LockageLog.Run(table, new OperationCase(new LockParameters { DensityCurrentFactorSea = 0.25 }));
        Console.WriteLine(
            $"{result.Rows} rows, {new FileInfo(path).Length / 1e6:F0} MB, {result.Daily.Count} days: {watch.Elapsed.TotalSeconds:F2} s, "
            + $"{(Environment.CpuUsage.TotalTime - cpu).TotalSeconds:F2} s of CPU, "
            + $"{(GC.GetAllocatedBytesForCurrentThread() - allocated) / 1e6:F1} MB allocated in all");
    }

    /// <summary>Levels and salinities have all 17 digits, as a model's export does.</summary>
    private static void WriteLog(string path, int rows)
    {
        using var log = new StreamWriter(path);
        log.WriteLine("time,head_sea,routine,salinity_lake,salinity_sea,"
            + "ship_volume_lake_to_sea,ship_volume_sea_to_lake,t_flushing,t_level,t_open_lake,t_open_sea");
        for (int row = 0; row < rows; row++)
        {
            string phase = (row % 4) switch { 1 => "812.5,,,,540.0,", 3 => ",1204.5,,,,540.0", _ => ",,,300.0,," };
            double tide = Math.Sin(row / 2 * 0.17);
            log.WriteLine($"{600 * row}.0,{tide},{row % 4 + 1},{1 + 0.2 * Math.Sin(row * 1e-3)},{28 + tide},{phase}");
        }
    }
}

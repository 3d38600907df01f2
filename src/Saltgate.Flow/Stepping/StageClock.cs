using System.Diagnostics;

namespace Saltgate.Flow.Stepping;

/// <summary>The parts of a step.</summary>
internal enum Stage
{
    Slip,
    Air,
    MomentumFlux,
    SubgridEnergy,
    Momentum,
    PressureTransform,
    PressureLines,
    PressureCorrection,
    Salt,
    Exchange,
}

/// <summary>Adds up the time of each stage of a slab's steps. It is off, and free, unless a benchmark turns it on.</summary>
internal sealed class StageClock
{
    private readonly long[] ticks = new long[Enum.GetValues<Stage>().Length];
    private long last;

    public bool IsOn { get; set; }

    public double Seconds(Stage stage) => (double)ticks[(int)stage] / Stopwatch.Frequency;

    public void Start() => last = IsOn ? Stopwatch.GetTimestamp() : 0;

    /// <summary>Books the time since the last call.</summary>
    public void Finished(Stage stage)
    {
        if (!IsOn)
            return;
        long now = Stopwatch.GetTimestamp();
        ticks[(int)stage] += now - last;
        last = now;
    }
}

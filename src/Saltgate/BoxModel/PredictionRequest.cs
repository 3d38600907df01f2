using Saltgate.Cases;
using Saltgate.Input;

namespace Saltgate.BoxModel;

/// <summary>What to predict: a case in real units, or the bare numbers.</summary>
public sealed record PredictionRequest
{
    /// <summary>The σ of the paper's figures.</summary>
    internal const double UsualDensityRatio = 1.02;

    internal const int MostTimes = 100_000;

    internal static readonly Limits DensityRatios = new(1, 1.5, ExcludesMinimum: true), ScaledLengths = new(0, 1e9, ExcludesMinimum: true);
    internal static readonly Limits Moments = new(0, 1e9), Targets = new(0, 1, ExcludesMaximum: true);

    /// <summary>Asks about a case, which is validated.</summary>
    public PredictionRequest(LockCase lockCase)
    {
        lockCase.Validate();
        if (lockCase.ReducedGravity == 0)
            throw CaseKeys.SaltDensity.Refuse("The densities are equal, so there is no salt to keep out. Only simulate takes such a case.");
        (Case, Froude, DensityRatio) = (lockCase, lockCase.Froude, lockCase.DensityRatio);
        if (CaseKeys.Froude.Limits.Problem(Froude) is { } problem)
            throw CaseKeys.AirFlow.Refuse($"The Froude number {problem}");
        ScaledLength = lockCase.Lock.Length / lockCase.Lock.Depth;
        ScaledFreshLength = lockCase.Lock.FreshLength / lockCase.Lock.Depth;
    }

    /// <summary>Asks without units.</summary>
    /// <param name="froude">Fr.</param>
    /// <param name="densityRatio">σ.</param>
    /// <param name="scaledLength">L / H, with the gate half way. Null for a lock without ends.</param>
    public PredictionRequest(double froude, double densityRatio = UsualDensityRatio, double? scaledLength = null)
    {
        Froude = CaseKeys.Froude.Limits.Check(froude, "froude");
        DensityRatio = DensityRatios.Check(densityRatio, "density_ratio");
        ScaledLength = scaledLength is { } length ? ScaledLengths.Check(length, "scaled_length") : null;
        ScaledFreshLength = ScaledLength / 2;
    }

    /// <summary>The case, where there is one.</summary>
    public LockCase? Case { get; }

    /// <summary>Fr.</summary>
    public double Froude { get; }

    /// <summary>σ.</summary>
    public double DensityRatio { get; }

    /// <summary>L / H.</summary>
    public double? ScaledLength { get; }

    /// <summary>
    /// Seconds after the gate opens, for a case only. Without any times, round ones up to the case's duration or the wall time.
    /// </summary>
    public IReadOnlyList<double> Times { get; init; } = [];

    /// <summary>Values of t̃, which are merged with <see cref="Times"/>.</summary>
    public IReadOnlyList<double> ScaledTimes { get; init; } = [];

    /// <summary>An E for which to find the length of lock that it needs.</summary>
    public double? TargetEffectiveness { get; init; }

    /// <summary>Takes the whole length as a chamber of this water, with the gate at its end and an endless approach beyond.</summary>
    public Chamber? Chamber { get; init; }

    internal double? ScaledFreshLength { get; }

    /// <summary>The moments of the series, in order. A time in seconds is kept as it was asked for.</summary>
    internal Moment[] SeriesMoments(double? scaledWallTime)
    {
        if (Times.Count > 0 && Case is null)
            throw new InputException("Times in seconds need a case. Without units, give scaled times.");
        if (Times.Count + ScaledTimes.Count > MostTimes)
            throw new InputException($"A prediction takes at most {MostTimes} times.");
        List<Moment> moments = [];
        foreach (double time in Times)
            moments.Add(InSeconds(Moments.Check(time, "times", "s")));
        foreach (double time in ScaledTimes)
            moments.Add(Scaled(Moments.Check(time, "scaled_times")));
        if (moments.Count > 0)
        {
            moments.Sort((a, b) => a.ScaledTime.CompareTo(b.ScaledTime));
            return [.. moments.Where((moment, i) => i == 0 || moment.ScaledTime > moments[i - 1].ScaledTime)];
        }

        // By t̃ = 100 the boxes are steady (section 6.2).
        Moment last = Case?.Run.Duration is { } duration ? InSeconds(duration) : Scaled(scaledWallTime ?? 100);
        double end = last.Time ?? last.ScaledTime, step = RoundStep(end / 12);
        for (int i = 0; i * step < end - step / 4; i++)
            moments.Add(Case is null ? Scaled(i * step) : InSeconds(i * step));
        return [.. moments, last];
    }

    internal Moment Scaled(double scaledTime) => new(scaledTime * Case?.TimeScale, scaledTime);

    /// <summary>The next of 1, 2, 5, 10 and so on; for a case, whole minutes where the step is that long.</summary>
    private double RoundStep(double least)
    {
        double unit = Case is not null && least > 20 ? 60 : 1;
        double power = unit * Math.Pow(10, Math.Floor(Math.Log10(least / unit)));
        return power * ((least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }

    private Moment InSeconds(double time) => new(time, time / Case!.TimeScale);
}

/// <summary>A time after the gate opens, in seconds where there are units, and scaled.</summary>
internal sealed record Moment(double? Time, double ScaledTime);

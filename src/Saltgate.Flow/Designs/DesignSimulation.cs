using System.Globalization;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Saltgate.Design;
using Saltgate.Flow.Runs;
using Saltgate.Flow.Studies;
using Saltgate.Input;
using Saltgate.Operation;
using Saltgate.Output;

namespace Saltgate.Flow.Designs;

/// <summary>
/// Finds a design's air flow by simulating its own openings, at each screened door and over the tide. The fast model proposes an air
/// flow and the chamber's water. The simulations correct it there, and the search goes on until it lands among them.
/// </summary>
public sealed class DesignSimulation
{
    internal const int UsualSeeds = 3;

    private const int MostRounds = 4;

    /// <summary>The check of the grid has this many times the cells in the depth, at five times the cost.</summary>
    private const double Refinement = 1.5;

    /// <summary>An answer counts as simulated this near to a simulated air flow, or between two that differ by the second factor.</summary>
    private const double Near = 1.1, Bracket = 1.7;

    /// <summary>Where the fast model finds no use for air, the simulation starts from a curtain that holds.</summary>
    private const double HoldingFroude = 0.8;

    private static readonly Limits SeedCounts = new(2, 100);

    private readonly DesignCase design;
    private readonly DesignResult fast;
    private readonly ScreenedLock expected;

    /// <summary>Solves the design with the fast model. Nothing is simulated or written yet.</summary>
    /// <exception cref="InputException">The case describes no possible lock.</exception>
    public DesignSimulation(DesignCase design, CancellationToken cancellation = default)
    {
        (this.design, fast) = (design, ScreenDesign.Solve(design, cancellation));
        expected = new ScreenedLock(design, design.Traffic);
    }

    /// <summary>The realisations of each opening.</summary>
    public int Seeds { get; init => field = (int)SeedCounts.Check(value, "seeds"); } = UsualSeeds;

    /// <summary>The most simulations at once. By default one for each processor.</summary>
    public int? Threads { get; init => field = value is { } count ? (int)Simulation.ThreadCounts.Check(count, "threads") : null; }

    /// <summary>Called a few times a second, one call at a time, on the simulations' threads.</summary>
    public Action<DesignProgress>? OnProgress { get; init; }

    /// <summary>Two levels stand for a sine's three lowest moments. A log has its typical opening.</summary>
    private LockParameters[] Levels => design.Lock.TidalRange > 0
        ? [Tide.At(design.Lock, -Math.Sqrt(0.5)), Tide.At(design.Lock, Math.Sqrt(0.5))]
        : [design.Lock];

    /// <summary>The design with <see cref="DesignResult.Simulated"/>. What a folder already holds of its runs is used again.</summary>
    /// <exception cref="InputException">An opening cannot be simulated, or the folder cannot be written.</exception>
    /// <exception cref="IOException">A simulation failed.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled. The same call goes on from there.</exception>
    public DesignResult Run(string folder, CancellationToken cancellation = default)
    {
        var runs = new TrialRuns(new StudyFolder(folder), Threads, OnProgress);
        List<OpeningTrial> trials = [];
        OpeningTrial[] next = FirstTrials();
        (DesignPoint answer, TargetResult? target) = (fast.Chosen, fast.Target);
        for (int round = 0; round < MostRounds && next.Length > 0; round++)
        {
            runs.Run(next, cancellation);
            trials.AddRange(next);
            var found = new TradeOff(design, Corrected(Means(trials.Where(trial => !trial.IsRefined), runs), cancellation));
            (answer, target) = (found.Chosen, found.Target);
            next = [.. Unsettled(found, trials).SelectMany(airFlow => Trials(airFlow, Seeds))];
        }

        DesignPoint model = expected.At(answer.AirFlow);
        (double seeds, double grid) = trials is [] ? (0, 0) : (SeedError(trials, runs, answer), GridError(trials, runs));
        double reach = (seeds + grid) * expected.Reference;
        var simulated = new SimulatedDesign
        {
            AirFlow = answer.AirFlow,
            Cut = answer.Cut,
            Intrusion = answer.Intrusion,
            Runs = runs.Count,
            SeedError = seeds,
            GridError = grid,
            MeetsTarget = target?.IsMet,
            Expected = model,
            Agrees = answer.Intrusion - reach <= model.IntrusionHigh && answer.Intrusion + reach >= model.IntrusionLow,
            Openings = [.. trials.OrderBy(trial => (trial.IsRefined, trial.AirFlow)).Select(trial => trial.Outcome(runs.Passed))],
        };
        string unsettled = $"The search stopped after {MostRounds} rounds, and its last air flow lies outside those that were simulated.";
        return fast with { Simulated = simulated, Warnings = next is [] ? fast.Warnings : [.. fast.Warnings, unsettled] };
    }

    /// <summary>What the first round will cost. It writes nothing.</summary>
    internal SweepPlan Plan(string folder) => new TrialRuns(new StudyFolder(folder), Threads, null).Plan(FirstTrials());

    private static double Rounded(double airFlow) => double.Parse(Format.Number(airFlow), CultureInfo.InvariantCulture);

    private static double[] Around(double optimum) => [Rounded(optimum / 1.6), Rounded(optimum), Rounded(optimum * 1.6)];

    private static Finding[] Means(IEnumerable<OpeningTrial> trials, TrialRuns runs) =>
        [.. trials.Select(trial => trial.Findings(runs.Passed)).Select(all => all[0] with { Surplus = all.Average(each => each.Surplus) })];

    /// <summary>The air flows that are still to be simulated before the answer can stand.</summary>
    private static double[] Unsettled(TradeOff found, List<OpeningTrial> trials)
    {
        double answer = found.Chosen.AirFlow;
        double[] tried = [.. trials.Select(trial => trial.AirFlow).Distinct().Order()];
        bool IsTried(double airFlow) => tried.Any(each => Math.Abs(Math.Log(each / airFlow)) <= Math.Log(Near));
        bool isBracketed =
            tried.Zip(tried.Skip(1)).Any(pair => pair.First < answer && answer < pair.Second && pair.Second < Bracket * pair.First);
        return answer == 0 || isBracketed ? []
            : [.. (found.Target is { IsMet: true } ? [Rounded(answer)] : Around(answer)).Where(airFlow => !IsTried(airFlow))];
    }

    private OpeningTrial[] FirstTrials()
    {
        if (fast.Target is { Least.AirFlow: 0 } || expected.Reference == 0)
            return [];
        double first = Rounded(fast.Chosen.AirFlow > 0 ? fast.Chosen.AirFlow : expected.AirFlowOfFroude(HoldingFroude));
        double[] airFlows = fast.Target is { IsMet: true } ? [first] : Around(first);
        return [.. airFlows.SelectMany(airFlow => Trials(airFlow, Seeds)), .. Trials(first, seeds: 1, Refinement)];
    }

    private IEnumerable<OpeningTrial> Trials(double airFlow, int seeds, double refinement = 1) =>
        from level in Levels
        from door in design.Sides
        let trial = new OpeningTrial(design, level, door, airFlow, seeds, refinement)
        where trial.HasSaltToKeepOut
        select trial;

    private ScreenedLock Corrected(Finding[] findings, CancellationToken cancellation = default) =>
        new(design, new CorrectedTraffic(design.Traffic, findings), null, cancellation);

    /// <summary>Each opening's standard error is carried through to the cut. Their scatter is pooled, since each has few seeds.</summary>
    private double SeedError(List<OpeningTrial> trials, TrialRuns runs, DesignPoint answer)
    {
        OpeningTrial[] usual = [.. trials.Where(trial => !trial.IsRefined)];
        Finding[] means = Means(usual, runs);
        double error = Math.Sqrt(usual.Average(trial => trial.Findings(runs.Passed).Select(each => each.Surplus).Variance()) / Seeds);
        double variance = means.Sum(moved => Math.Pow(
            Corrected([.. means.Select(each => each == moved ? each with { Surplus = each.Surplus + error } : each)]).At(answer.AirFlow).Cut
            - answer.Cut,
            2));
        return StudentT.InvCDF(0, 1, usual.Length * (Seeds - 1), 0.975) * Math.Sqrt(variance);
    }

    private double GridError(List<OpeningTrial> trials, TrialRuns runs)
    {
        double airFlow = trials.Find(trial => trial.IsRefined)!.AirFlow;
        double Cut(bool refined) =>
            Corrected(Means(trials.Where(trial => trial.AirFlow == airFlow && trial.IsRefined == refined), runs)).At(airFlow).Cut;
        return Math.Abs(Cut(refined: true) - Cut(refined: false));
    }
}

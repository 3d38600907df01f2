using Microsoft.AspNetCore.Http;
using Saltgate.Design;
using Saltgate.Flow.Designs;
using Saltgate.Flow.Studies;
using Saltgate.Output;
using Saltgate.Web.Hosting;

namespace Saltgate.Web.Runs;

/// <summary>Works on one design by simulation at a time, and keeps the last. Earlier ones come back at once from their runs.</summary>
internal sealed class DesignDesk(int? threads)
{
    private readonly Lock gate = new();

    public DesignJob? Latest { get; private set; }

    /// <param name="caseText">Tells this case from others.</param>
    /// <param name="design">What it says.</param>
    /// <param name="folder">For the runs.</param>
    public DesignJob Start(string caseText, DesignCase design, string folder)
    {
        var job = new DesignJob(caseText, design);
        var simulation = new DesignSimulation(design) { Threads = threads, OnProgress = progress => job.Progress = progress };
        SweepPlan plan = simulation.Plan(folder);
        if (plan.CellSteps > ServerLimits.DesignCellSteps)
        {
            throw new InputException(
                $"This design would take about {Format.Duration(plan.WallSeconds)}, which is more than the page takes on. "
                + "Download the case, and run saltgate design --simulate on it.");
        }

        job.Progress = new DesignProgress(plan.Runs.Count - plan.RunsLeft, plan.Runs.Count, 0, plan.WallSeconds);
        lock (gate)
        {
            if (Latest is { Work.IsCompleted: false } busy)
            {
                return busy.CaseText == caseText ? busy
                    : throw new Refusal(StatusCodes.Status429TooManyRequests, "Another design is under way. Wait for it, or stop it.");
            }
            CancellationToken stop = job.Cancellation.Token;
            job.Work =
                Task.Factory.StartNew(() => simulation.Run(folder, stop), stop, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            return Latest = job;
        }
    }

    /// <summary>The task ends when the checkpoints are stored.</summary>
    public Task Stop()
    {
        lock (gate)
        {
            Latest?.Cancellation.Cancel();
            return Latest is null ? Task.CompletedTask : Task.WhenAny(Latest.Work);
        }
    }
}

/// <summary>A design by simulation that runs or has ended.</summary>
internal sealed record DesignJob(string CaseText, DesignCase Design)
{
    public CancellationTokenSource Cancellation { get; } = new();

    public Task<DesignResult> Work { get; set; } = null!;

    public DesignProgress? Progress { get; set; }
}

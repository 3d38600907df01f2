using Saltgate.Cli.Shell;
using Saltgate.Design;
using Saltgate.Flow.Designs;
using Saltgate.Flow.Studies;
using Saltgate.Solver.Parallel;

namespace Saltgate.Cli.Commands;

/// <summary>A design by simulation on a terminal: its cost beforehand, and its progress.</summary>
internal sealed class SimulatedDesignRun(DesignCase design, DesignFolder folder, Terminal terminal, int? seeds, int? threads)
{
    private const string More = "The search may add a round or two, of about a third as much each.";

    public int Plan(bool json)
    {
        SweepPlan plan = Simulation(null).Plan(folder.Simulations);
        if (json)
            terminal.WriteJson(plan);
        else
            terminal.Paragraph(Cost(plan));
        return ExitCode.Done;
    }

    /// <summary>Null where it was interrupted.</summary>
    public DesignResult? Run(CancellationToken cancellation)
    {
        Launcher.RefuseCopies("design --simulate");
        using var progress = new ProgressDisplay(terminal);
        DesignSimulation simulation = Simulation(progress);
        if (simulation.Plan(folder.Simulations) is { RunsLeft: > 0 } plan)
            terminal.Note(string.Join('\n', TextTable.Wrap($"Simulating into {folder.Simulations}. {Cost(plan)}", TextTable.PageWidth)));
        try
        {
            return simulation.Run(folder.Simulations, cancellation);
        }
        catch (OperationCanceledException)
        {
            progress.Dispose();
            terminal.Note("Interrupted. The same command goes on from here.");
            return null;
        }
    }

    private static string Cost(SweepPlan plan) => SweepText.Cost(plan).Split('\n')[0] + (plan.RunsLeft > 0 ? " " + More : "");

    private DesignSimulation Simulation(ProgressDisplay? progress) => new(design)
    {
        Seeds = seeds ?? DesignSimulation.UsualSeeds,
        Threads = threads,
        OnProgress = progress is null ? null : progress.Show,
    };
}

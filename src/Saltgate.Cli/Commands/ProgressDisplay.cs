using System.Diagnostics;
using Saltgate.Cli.Shell;
using Saltgate.Flow.Designs;
using Saltgate.Flow.Runs;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

/// <summary>A simulation's progress: a bar that redraws itself on a screen, and in a log a line for each tenth and each minute.</summary>
internal sealed class ProgressDisplay(Terminal terminal) : IDisposable
{
    private const int BarWidth = 24;
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(1);

    private readonly Stopwatch silence = Stopwatch.StartNew();
    private int tenthsLogged;
    private int drawn;

    public void Show(SimulationProgress progress) => Show(progress.Fraction, Describe(progress));

    public void Show(DesignProgress progress) => Show(
        progress.Fraction,
        $"{Format.Percent(progress.Fraction),5}  {progress.RunsDone} of {progress.Runs} runs, "
        + $"{Format.Duration(Math.Ceiling(progress.SecondsLeft))} left");

    /// <summary>Clears the bar.</summary>
    public void Dispose()
    {
        if (drawn > 0)
            Draw("");
    }

    private static string Describe(SimulationProgress progress)
    {
        string stage = progress.Time < 0
            ? $"spin-up, {Format.Fixed(-progress.Time, 1)} s to the gate"
            : $"t = {Format.Fixed(progress.Time, 1)} of {Format.Fixed(progress.EndTime, 1)} s";
        string left = progress is { SecondsLeft: { } seconds, Fraction: < 1 } ? $", {Format.Duration(Math.Ceiling(seconds))} left" : "";
        return $"{Format.Percent(progress.Fraction),5}  {stage}{left}";
    }

    private void Show(double fraction, string words)
    {
        if (terminal.IsInteractive)
        {
            // The bar gives way to the words, which take up to about 55 letters.
            int width = Math.Clamp(terminal.Columns - 56, 0, BarWidth), full = (int)(width * fraction);
            Draw($"{new string('█', full)}{new string('░', width - full)} {words}");
        }
        else if ((int)(10 * fraction) > tenthsLogged || silence.Elapsed > LongestSilence)
        {
            tenthsLogged = Math.Max(tenthsLogged, (int)(10 * fraction));
            silence.Restart();
            terminal.Note(words);
        }
    }

    private void Draw(string line)
    {
        // A line that wrapped could not be drawn over.
        string padded = line.PadRight(drawn);
        terminal.Error.Write($"\r{padded[..Math.Min(padded.Length, terminal.Columns - 1)]}\r");
        drawn = line.Length;
    }
}

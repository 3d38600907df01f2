using System.CommandLine;
using Saltgate.Cli.Shell;
using Saltgate.Flow.Studies;
using Saltgate.Output;
using Saltgate.RealLocks;
using Saltgate.Reports.Studies;

namespace Saltgate.Cli.Commands;

internal sealed class CalibrateCommand : SaltgateCommand
{
    private static readonly string[] Studies = ["fit", "check", "doors"];

    private readonly Argument<string> source = new("DIR") { Description = "Holds fit, check and doors: as sweeps, or as .csv." };
    private readonly Option<string?> folder = new("--out") { Description = "Write the tables and pictures here.", HelpName = "DIR" };
    private readonly Option<bool> json = SharedOptions.Json();

    public CalibrateCommand()
        : base(
            "calibrate",
            "Fit the lock model to simulations, and judge it on others.",
            "saltgate calibrate examples/real-locks",
            "saltgate calibrate runs --out examples/real-locks")
    {
        Add(source);
        Add(folder);
        Add(json);
    }

    public override int Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        string? target = arguments.GetValue(folder);
        if (File.Exists(target))
            throw new InputException($"--out: {target} is a file. Name a folder.");
        List<Observation>[] sets = [.. Studies.Select(name => Observations.Read(Path.Combine(arguments.GetRequiredValue(source), name)))];
        var calibration = Calibration.Of(sets[0], sets[1], sets[2]);
        if (target is not null)
        {
            foreach (var (name, set) in Studies.Zip(sets))
                AtomicFile.WriteText(Path.Combine(target, name + ".csv"), Observation.ToTable(set).WriteCsv);
            CalibrationCharts.Parity(calibration.Coefficients, sets[0], sets[1]).Save(Path.Combine(target, "check.png"));
            CalibrationCharts.Doors(calibration.Coefficients, sets[2]).Save(Path.Combine(target, "doors.png"));
        }

        if (arguments.GetValue(json))
            terminal.WriteJson(calibration);
        else
            Show(calibration, terminal);
        return ExitCode.Done;
    }

    private static void Show(Calibration calibration, Terminal terminal)
    {
        static string Size(ErrorSize? size) => $"{Format.Fixed(size?.Rms, 3)} ({Format.Fixed(size?.Worst, 3)})";
        static string[] Row(string name, Errors errors) =>
            [name, Format.Number(errors.Runs, 9), Size(errors.Early), Size(errors.Settled), Size(errors.AtEnd)];
        terminal.Table(
            ["coefficient", "fitted", "in Saltgate"],
            calibration.Coefficients.Named().Zip(ExchangeCoefficients.Fitted.Named())
                .Select(string[] (pair) => [pair.First.Name, Format.Number(pair.First.Value), Format.Number(pair.Second.Value)]));
        terminal.Line();
        terminal.Table(
            ["RMS (worst) error in E", "runs", $"before t̃ = {Format.Number(CheckedRanges.SettledTime)}", "from then on", "at the end"],
            [Row("fitted", calibration.Fit), Row("held out", calibration.Check)]);
        terminal.Line();
        static string[] Shares(string name, Errors errors) =>
        [
            name, Size(errors.KeptOut), $"{errors.InsideBand} of {errors.KeptOut?.Values ?? 0}", Format.Fixed(errors.BandScale, 4),
            Size(errors.WithoutAir),
        ];
        terminal.Table(
            ["RMS (worst) error", "in the share kept out", "inside the band", "scale for nine in ten", "in the salt without air"],
            [Shares("fitted", calibration.Fit), Shares("held out", calibration.Check)]);
        terminal.Line();
        terminal.Table(
            ["door", "Fr", "error in salt"],
            calibration.Doors.Select(string[] (door) => [door.Run, Format.Fixed(door.Froude, 2), Format.Percent(door.SaltError, 1)]));
    }
}

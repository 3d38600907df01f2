using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Storage;

namespace Saltgate.Cli.Tests.Studies;

/// <summary>Writes the folders of runs that obey a box model exactly, and last until t̃ = 20.</summary>
internal sealed record MadeUpStudy(string Folder, BoxCoefficients Truth)
{
    private const int Frames = 400;
    private const double End = 20;

    public void Add(string name, double froude, double saltDensity = 1025, double length = 4, Func<RunSummary, RunSummary>? change = null)
    {
        LockCase lockCase = new LockCase(new LockGeometry(length, 0.24, 0.2), new Water(1000, saltDensity), new Curtain(0))
            .WithFroude(froude);
        var summary = new RunSummary
        {
            SaltgateVersion = "1.0.0",
            Status = RunStatus.Finished,
            Regime = Regime.Open,
            RegimeBasis = "",
            ResultTime = End * lockCase.TimeScale,
            DischargeCoefficient = Truth.DischargeCoefficient.Value,
            Numbers = CaseNumbers.Of(lockCase),
            AirFlow = new CurtainAir(0, 0),
            Boxes = new BoxEdges(0, 0, 0, 0),
            Budget = new Budget(0, 0, 0, 0, 1, 0),
            Performance = new Performance(1, 1, 1, 1, 128, 1, 1, 1, 0),
        };
        summary = froude > 0 ? WithCurtain(summary, lockCase) : summary;
        var run = new RunFolder(Path.Combine(Folder, name));
        SummaryFiles.WriteJson(run.Summary, change?.Invoke(summary) ?? summary);
        File.WriteAllText(run.Case, CaseFile.ToToml(lockCase));
    }

    private RunSummary WithCurtain(RunSummary summary, LockCase lockCase)
    {
        var boxes = new Boxes(
            Truth with { DischargeCoefficient = BoxCoefficients.Paper.DischargeCoefficient }, lockCase.Froude, lockCase.DensityRatio);
        var transient = new Transient(boxes);
        double[] times = [.. Enumerable.Range(0, Frames + 1).Select(n => End * n / Frames)];
        BoxState[] states = [.. times.Select(transient.AdvanceTo)];
        double Integral(Func<BoxState, double> value) => (states.Sum(value) - value(states[^1]) / 2) * End / Frames;

        // What left the salt cell follows from the conservation of salt, and not from β.
        BoxState last = states[^1];
        double lost = boxes.CurtainLength * last.CurtainGain + boxes.FreshBoxLength * last.FreshGain + last.Escaped
            - boxes.SaltBoxLength * last.SaltLoss;
        return summary with
        {
            Regime = Regime.CurtainDriven,
            DischargeCoefficient = null,
            Effectiveness = boxes.Effectiveness(last, End),
            Diagnostics = new CellDiagnostics
            {
                FreshCellLength = boxes.FreshCellLength,
                SaltCellLength = boxes.SaltCellLength,
                FreshEntrainment = boxes.FreshEntrainment,
                SaltEntrainment = boxes.SaltEntrainment,
                CellVelocity = Truth.CellVelocity.At(lockCase.Froude).Value,
            },
            FreshCurrent = new(
                last.Escaped, Integral(state => Math.Pow(state.FreshGain, 1.5)), last.Escaped / Truth.LinearFreshCurrent.Value),
            SaltCurrent = new(
                lost, Integral(state => Math.Pow(state.SaltLoss, 1.5)) / Math.Sqrt(lockCase.DensityRatio),
                lost / Truth.LinearSaltCurrent.Value),
            Series = [.. times.Zip(states, (time, state) => new RunPoint
            {
                Time = time * lockCase.TimeScale,
                ScaledTime = time,
                Effectiveness = time > 0 ? boxes.Effectiveness(state, time) : null,
                FreshCell = state.FreshCell,
                SaltCell = state.SaltCell,
            }).Where((_, n) => n % 10 == 0)],
        };
    }
}

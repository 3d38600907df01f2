using Saltgate.Cases;
using Saltgate.Output;

namespace Saltgate.Flow.Validation;

/// <summary>The upward speed on the centre plane of the line plume of Kobus (1968), in 2 m of water.</summary>
internal sealed class KobusPlume() : BenchmarkFlow("line-plume", "Kobus's line plume, measured in 2 m of water")
{
    private const double Depth = 2;

    /// <summary>Kobus's tank is not known. In a short one, the plume's own return flow sways it.</summary>
    private const double LongBasin = 40, ShortBasin = 10;

    private const int Cells = 30;

    /// <summary>The heights between which the measured speed hardly varies, in metres.</summary>
    private const double From = 0.25, To = 1.25;

    /// <summary>The air in m²/s, and the mean of the speeds measured between those heights in m/s.</summary>
    private static readonly (double Air, double Speed)[] Plumes = [(0.003, 0.390), (0.0062, 0.500), (0.01, 0.597)];

    protected override FlowResult Measure(Trial trial)
    {
        double width = trial.Pick(RunSettings.NarrowestStripInDepths, 0.5) * Depth;
        var settings = new RunSettings { CellSize = Depth / Cells, StripWidth = width, SpinUp = 20, Duration = trial.Pick(150, 30) };
        (string Label, double Speed, PlumeBasin Basin) Simulate((double Air, double Speed) plume, double length) => (
            $"{Format.Number(1000 * plume.Air)} L/s per metre, {Format.Number(length)} m long", plume.Speed,
            new PlumeBasin(trial, new(length, width, Depth), new Curtain(plume.Air * width) { BubbleDiameter = 0.005 }, settings));
        (string Label, double Speed, PlumeBasin Basin)[] runs = trial.IsCoarse
            ? [Simulate(Plumes[0], LongBasin)]
            : [.. Plumes.Select(plume => Simulate(plume, LongBasin)), Simulate(Plumes[1], ShortBasin)];
        double[] heights = [.. Enumerable.Range(0, Cells).Select(runs[0].Basin.Mesh.Y)];

        return Result(
            $"{runs[0].Basin.Method} A periodic strip. The speed is the mean from {Format.Exact(From)} to {Format.Exact(To)} m above the "
            + "floor. Doubts: the figures were read from another's plot of Kobus's; the 5 mm bubbles and the tank are assumed, and the air "
            + "is taken to be free air.",
            [
                .. runs.Select(run => Check.Relative(
                    $"{run.Label}: upward speed (m/s)",
                    Enumerable.Range(0, 20).Average(n => OnCentrePlane(run.Basin, double.Lerp(From, To, (n + 0.5) / 20))),
                    run.Speed, trial.Pick(0.1, 0.3), "Kobus (1968)")),
            ],
            new Comparison(
                "speed", "Upward speed on the centre plane", "Height (m)", "Speed (m/s)",
                [
                    .. runs.SelectMany(run => new[]
                    {
                        Curve.Of(run.Label, null, heights, y => y, y => OnCentrePlane(run.Basin, y)),
                        new Curve(run.Label, "Measured mean", [From, To], [run.Speed, run.Speed]),
                    }),
                ]));
    }

    private static double OnCentrePlane(PlumeBasin basin, double height) =>
        Enumerable.Range(0, basin.Mesh.Nz).Average(k => basin.Upward(basin.Mesh.Nx / 2, height, k));
}

using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Output;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Pages;

namespace Saltgate.Reports.Runs;

/// <summary>A run's series against time, beside the paper's box model wherever that has a meaning.</summary>
internal sealed class SeriesFigures
{
    private const string Effectiveness = "effectiveness", Boxes = "boxes", Volume = "salt-let-in", Fronts = "fronts";

    private readonly RunSummary summary;
    private readonly Water water;
    private readonly bool scaled;
    private readonly double[] times;
    private readonly ModelCurves? model;
    private readonly string? whyNoModel;

    public SeriesFigures(StoredRun run)
    {
        (summary, water, scaled) = (run.Summary, run.Case.Water, run.Case.ReducedGravity > 0);
        times = Column(point => point.ScaledTime ?? point.Time);
        try
        {
            model = HasEffectiveness ? new ModelCurves(run.Case, times[^1]) : null;
        }
        catch (InputException refusal)
        {
            // The rest of the message advises a simulation, which this is.
            whyNoModel = refusal.Message.Split(". ")[0].TrimEnd('.') + ".";
        }
    }

    public static string[] Names => [Effectiveness, Boxes, Volume, Fronts];

    private bool HasEffectiveness => scaled && summary.Regime != Regime.Open;

    private string Arrival => summary.ScaledWallTime is { } time
        ? $"The current reached the fresh end wall at t̃ = {Format.Number(time)}, which the dotted line marks."
        : "The current did not reach the fresh end wall.";

    public void AddTo(Page page)
    {
        if (scaled)
            page.Paragraph($"One unit of the scaled time t̃ is {Format.Duration(summary.Numbers.TimeScale)}. {Arrival}{Comparison()}");
        page.Warnings([.. model?.Prediction.Warnings.Select(warning => $"Box model: {warning}") ?? []]);
        if (HasEffectiveness)
            AddEffectiveness(page);
        if (summary.Regime != Regime.Open)
            AddBoxes(page);
        AddVolume(page);
        AddFronts(page);
    }

    private string Comparison()
    {
        if (model is null)
            return whyNoModel is null ? "" : $" {whyNoModel}";
        return " Dashed lines are the paper's box model, with the band that its coefficients' 95 % intervals give. "
            + $"The model holds until its own current reaches that wall, at t̃ = {Format.Number(model.Prediction.ScaledWallTime)}.";
    }

    private void AddEffectiveness(Page page)
    {
        double[] values = Column(point => point.Effectiveness);
        List<Layer> layers = [new Line(times, values) { Label = "Simulation", Colour = Palette.Blue }];
        if (model?.Of((boxes, state, time) => time > 0 ? boxes.Effectiveness(state, time) : double.NaN, Palette.Ink) is var (line, band))
            layers.InsertRange(0, [band, line with { Label = "Box model" }]);

        // The first frames divide by an open lock's volume that is nearly nothing, and would squash the rest.
        double least = values.Where((value, n) => double.IsFinite(value) && times[n] >= times[^1] / 10).Append(0).Min();
        page.Figure(
            Effectiveness, Chart(new Axis("Effectiveness, E") { Min = 1.1 * least, Max = 1 }, layers),
            "The share of an open lock's salt intrusion that the curtain has kept out so far.");
    }

    private void AddBoxes(Page page)
    {
        List<Layer> layers = [];
        Box("Fresh cell", Palette.Blue, point => point.FreshCell, state => state.FreshCell);
        Box("Curtain", Palette.Green, point => point.Curtain, state => state.Curtain);
        Box("Salt cell", Palette.Red, point => point.SaltCell, state => state.SaltCell);
        layers.Add(new Line(times, Column(point => point.FreshEnd)) { Colour = Palette.Blue, Thickness = 0.8f });
        layers.Add(new Line(times, Column(point => point.SaltEnd)) { Colour = Palette.Red, Thickness = 0.8f });
        string density = $" 0 is {Format.Number(water.FreshDensity, 6)} kg/m³ and 1 is {Format.Number(water.SaltDensity, 6)} kg/m³.";
        page.Figure(
            Boxes, Chart(new Axis("Salt fraction") { Min = 0, Max = 1 }, layers),
            "The salt in the paper's five boxes. Thin lines are the water beyond each cell." + (scaled ? density : ""));

        void Box(string label, string colour, Func<RunPoint, double?> measured, Func<BoxState, double> modelled)
        {
            if (model?.Of((_, state, _) => modelled(state), colour) is var (line, band))
                layers.InsertRange(0, [band, line]);
            layers.Add(new Line(times, Column(measured)) { Label = label, Colour = colour });
        }
    }

    private void AddVolume(Page page)
    {
        (double factor, string unit) = summary.InfiltratedVolume < 1 ? (1000, "L") : (1, "m³");
        List<Layer> layers = [new Line(times, Column(point => factor * point.InfiltratedVolume)) { Label = "Simulation" }];
        if (scaled)
        {
            double[] open = Column(point => factor * point.InfiltratedVolume / (1 - point.Effectiveness));
            layers.Add(new Line(times, open) { Label = "Open lock", Colour = Palette.Grey, Thickness = 1.4f });
        }
        page.Figure(
            Volume, Chart(new Axis("Salt water let in", unit) { Min = 0 }, layers),
            "The volume of salt water on the fresh side of the gate."
            + (scaled ? " The open lock is the paper's formula, for a lock without ends." : ""));
    }

    private void AddFronts(Page page) => page.Figure(
        Fronts,
        Chart(new Axis("Distance from the gate", "m") { Min = 0 },
        [
            new Line(times, Column(point => point.FreshFront)) { Label = "Into the fresh side" },
            new Line(times, Column(point => point.SaltFront)) { Label = "Into the salt side" },
        ]),
        "How far the other side's water has advanced.");

    private Chart Chart(Axis quantity, List<Layer> layers)
    {
        Axis time = scaled ? new Axis("Scaled time, t̃ = t / √(H/g′)") : new Axis("Time", "s");
        var wall = new Rule(X: summary.ScaledWallTime ?? summary.WallTime) { Stroke = Stroke.Dotted };
        return new Chart(time with { Min = 0 }, quantity, [wall, .. layers]) { Width = Charts.Chart.HalfWidth, PlotHeight = 230 };
    }

    private double[] Column(Func<RunPoint, double?> pick) => [.. summary.Series.Select(point => pick(point) ?? double.NaN)];
}

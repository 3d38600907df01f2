using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Cli.Shell;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

/// <summary>A prediction for a person to read: the answer, the series, and then the model's other figures.</summary>
internal static class PredictionText
{
    public static void Write(Terminal terminal, Prediction prediction)
    {
        if (prediction.Series[^1] is { Effectiveness: { } effectiveness } last)
        {
            double keptOut = last.KeptOut ?? effectiveness;
            string open = effectiveness - keptOut < 0.005 ? "an open lock lets in"
                : $"this lock lets in without air (E = {Format.Fixed(effectiveness, 2)})";
            terminal.Paragraph(keptOut >= 0
                ? $"By {When(last)} the curtain has kept out {Format.Percent(keptOut)} of the salt that {open}."
                : $"By {When(last)} the curtain has stirred in {Format.Percent(-keptOut)} more salt than {open}.");
            if (prediction.Warnings.Count > 0)
                terminal.Line("Read the warnings before relying on this figure.");
            terminal.Line();
        }

        string[] headings = ["time [s]", "t̃", "E", "band", "kept out", "fresh cell", "curtain", "salt cell", "salt water in [m³]"];
        string[][] rows = [.. prediction.Series.Select(Row)];
        int[] shown = [.. Enumerable.Range(0, headings.Length).Where(column => rows.Any(row => row[column] != Format.Missing))];
        string[] Shown(string[] cells) => Array.ConvertAll(shown, column => cells[column]);
        terminal.Table(Shown(headings), rows.Select(Shown));
        terminal.Line();
        terminal.Facts(Facts(prediction));
        terminal.Line();
        terminal.Paragraph(RunTables.Key);
    }

    private static string[] Row(PredictedPoint point) =>
    [
        Format.Number(point.Time, 4), Format.Number(point.ScaledTime, 4), Format.Fixed(point.Effectiveness, 3), Band(point.Band),
        Format.Fixed(point.KeptOut, 3),
        Format.Fixed(point.FreshCell, 3), Format.Fixed(point.Curtain, 3), Format.Fixed(point.SaltCell, 3),
        Format.Number(point.InfiltratedVolume),
    ];

    private static List<(string, string)> Facts(Prediction prediction)
    {
        string regime = prediction.Regime switch { Regime.Open => "open", Regime.Breakthrough => "breakthrough", _ => "curtain-driven" };
        List<(string, string)> facts =
        [
            ("Model", $"{prediction.Model} ({prediction.Source})"),
            ("Curtain", $"{regime}, with a strength of Fr = {Format.Number(prediction.Froude)}"),
            ("Lock", $"a density ratio of {Format.Number(prediction.DensityRatio, 5)}"
                + (prediction.ScaledLength is { } length ? $", and {Format.Number(length)} depths long" : "")),
        ];
        if (prediction.AirFlow is { } air)
            facts.Add(("Air flow", $"{Format.Number(air.FreeAir)} m³/s of free air, {Format.Number(air.AtDepth)} m³/s at depth"));
        if (prediction.Diagnostics is { } cells)
            facts.Add(("Cells", $"{Format.Number(cells.FreshCellLength)} depths (fresh), {Format.Number(cells.SaltCellLength)} (salt)"));
        if (prediction.ShortTime is { } early)
        {
            facts.Add(("Short times", $"τ₁ = {Format.Number(early.Tau1)}, τ₂ = {Format.Number(early.Tau2)}; the closed form holds "
                + $"{Until(early.FreshCellHoldsUntil)} (fresh), {Until(early.SaltCellHoldsUntil)} (salt)"));
        }
        if (prediction.AtWall is { } wall)
            facts.Add(("End wall", $"reached at {When(wall)}, with E = {Format.Fixed(wall.Effectiveness, 3)} ({Band(wall.Band)})"));
        facts.Add(("Steady state",
            $"E = {Format.Fixed(prediction.Steady.Effectiveness, 3)} ({Band(prediction.Steady.Band)}) in an endless lock"
            + (prediction.LinearisedSteady is { } linear ? $"; linearised, {Format.Fixed(linear.Effectiveness, 3)}" : "")));
        if (prediction.Needed is { } needed)
        {
            facts.Add(("Length needed", $"L/H = {Format.Number(needed.ScaledLength)}"
                + (needed.Length is { } metres ? $" ({Format.Number(metres)} m)" : "")
                + $" for E = {Format.Number(needed.Effectiveness)}"));
        }
        return facts;
    }

    private static string When(PredictedPoint point) =>
        point.Time is null ? $"t̃ = {Format.Number(point.ScaledTime)}" : Format.Duration(point.Time);

    private static string Until(double? scaledTime) => scaledTime is null ? "throughout" : $"to t̃ = {Format.Number(scaledTime)}";

    private static string Band(Interval? band) =>
        band is null ? Format.Missing : $"{Format.Fixed(band.Low, 3)} to {Format.Fixed(band.High, 3)}";
}

using Saltgate.RealLocks;
using Saltgate.Reports.Charts;

namespace Saltgate.Reports.Studies;

/// <summary>The lock model against the simulations that it is fitted to and judged on.</summary>
internal static class CalibrationCharts
{
    private const int Width = 640;

    public static Chart Parity(ExchangeCoefficients fitted, IReadOnlyList<Observation> fit, IReadOnlyList<Observation> check)
    {
        Points Of(Observation[] ends) =>
            new([.. ends.Select(each => each.KeptOut ?? 0)], [.. ends.Select(each => each.KeptOut + each.ShareError(fitted) ?? 0)]);
        double Band(Observation end) => ErrorBand.OfShare(end.Opening, new ScreenedExchange(end.Opening, fitted).Breakthrough, end.Time);
        Observation[] heldOut = [.. Errors.Openings(check)];
        return new Chart(
            new Axis("Share kept out, simulated") { Min = -0.2, Max = 1 }, new Axis("Share kept out, lock model") { Min = -0.2, Max = 1 },
            new Line([-0.2, 1], [-0.2, 1]) { Colour = Palette.Grey, Thickness = 1 },
            Of([.. Errors.Openings(fit)]) with { Label = "Fitted", Colour = Palette.Grey, Marker = Marker.OpenCircle },
            Of(heldOut) with { Label = "Held out, with its band", Colour = Palette.Blue, YError = Array.ConvertAll(heldOut, Band) })
        { Width = Width, PlotHeight = 400 };
    }

    public static Chart Doors(ExchangeCoefficients fitted, IReadOnlyList<Observation> doors)
    {
        List<double> froudes = [.. doors.Select(each => each.Opening.Froude).Distinct()];
        Layer[] Run(IGrouping<string, Observation> run)
        {
            ScaledOpening opening = run.First().Opening;
            string colour = Palette.At(froudes.IndexOf(opening.Froude));
            Marker marker = opening.FreshLength <= opening.SaltLength ? Marker.OpenCircle : Marker.Triangle;
            double chamber = Math.Min(opening.FreshLength, opening.SaltLength) / 100;
            double[] times = MathNet.Numerics.Generate.LinearSpaced(100, 0, run.Last().Time);
            return
            [
                new Line(times, [.. times.Select(time => Calibration.DoorVolume(opening, fitted, time) / chamber)]) { Colour = colour },
                new Points([.. run.Select(each => each.Time)], [.. run.Select(each => each.Volume / chamber)])
                    { Colour = colour, Marker = marker, Label = run.Key },
            ];
        }
        return new Chart(
            new Axis("Scaled time"), new Axis("Chamber swapped", "%") { Min = 0 },
            [.. doors.GroupBy(each => each.Run).SelectMany(Run)])
        { Width = Width, PlotHeight = 340, Title = "The lock cycle (lines) and simulations (points)" };
    }
}

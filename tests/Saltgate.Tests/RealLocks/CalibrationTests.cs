using Saltgate.Operation;
using Saltgate.RealLocks;

namespace Saltgate.Tests.RealLocks;

/// <summary>Against the kept results of the studies in examples/real-locks.</summary>
public class CalibrationTests
{
    private static readonly List<Observation> Fit = Table("fit"), Check = Table("check"), Doors = Table("doors");

    [Fact]
    public void The_coefficients_are_those_of_the_fit() =>
        Assert.All(
            Calibration.Of(Fit, Check, Doors).Coefficients.Named().Zip(ExchangeCoefficients.Fitted.Named()),
            pair => Assert.Equal(pair.First.Value, pair.Second.Value, 0.01 * pair.First.Value));

    [Fact]
    public void The_fit_finds_the_coefficients_of_made_up_runs()
    {
        var truth = ExchangeCoefficients.Of(
            [.. ExchangeCoefficients.Fitted.Named().Select((each, index) => each.Value * (index % 2 == 0 ? 1.15 : 0.85))]);
        List<Observation> runs = [.. Fit.Select(each => each with
        {
            Effectiveness = each.Effectiveness + each.Error(truth),
            KeptOut = each.KeptOut + each.ShareError(truth),
        })];
        Assert.All(
            Calibration.Of(runs, [], []).Coefficients.Named().Zip(truth.Named()),
            pair => Assert.Equal(pair.Second.Value, pair.First.Value, 1e-3 * pair.Second.Value));
    }

    [Fact]
    public void The_band_is_that_of_openings_that_were_held_out()
    {
        Errors errors = Errors.Of(Check, ExchangeCoefficients.Fitted);
        Assert.True(errors.KeptOut!.Values >= 25);
        Assert.Empty(Check.Select(each => each.Opening).Intersect(Fit.Select(each => each.Opening)));
        Assert.InRange(errors.KeptOut.Rms, 0, 0.03);
        Assert.InRange(errors.BandScale!.Value, ErrorBand.Scale - 0.001, ErrorBand.Scale);
        Assert.InRange(2 * errors.WithoutAir!.Rms, ErrorBand.WithoutAir - 0.01, ErrorBand.WithoutAir);
    }

    [Fact]
    public void That_band_also_holds_nine_in_ten_of_the_fitted_openings_which_did_not_size_it()
    {
        Errors errors = Errors.Of(Fit, ExchangeCoefficients.Fitted);
        Assert.InRange(errors.InsideBand, 0.9 * errors.KeptOut!.Values, errors.KeptOut.Values);
    }

    [Theory]
    [InlineData("sea", 0.1)]
    [InlineData("sea", 0.45)]
    [InlineData("lake", 1.5)]
    public void Calibrate_judges_the_door_that_the_lock_cycle_has(string door, double air)
    {
        var parameters = new LockParameters
        {
            LockLength = 148,
            LockWidth = 14,
            LockBottom = -4.4,
            SalinityLake = 5,
            SalinitySea = 25,
            SalinityLock = door == "sea" ? 5 : 25,
            AirFlowLake = air,
            AirFlowSea = air,
        };
        Transports opening = new LockChamber(parameters).Step(door == "sea" ? Routine.OpenSeaDoor : Routine.OpenLakeDoor, 600, parameters);
        Observation end = Doors.Last(each => each.Run == FormattableString.Invariant($"{door}-{air}"));
        double judged = Calibration.DoorVolume(end.Opening, ExchangeCoefficients.Fitted, end.Time) * 14 * 4.4 * 4.4 * (25 - 5);

        // libzsf's Δρ = 0.8 ΔS makes its open door 3 % faster than the equation of state's.
        Assert.InRange(-(opening.MassTransportLake + opening.MassTransportSea) / judged, 1, 1.04);
    }

    private static List<Observation> Table(string name) => Observation.Read(Checkout.PathOf($"examples/real-locks/{name}.csv"));
}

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
        var truth = new ExchangeCoefficients(0.75, 0.4, 0.5, 0.8, 0.02, 0.6, 6);
        List<Observation> runs = [.. Fit.Select(each => each with { Effectiveness = each.Effectiveness + each.Error(truth) })];
        Assert.All(
            Calibration.Of(runs, [], []).Coefficients.Named().Zip(truth.Named()),
            pair => Assert.Equal(pair.Second.Value, pair.First.Value, 1e-3 * pair.Second.Value));
    }

    [Fact]
    public void The_band_is_the_worst_error_on_runs_that_were_held_out()
    {
        Errors errors = Errors.Of(Check, ExchangeCoefficients.Fitted);
        Assert.True(errors.Runs >= 10);
        Assert.Empty(Check.Select(each => each.Opening).Intersect(Fit.Select(each => each.Opening)));
        Assert.InRange(errors.Settled!.Rms, 0, 0.05);
        Assert.InRange(errors.AtEnd!.Worst, 0, 0.1);
        Assert.InRange(errors.Settled.Worst, CheckedRanges.EffectivenessError - 0.01, CheckedRanges.EffectivenessError);
        Assert.InRange(errors.Early!.Worst, CheckedRanges.EarlyEffectivenessError - 0.01, CheckedRanges.EarlyEffectivenessError);
    }

    [Theory]
    [InlineData("sea", 0.1)]
    [InlineData("sea", 0.45)]
    [InlineData("sea", 1.5)]
    [InlineData("lake", 0.1, CheckedRanges.SaltError)] // 16 %, which misses the aim
    [InlineData("lake", 0.45)]
    [InlineData("lake", 1.5)]
    public void A_door_passes_the_salt_of_the_simulation(string door, double air, double tolerance = 0.15)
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
        double simulated = end.Volume * 14 * 4.4 * 4.4 * (25 - 5);
        Assert.Equal(1, -(opening.MassTransportLake + opening.MassTransportSea) / simulated, tolerance);
    }

    [Fact]
    public void The_band_on_a_doors_salt_holds_every_simulated_door() =>
        Assert.All(
            Calibration.Of(Fit, [], Doors).Doors, door => Assert.Equal(1, 1 / (1 + door.SaltError), CheckedRanges.SaltError));

    private static List<Observation> Table(string name) => Observation.Read(Checkout.PathOf($"examples/real-locks/{name}.csv"));
}

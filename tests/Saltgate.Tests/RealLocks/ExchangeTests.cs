using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.RealLocks;

namespace Saltgate.Tests.RealLocks;

public class ExchangeTests
{
    private const double Endless = double.PositiveInfinity;

    private static readonly double[] Times = [1, 2, 5, 10, 20, 50, 100, 1000];

    [Theory]
    [InlineData(0)]
    [InlineData(1e-6)]
    public void Without_air_nothing_is_kept_out_and_the_lock_is_near_the_papers_open_one(double froude)
    {
        Prediction prediction = new LockModel().Predict(new(froude, scaledLength: 20));
        Assert.All(prediction.Series.Skip(1), point => Assert.Equal(0, point.KeptOut!.Value, 1e-9));
        Assert.Equal(0, prediction.AtWall!.Effectiveness!.Value, 0.05);
        Assert.Equal(0, prediction.Steady.Effectiveness, 1e-9);
        Assert.Equal(froude == 0 ? Regime.Open : Regime.Breakthrough, prediction.Regime);
    }

    [Fact]
    public void The_share_kept_out_is_smooth_through_the_change_of_regime()
    {
        const double Step = 0.002;
        foreach (double slip in new[] { 0.15, 0.4, 1.1 })
        {
            double[] shares = [.. Enumerable.Range(0, 700).Select(n => KeptOut(new(n * Step, 1.015, slip, 30, Endless)))];

            // A corner like that of max(0, 1 − h) would turn the slope by 3 in one step.
            Assert.All(Enumerable.Range(1, 698), n => Assert.InRange((shares[n + 1] - 2 * shares[n] + shares[n - 1]) / Step, -0.1, 0.1));
        }
    }

    [Fact]
    public void Late_air_and_a_far_screen_keep_out_less_and_air_that_never_starts_nothing()
    {
        var plain = new ScaledOpening(0.8, 1.015, 0.25, 30, Endless);
        double[] late = [.. new[] { 70, 40, 15, 0 }.Select(delay => KeptOut(plain with { Delay = delay }))];
        double[] far = [.. new[] { -7, -3, -1, 0 }.Select(position => KeptOut(plain with { Position = position }))];
        Assert.Equal(late.Order(), late);
        Assert.Equal(far.Order(), far);
        Assert.Equal(0, late[0], 0.01);
    }

    [Fact]
    public void Flushing_at_Benjamins_limit_stops_the_free_current()
    {
        var exchange = new ScreenedExchange(new(0.8, 1.015, 0.25, 30, Endless) { Flushing = 0.5 });
        Assert.Equal(0, exchange.Free.Volume(70));
        Assert.Null(exchange.KeptOut(70));
        Assert.InRange(exchange.Volume(70), 0, 1e-3);
    }

    [Theory]
    [InlineData(1.07, 20)]
    [InlineData(1.5, 2)]
    [InlineData(2.5, 1)]
    [InlineData(3.79, 1)]
    public void In_the_papers_range_it_is_the_papers_model_once_the_first_rush_is_over(double froude, double from)
    {
        var request = new PredictionRequest(froude) { ScaledTimes = [.. Times.Where(time => time >= from)] };
        Prediction own = new LockModel().Predict(request), paper = new PaperModel().Predict(request);
        Assert.Equal(paper.Steady.Effectiveness, own.Steady.Effectiveness, 1e-3);
        Assert.All(own.Series.Zip(paper.Series), pair =>
        {
            Assert.Equal(pair.Second.Effectiveness!.Value, pair.First.Effectiveness!.Value, 0.03);
            Assert.Equal(pair.Second.FreshCell, pair.First.FreshCell, 1e-3);
        });
    }

    [Theory]
    [InlineData(0, 10, 30, 7.5)]
    [InlineData(1.5, Endless, 7, 7)]
    [InlineData(1, 10, 10, 5)]
    [InlineData(3, 30, 10, 7.5)]
    public void In_the_end_both_sides_are_equally_salt(double froude, double fresh, double salt, double volume) =>
        Assert.Equal(volume, new ScreenedExchange(new(froude, 1.02, 0.3, fresh, salt)).Volume(1e8), 1e-6);

    [Fact]
    public void A_chamber_fills_steadily_and_never_overflows()
    {
        var random = new Random(1);
        for (int index = 0; index < 2000; index++)
        {
            double froude = 6 * random.NextDouble(), slip = 4 * random.NextDouble(), length = 0.5 + 100 * random.NextDouble();
            var exchange = new ScreenedExchange(
                new(froude, 1.02, slip, index % 2 == 0 ? length : Endless, index % 2 == 0 ? Endless : length));
            double[] volumes = [0, .. Times.Select(exchange.Volume), length];
            Assert.Equal(volumes.Order(), volumes);
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(Chamber.Fresh)]
    [InlineData(Chamber.Salt)]
    public void Every_salt_fraction_is_a_fraction(Chamber? chamber)
    {
        var random = new Random(1);
        for (int index = 0; index < 40; index++)
        {
            var request = new PredictionRequest(6 * Math.Pow(random.NextDouble(), 3), 1.02, 1 + 100 * random.NextDouble());
            request = request with { ScaledTimes = [0, .. Times], Chamber = chamber };
            foreach (PredictedPoint point in new LockModel().Predict(request).Series)
                Assert.True(point is { FreshCell: >= 0 and <= 1, Curtain: >= 0 and <= 1, SaltCell: >= 0 and <= 1 }, $"{request}: {point}");
        }
    }

    [Fact]
    public void The_needed_lock_just_meets_its_target()
    {
        NeededLock needed = new LockModel().Predict(new(1.2) { TargetEffectiveness = 0.78 }).Needed!;
        Assert.Equal(0.78, new LockModel().Predict(new(1.2, scaledLength: needed.ScaledLength)).AtWall!.Effectiveness!.Value, 1e-5);
        Assert.Contains("No length", new LockModel().Predict(new(0.4) { TargetEffectiveness = 0.78 }).Warnings[^1]);
    }

    [Theory]
    [InlineData(4.5, 1.02, 20, 10, "Froude number")]
    [InlineData(1, 1.2, 20, 10, "density ratio")]
    [InlineData(1, 1.02, 4, 1, "shorter side")]
    [InlineData(1, 1.02, 2000, 1000, "scaled time")]
    [InlineData(1, 1.02, 12, 150, "reaches the far wall")]
    public void An_answer_outside_the_checked_range_says_so(double froude, double densityRatio, double length, double time, string text) =>
        Assert.Contains(
            new LockModel().Predict(new(froude, densityRatio, length) { ScaledTimes = [time] }).Warnings,
            warning => warning.Contains(text));

    [Fact]
    public void A_bubble_rises_as_its_drag_law_says()
    {
        var water = new Water(999, 999);
        Assert.Equal(0.2026, water.DragOn(0.002, DragLaw.SchillerNaumann).TerminalSlip, 1e-4);

        // Mendelson's wave speed, √(2σ/ρd + gd/2), is what Tomiyama's law comes to for large bubbles.
        Assert.Equal(Math.Sqrt(2 * 0.0734 / (999 * 0.006) + 9.81 * 0.003), water.DragOn(0.006, DragLaw.Tomiyama).TerminalSlip, 2e-4);
    }

    private static double KeptOut(ScaledOpening opening) => new ScreenedExchange(opening).KeptOut(70)!.Value;
}

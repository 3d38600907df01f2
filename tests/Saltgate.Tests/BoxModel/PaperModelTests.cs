using System.Globalization;
using Saltgate.BoxModel;
using Saltgate.Cases;

namespace Saltgate.Tests.BoxModel;

public class PaperModelTests
{
    private static readonly LockCase Tank = new(new(2, 0.2, 0.15), new(999, 1024), new(0.0005));

    // SciPy's integration to 1e-12: Fr, σ, t̃, curtain, fresh cell, salt cell, E, steady fresh cell, steady E, L̃, wall time.
    [Theory]
    [InlineData("0.91, 1.003, 10, 0.592694858, 0.280719035, 0.801116559, 0.713613732, 0.402483726, 0.84228868, 20, 67.7884239")]
    [InlineData("4, 1.04, 1, 0.493990579, 0.0926426864, 0.913957949, -0.907736897, 0.575509061, 0.730338698, 20, 43.705605")]
    public void An_independent_integration_is_matched(string line)
    {
        double[] row = [.. line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        Prediction prediction = Predict(new(row[0], row[1], row[9]) { ScaledTimes = [row[2]] });
        PredictedPoint point = Assert.Single(prediction.Series);
        double[] found =
        [
            point.Curtain, point.FreshCell, point.SaltCell, point.Effectiveness!.Value,
            prediction.Steady.FreshCell, prediction.Steady.Effectiveness, row[9], prediction.ScaledWallTime!.Value,
        ];
        Assert.All(found, (value, i) => Assert.Equal(row[3 + i], value, 1e-6));
    }

    [SkippableFact]
    public void Every_row_of_the_reference_is_matched()
    {
        string[] rows = File.ReadAllLines(Checkout.Reference("box-model.csv"))[1..];
        Assert.NotEmpty(rows);
        Assert.All(rows, An_independent_integration_is_matched);
    }

    [Fact]
    public void Salt_fractions_stay_ordered_and_tend_to_the_steady_state() => Assert.All(RandomBoxes(), boxes =>
    {
        var transient = new Transient(boxes);
        for (double time = 1e-6; time < 1e9; time *= 2)
        {
            BoxState state = transient.AdvanceTo(time);
            double[] fractions = [0, state.FreshCell, state.Curtain, state.SaltCell, 1];
            Assert.Equal(fractions.Order(), fractions);
        }
        SteadyState steady = boxes.Steady();
        Assert.Equal(
            0, (boxes.Rate(new(steady.Curtain - 0.5, steady.FreshCell, 1 - steady.SaltCell, 0, 0)) with { Escaped = 0, Travel = 0 }).Norm,
            1e-12);
        Assert.Equal(steady.FreshCell, transient.State.FreshCell, 1e-9);
        Assert.Equal(steady.Effectiveness, boxes.Effectiveness(transient.State, transient.Time), 1e-6);
    });

    [Fact]
    public void The_closed_form_is_the_transient_without_currents() => Assert.All(RandomBoxes(), boxes =>
    {
        var closedForm = new ShortTime(boxes);
        var transient = new Transient(boxes with { FreshCurrent = 1e-12, SaltCurrent = 1e-12 });
        foreach (double time in new[] { 0.1, 1, 10 })
            Assert.Equal(0, (closedForm.At(time) + -1 * transient.AdvanceTo(time)).Norm, 1e-7);
        double early = closedForm.CurtainTime / 100;
        Assert.Equal(1, closedForm.At(early).FreshGain / new Transient(boxes).AdvanceTo(early).FreshGain, 0.01);
    });

    [Fact]
    public void The_first_instant_has_the_effectiveness_of_the_first_flux() => Assert.Equal(
        1 - 3 * (0.23 + 0.275) / 4 / 0.51, Predict(new(1.5) { ScaledTimes = [1e-30] }).Series[0].Effectiveness!.Value, 1e-9);

    [Fact]
    public void The_short_time_scales_are_as_in_section_6()
    {
        ShortTimeLimit limit = Predict(new(2.5)).ShortTime!;
        Assert.Equal(1, limit.Tau1 / (1.8 / 2.5), 0.1);
        Assert.Equal(1, limit.Tau2 / (3.6 * limit.MixingTime!.Value), 0.1);
        Assert.InRange(limit.SaltCellHoldsUntil!.Value / limit.MixingTime.Value, 1, 5);
        PredictedPoint edge = Predict(new(2.5) { ScaledTimes = [limit.SaltCellHoldsUntil.Value] }).Series[0];
        Assert.Equal(1.1, (1 - edge.ShortTime!.SaltCell) / (1 - edge.SaltCell), 1e-6);
    }

    [Fact]
    public void The_linearised_state_uses_gamma_and_kappa() =>
        Assert.Equal(0.413, Predict(new(0.91, 1.02)).LinearisedSteady!.FreshCell, 5e-4);

    [Fact]
    public void The_length_needed_gives_the_target_at_its_wall()
    {
        NeededLock needed = Predict(new(1.5) { TargetEffectiveness = 0.75 }).Needed!;
        Assert.Equal(0.75, Predict(new(1.5, scaledLength: needed.ScaledLength)).AtWall!.Effectiveness!.Value, 1e-7);
        Prediction beyond = Predict(new(1.5) { TargetEffectiveness = 0.8 });
        Assert.Null(beyond.Needed);
        Assert.Contains("No length", Assert.Single(beyond.Warnings));
    }

    [Fact]
    public void The_band_holds_95_percent_of_models_drawn_from_the_intervals()
    {
        var random = new Random(5);
        Estimate Draw(Estimate fit) => new(MathNet.Numerics.Distributions.Normal.Sample(random, fit.Value, fit.Margin / 1.96), 0);
        LinearFit DrawLine(LinearFit fit) => new(Draw(fit.Slope), Draw(fit.Intercept));
        BoxCoefficients paper = BoxCoefficients.Paper;
        Interval band = Predict(new(1.5) { ScaledTimes = [10] }).Series[0].Band!;
        int inside = Enumerable.Range(0, 2000).Count(_ =>
        {
            var drawn = new BoxCoefficients
            {
                FreshCellLength = DrawLine(paper.FreshCellLength),
                SaltCellLength = DrawLine(paper.SaltCellLength),
                FreshEntrainment = DrawLine(paper.FreshEntrainment),
                SaltEntrainment = DrawLine(paper.SaltEntrainment),
                FreshCurrent = Draw(paper.FreshCurrent),
                SaltCurrent = Draw(paper.SaltCurrent),
                DischargeCoefficient = Draw(paper.DischargeCoefficient),
            };
            var boxes = new Boxes(drawn, 1.5, 1.02);
            double effectiveness = boxes.Effectiveness(new Transient(boxes).AdvanceTo(10), 10);
            return effectiveness >= band.Low && effectiveness <= band.High;
        });
        Assert.Equal(0.95, inside / 2000.0, 0.02);
    }

    [Fact]
    public void A_case_is_its_numbers_with_units()
    {
        Prediction real = Predict(new(Tank) { Times = [20, 0, 10, 10] });
        double timeScale = Math.Sqrt(0.15 / (9.81 * 25 / 999));
        Prediction bare = Predict(new(Tank.Froude, 1024.0 / 999, 2 / 0.15) { ScaledTimes = [20 / timeScale] });
        Assert.Equal([0, 10, 20], real.Series.Select(point => point.Time!.Value));
        Assert.Null(real.Series[0].Effectiveness);
        double effectiveness = bare.Series[0].Effectiveness!.Value, openVolume = 0.51 / 3 * 0.2 * 0.15 * 0.15 * 20 / timeScale;
        Assert.Equal(effectiveness, real.Series[2].Effectiveness!.Value, 1e-7);
        Assert.Equal((1 - effectiveness) * openVolume, real.Series[2].InfiltratedVolume!.Value, 1e-9);
        Assert.Equal(bare.ScaledWallTime!.Value * timeScale, real.WallTime!.Value, 1e-6);
        Assert.Empty(real.Warnings);
    }

    [Fact]
    public void Each_range_that_is_left_is_named()
    {
        LockCase real = new LockCase(new(900, 50, 15), new(999, 1000), new(0) { BubbleDiameter = 0.004 }).WithFroude(0.6);
        Prediction prediction = Predict(new(real) { Times = [1e6] });
        Assert.Equal(Regime.Breakthrough, prediction.Regime);
        Assert.All(
            ["breaks through", "Fr is 0.6", "σ is", "L/H is 60", "W/H is", "q̂ is", "depth is 15 m", "bubble", "end wall"],
            fragment => Assert.Single(prediction.Warnings, warning => warning.Contains(fragment, StringComparison.Ordinal)));
        Assert.Contains("Re_g", Assert.Single(Predict(new(Tank with { Water = Tank.Water with { Viscosity = 1e-5 } })).Warnings));
    }

    [Theory]
    [InlineData(0, 20, "without air")]
    [InlineData(0.38, 20, "fresh cell has no length")]
    [InlineData(2, 5, "fresh cell takes 2.97 depths")]
    [InlineData(2, 6.2, "salt cell takes 3.3 depths")]
    [InlineData(double.NaN, 20, "out of range")]
    public void Where_the_model_has_no_meaning_it_says_why(double froude, double length, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Predict(new(froude, scaledLength: length))).Message);

    [Theory]
    [InlineData(0.385, 1e9)]
    [InlineData(100, 10.3)]
    public void The_edges_of_its_meaning_give_finite_answers(double froude, double length) => Assert.All(
        Predict(new(froude, 1.5, length)).Series.Skip(1),
        point => Assert.True(point.Band!.Low < point.Effectiveness && point.Effectiveness < point.Band.High));

    [Fact]
    public void The_maps_agree_with_single_predictions()
    {
        MapColumn[] columns = EffectivenessMaps.Compute(BoxCoefficients.Paper, 1.02, [0.3, 2], [1, 10], [6, 20], [0.7, 0.9]).Columns;
        Prediction single = Predict(new(2, 1.02, 20) { ScaledTimes = [1, 10], TargetEffectiveness = 0.7 });
        Assert.All(columns[0].OverTime, value => Assert.True(double.IsNaN(value)));
        Assert.Equal(single.Series.Select(point => point.Effectiveness!.Value), columns[1].OverTime);
        Assert.Equal([double.NaN, single.ScaledWallTime!.Value], columns[1].WallTime);
        Assert.Equal(single.AtWall!.Effectiveness!.Value, columns[1].AtWall[1], 1e-8);
        Assert.Equal([single.Needed!.ScaledLength, double.NaN], columns[1].NeededLength);
    }

    [Fact]
    public void Coefficients_are_written_and_read_to_the_same_bits()
    {
        var random = new Random(6);
        Estimate Any() => new(0.01 + random.NextDouble(), random.NextDouble());
        LinearFit Line() => new(Any(), Any(), -random.NextDouble());
        Interval Range() => new(random.NextDouble(), 1 + random.NextDouble());
        var own = new BoxCoefficients
        {
            Source = "my \"sweep\"",
            FreshCellLength = Line(),
            SaltCellLength = Line(),
            FreshEntrainment = Line(),
            SaltEntrainment = Line(),
            CellVelocity = Line(),
            FreshCurrent = Any(),
            SaltCurrent = Any(),
            LinearFreshCurrent = Any(),
            LinearSaltCurrent = Any(),
            DischargeCoefficient = Any(),
            CurtainLength = 0.6,
            Ranges = new()
            {
                Froude = Range(),
                DensityRatio = Range(),
                ScaledLength = Range(),
                ScaledWidth = Range(),
                ScaledAirFlow = Range(),
                Depth = Range(),
                BubbleDiameter = Range(),
                LeastReynolds = 5000,
            },
        };
        Assert.Equal(own, CoefficientFile.Parse(CoefficientFile.ToToml(own)));
    }

    [Theory]
    [InlineData("", "format_version: This key is missing")]
    [InlineData("format_version = 2", "newer Saltgate")]
    [InlineData("format_version = 1\nfresh_curent = 0.1", "line 2: fresh_curent: Unknown key. Did you mean fresh_current?")]
    [InlineData("format_version = 1\nfresh_current = { value = -1 }", "fresh_current.value: -1 is out of range")]
    [InlineData("format_version = 1\nranges.froude = [3, 1]", "least and its greatest")]
    public void A_bad_coefficient_file_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => CoefficientFile.Parse(text)).Message);

    private static Prediction Predict(PredictionRequest request) => new PaperModel().Predict(request);

    private static List<Boxes> RandomBoxes()
    {
        var random = new Random(7);
        return [.. Enumerable.Range(0, 40)
            .Select(_ => new Boxes(BoxCoefficients.Paper, 0.4 * Math.Pow(25, random.NextDouble()), 1 + random.NextDouble() / 10))];
    }
}

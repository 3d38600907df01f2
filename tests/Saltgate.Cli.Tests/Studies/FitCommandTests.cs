using System.Text.Json;
using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Flow.Records;

namespace Saltgate.Cli.Tests.Studies;

public sealed class FitCommandTests : IDisposable
{
    private static readonly BoxCoefficients Truth = new()
    {
        FreshCellLength = Line(7.5, -2),
        SaltCellLength = Line(5, 0.25),
        FreshEntrainment = Line(0.25, -0.1),
        SaltEntrainment = Line(0.15, 0.05),
        CellVelocity = Line(0.12, 0.2),
        FreshCurrent = new(0.14, 0),
        SaltCurrent = new(0.22, 0),
        LinearFreshCurrent = new(0.08, 0),
        LinearSaltCurrent = new(0.11, 0),
        DischargeCoefficient = new(0.56, 0),
    };

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Known_coefficients_are_recovered_and_predict_takes_them()
    {
        MadeUpStudy study = Campaign(Truth);
        study.Add("open-1", 0, 1010);
        study.Add("open-2", 0, 1030);
        JsonElement fit = Fit("--json").Json();

        BoxCoefficients found = CoefficientFile.Read(scratch["coefficients.toml"]);
        Assert.All(Numbers(Truth).Zip(Numbers(found)), pair => Assert.Equal(pair.First, pair.Second, 1e-4));
        Assert.Equal(2.8, found.Ranges.Froude.High, 1e-9);
        Assert.Empty(fit.GetProperty("warnings").EnumerateArray());
        Assert.Equal(0, fit.GetProperty("refitted_model_error").GetProperty("rms").GetDouble(), 1e-4);
        Assert.Equal(0.14 / 0.105 - 1, Relation(fit, "fresh_current").GetProperty("deviation").GetDouble(), 1e-3);
        Assert.Equal(0.6 / 0.49 - 1, Relation(fit, "fresh_entrainment").GetProperty("deviation").GetDouble(), 1e-9);

        JsonElement prediction = CommandRun.Of(
            "predict", "--froude", "2", "--scaled-times", "5", "--coefficients", scratch["coefficients.toml"], "--json").Json();
        Assert.Equal(0.4, prediction.GetProperty("diagnostics").GetProperty("fresh_entrainment").GetDouble(), 1e-9);
    }

    [Fact]
    public void The_papers_model_gives_its_mixing_times_and_an_offset_in_e_is_the_error()
    {
        Campaign(BoxCoefficients.Paper, run => run with
        {
            Series = [.. run.Series.Select(point =>
                point with { Effectiveness = point.Effectiveness - (point.ScaledTime < 10 ? 0.5 : 0.03) })],
        });
        JsonElement fit = Fit("--json").Json();

        Assert.Equal(0.03, fit.GetProperty("paper_model_error").GetProperty("rms").GetDouble(), 1e-6);
        Assert.Equal(-0.03, fit.GetProperty("paper_model_error").GetProperty("mean").GetDouble(), 1e-6);
        Assert.InRange(Relation(fit, "curtain_time").GetProperty("deviation").GetDouble(), -0.05, 0.05);
        Assert.InRange(Relation(fit, "cell_time").GetProperty("deviation").GetDouble(), -0.05, 0.05);
        Assert.Contains("discharge_coefficient as published", CoefficientFile.Read(scratch["coefficients.toml"]).Source);
    }

    [Fact]
    public void Coefficients_that_do_worse_than_the_papers_are_said_to()
    {
        // E is the paper's model's own, but the cells are measured half as long again.
        Campaign(BoxCoefficients.Paper, run => run with
        {
            Diagnostics = run.Diagnostics with { FreshCellLength = 1.5 * run.Diagnostics.FreshCellLength },
        });
        Assert.Matches(@"worse than the paper's.*against\s+0\.000", Fit().Succeeded().Error.ReplaceLineEndings(" "));
    }

    [Fact]
    public void The_plain_reading_is_fitted_beside_ours_and_sets_no_coefficient()
    {
        Campaign(BoxCoefficients.Paper, run => run with
        {
            Diagnostics = run.Diagnostics with { PlainSaltCellLength = 0.8 * run.Diagnostics.SaltCellLength },
        });
        Assert.Equal(-0.2, Relation(Fit("--json").Json(), "plain_salt_cell_length").GetProperty("deviation").GetDouble(), 1e-9);
        Assert.Equal(5.7, CoefficientFile.Read(scratch["coefficients.toml"]).SaltCellLength.Slope.Value, 1e-9);
    }

    [Fact]
    public void Runs_outside_the_papers_selection_do_not_move_the_fit()
    {
        Campaign(Truth);
        var others = new MadeUpStudy(scratch.Path, BoxCoefficients.Paper);
        others.Add("weak", 1);
        others.Add("little-air", 1.2, 1005);
        others.Add("brine", 1.5, 1060);
        others.Add("short", 1.5, length: 1.6);
        others.Add("broken-through", 1.1, change: run => run with { Regime = Regime.Breakthrough });
        others.Add("stopped", 2, change: run => run with { Status = RunStatus.Interrupted });
        others.Add("damaged", 2);
        scratch.Write("damaged/summary.json", "{");

        CommandRun fit = Fit().Succeeded();
        Assert.Equal(0.25, CoefficientFile.Read(scratch["coefficients.toml"]).FreshEntrainment.Slope.Value, 1e-9);
        Assert.All(["stopped is left out", "damaged is left out"], warning => Assert.Contains(warning, fit.Error));
        Assert.Equal(8, Relation(Fit("--any-range", "--json").Json(), "fresh_entrainment").GetProperty("samples").GetArrayLength());
    }

    [Fact]
    public void The_report_draws_the_papers_figures_and_keeps_names_as_text()
    {
        Campaign(Truth).Add("a&b'", 0.8, change: run => run with { Regime = Regime.Breakthrough });
        Fit("--out", scratch["fit"]).Succeeded();

        string page = File.ReadAllText(scratch["fit/fit.html"]);
        Assert.Contains(">a&amp;b&#39;</td>", page);
        Assert.All(
            ["effectiveness-froude", "model-simulation", "fresh-cell-collapse", "fresh-cell-length", "linear-salt-current"],
            figure => Assert.Contains($"<figure id=\"{figure}\"", page));
        Assert.False(File.Exists(scratch["coefficients.toml"]));
    }

    [Fact]
    public void A_folder_with_nothing_to_fit_is_refused()
    {
        CommandRun.Of("fit", scratch["absent"]).Refused("is not a folder");
        Fit("--out", "").Refused("name is empty");
        Fit().Refused("holds no finished runs");
        new MadeUpStudy(scratch.Path, Truth).Add("weak", 1);
        Fit().Refused("nothing to fit", "Fr is below 1.07");
        Assert.Empty(Directory.GetFiles(scratch.Path));
    }

    private static LinearFit Line(double slope, double intercept) => new(new(slope, 0), new(intercept, 0));

    private static IEnumerable<double> Numbers(BoxCoefficients all) =>
        new[] { all.FreshCellLength, all.SaltCellLength, all.FreshEntrainment, all.SaltEntrainment, all.CellVelocity }
            .SelectMany(line => new[] { line.Slope, line.Intercept })
            .Concat([all.FreshCurrent, all.SaltCurrent, all.LinearFreshCurrent, all.LinearSaltCurrent, all.DischargeCoefficient])
            .Select(estimate => estimate.Value);

    private static JsonElement Relation(JsonElement fit, string key) =>
        fit.GetProperty("relations").EnumerateArray().Single(relation => relation.GetProperty("key").GetString() == key);

    private MadeUpStudy Campaign(BoxCoefficients truth, Func<RunSummary, RunSummary>? change = null)
    {
        var study = new MadeUpStudy(scratch.Path, truth);
        foreach ((double froude, double density) in new[] { (1.07, 1038.0), (1.5, 1020), (2.1, 1010), (2.8, 1005) })
            study.Add($"density-{density}", froude, density, change: change);
        return study;
    }

    private CommandRun Fit(params string[] options) => CommandRun.Of(["fit", scratch.Path, .. options]);
}

using System.Net;
using System.Text.RegularExpressions;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Flow.Runs;
using Saltgate.Output;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Runs;
using SkiaSharp;

namespace Saltgate.Reports.Tests.Runs;

public sealed partial class RunReportTests : IDisposable
{
    private const string All = "boxes effectiveness fronts mean-flow salt-field salt-let-in salt-moments";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_answer_comes_first_and_the_model_stands_beside_the_run()
    {
        RunSummary summary = TinyRun.Curtain.Summary;
        string text = Report(TinyRun.Curtain, All);
        Assert.Contains($"0.1 m deep The curtain kept out {Format.Percent(summary.Effectiveness)} of the salt", text);
        Assert.Contains("Dashed lines are the lock model", text);
        Assert.DoesNotContain("outside the range", text);
        Assert.Contains($"{Format.Fixed(summary.Diagnostics.SaltEntrainment, 3)} 0.275", text);
        Assert.NotEmpty(summary.Warnings);
        Assert.All(summary.Warnings, warning => Assert.Contains(warning, text));
    }

    [Fact]
    public void Without_air_there_is_no_curtain_to_judge_and_its_old_figures_go()
    {
        Report(TinyRun.Curtain, All);
        string own = scratch.Write("figures/my-notes.txt", "mine");
        string text = Report(TinyRun.Of(TinyRun.Case.WithFroude(0)), "fronts mean-flow salt-field salt-let-in salt-moments");
        Assert.Contains("Without a curtain,", text);
        Assert.Contains("Discharge coefficient", text);
        Assert.DoesNotContain("box model", text);
        Assert.True(File.Exists(own));
    }

    [Fact]
    public void With_equal_densities_time_is_in_seconds()
    {
        StoredRun run = TinyRun.Of(TinyRun.Case with { Water = new Water(1000, 1000) });
        string text = Report(run, $"boxes fronts {(run.MeanFlow is null ? "" : "mean-flow ")}salt-field salt-let-in salt-moments");
        Assert.Contains("Time (s)", text);
        Assert.DoesNotContain("t̃", text);
    }

    [Fact]
    public void A_stretched_two_dimensional_run_has_one_view()
    {
        LockCase flat = TinyRun.Case with { Run = TinyRun.Case.Run with { StripWidth = 0.02, MaxCellLength = 0.06 } };
        string text = Report(TinyRun.Of(flat), All);
        Assert.Contains("Two-dimensional", text);
        Assert.Contains("Longest cell", text);
        Assert.DoesNotContain("Centre plane", text);
    }

    [Fact]
    public void The_papers_model_is_drawn_within_the_ranges_of_its_fits_and_none_for_what_no_model_has()
    {
        LockCase tank = new LockCase(new LockGeometry(2, 0.2, 0.15), new Water(999, 1024), new Curtain(0)).WithFroude(1.5);
        Assert.Equal("Box model", ModelCurves.For(tank, 10).Name);
        Assert.Equal("Lock model", ModelCurves.For(tank.WithFroude(0.5), 10).Name);
        Assert.Equal(
            [null, ModelCurves.LockModelAt(tank, [4])[0]!.InfiltratedVolume],
            ModelCurves.LockModelAt(tank with { DoorOpeningTime = 2 }, [0.5, 5]).Select(point => point?.InfiltratedVolume));
        Assert.Equal("Lock model", ModelCurves.For(tank with { FlushingDischarge = 1e-4 }, 10).Name);
        ModelCurves none = ModelCurves.For(tank with { OtherCurtains = [tank.Curtain] }, 10);
        Assert.Equal((0, "No fast model is drawn, since none has further curtains (curtains)."), (none.Series.Count, none.Note));
    }

    [Fact]
    public void A_real_lock_is_judged_against_itself_without_air()
    {
        var real = new LockCase(new LockGeometry(80, 2, 4), new Water(1000, 1020), new Curtain(0.06) { BubbleDiameter = 0.004 })
        {
            Run = new RunSettings { CellSize = 1, SpinUp = 5, Duration = 200 },
        };
        StoredRun run = new Simulation(real) { Threads = 1, Baseline = true }.RunWithFields();
        string text = Report(run, "boxes fronts kept-out mean-flow salt-field salt-let-in salt-moments");
        Assert.Contains($"deep The curtain kept out {Format.Percent(run.Summary.KeptOut)} of the salt that enters without air.", text);
        Assert.Contains("which expects", text);
        Assert.All(["Effectiveness", "paper", "t̃"], word => Assert.DoesNotContain(word, text.Split("Diagnostics")[0]));
    }

    [Fact]
    public void The_solids_and_each_curtain_are_drawn_where_they_lie()
    {
        StoredRun run = TinyRun.Of(TinyRun.Case with
        {
            Lock = TinyRun.Case.Lock with { Sections = [new(-0.2, -0.1) { Floor = 0.04 }, new(0.2, 0.5) { Floor = -0.04, Width = 0.08 }] },
            Curtain = TinyRun.Case.Curtain with { Position = 0.3 },
            Run = TinyRun.Case.Run with { Duration = 0.5 },
        });
        string text = Report(run, "boxes effectiveness fronts plan salt-field salt-let-in salt-moments");
        Assert.Contains("Section from 0.2 to 0.5 m Floor at -0.04 m, 0.08 m wide", text);

        var section = Section.Whole(run);
        var drawing = new ChartDrawing(new Chart(section.Along, section.Up));
        using SKBitmap picture = drawing.Overlay(section.Structure).Bitmap(zoom: 1);
        SKRect area = drawing.Area;
        SKColor At(double x, double y) =>
            picture.GetPixel((int)(area.MidX + x * area.Width), (int)(area.Top + (0.1 - y) / 0.14 * area.Height));
        var solid = SKColor.Parse(Palette.Solid);
        Assert.Equal([solid, solid, SKColor.Parse(Palette.Red)], [At(-0.15, 0.035), At(0.1, -0.005), At(0.3, -0.0395)]);
        Assert.DoesNotContain(solid, new[] { At(-0.15, 0.045), At(0.1, 0.005), At(0.4, -0.035) });
    }

    [Theory]
    [InlineData(0, "")]
    [InlineData(1, "salt-field")]
    [InlineData(2, "boxes effectiveness fronts salt-field salt-let-in salt-moments")]
    public void An_interrupted_run_shows_what_it_has(int frames, string figures) => Assert.Contains(
        "deep The run was interrupted.", Report(TinyRun.Ended(RunStatus.Interrupted, TinyRun.Curtain.Frames.Take(frames)), figures));

    [Fact]
    public void A_run_that_blew_up_says_so_first_however_wild_its_last_frame()
    {
        var wild = new Frame(TinyRun.Curtain.Mesh) { Time = 1, InfiltratedVolume = 1e30 };
        foreach (float[] field in new[] { wild.WidthMean.Salt, wild.WidthMean.Air, wild.WidthMean.U })
            field.AsSpan(0, 150).Fill(1e30f);
        StoredRun run = TinyRun.Ended(RunStatus.BlewUp, [.. TinyRun.Curtain.Frames.Take(3), wild], "It was at x = 1 m.");
        string text = Report(run, All.Replace("mean-flow ", ""));
        Assert.Contains("deep The run blew up, so its last frames may be far off. It was at x = 1 m.", text);
    }

    /// <summary>Writes the report, checks which figures it saved, and returns its words.</summary>
    private string Report(StoredRun run, string figures)
    {
        string html = File.ReadAllText(RunReport.Write(run, scratch.Path));
        string[] files = Directory.GetFiles(scratch.Path, "*.svg", SearchOption.AllDirectories);
        Assert.Equal(figures, string.Join(' ', files.Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal)));
        string text = WebUtility.HtmlDecode(Tags().Replace(html.Split("main>")[1].TrimEnd('<', '/'), " "));
        Assert.DoesNotContain("NaN", text);
        Assert.DoesNotContain("infinity", text);
        return text;
    }

    [GeneratedRegex(@"(\s*<[^>]*>\s*)+")]
    private static partial Regex Tags();
}

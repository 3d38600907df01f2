using System.Net;
using System.Text.RegularExpressions;
using Saltgate.Cases;
using Saltgate.Flow.Records;
using Saltgate.Output;
using Saltgate.Reports.Runs;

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
        Assert.Contains("Dashed lines are the paper's box model", text);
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
    public void Where_the_model_has_no_meaning_the_report_says_why()
    {
        LockCase stubby = TinyRun.Case with { Lock = new LockGeometry(0.4, 0.04, 0.1), Run = TinyRun.Case.Run with { Duration = 1 } };
        string text = Report(TinyRun.Of(stubby), All.Replace("mean-flow ", ""));
        Assert.Contains("in a lock shorter than its cells", text);
        Assert.DoesNotContain("simulate the case", text);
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

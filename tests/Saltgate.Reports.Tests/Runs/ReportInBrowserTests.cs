using Saltgate.Flow.Records;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Runs;
using SkiaSharp;

namespace Saltgate.Reports.Tests.Runs;

public sealed class ReportInBrowserTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string HostileName = "</title><script>document.title='run'</script><img src=x onerror=\"document.title='run'\"> &amp; é";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public async Task Without_fonts_or_network_it_has_all_its_text_and_a_name_stays_text()
    {
        StoredRun run = TinyRun.Curtain;
        await using BrowserTab tab = await Open(run with { Case = run.Case with { Lock = run.Case.Lock with { Name = HostileName } } });

        Assert.Equal(HostileName, await tab.Page.GetTitleAsync());
        Assert.Equal(HostileName, await tab.Evaluate<string>("document.querySelector('h1').textContent"));
        Assert.Empty(await tab.TextWithoutGlyphs());
        Assert.Empty(tab.Errors);
        Assert.StartsWith("file:", Assert.Single(tab.Requests));

        // The browser really has no font of its own, so the check can fail.
        await tab.Page.EvaluateExpressionAsync("document.querySelector('footer').style.fontFamily = 'serif'");
        Assert.StartsWith("Made with", Assert.Single(await tab.TextWithoutGlyphs()));
    }

    [SkippableFact]
    public async Task The_slider_shows_each_frames_own_salt_and_play_moves_it()
    {
        StoredRun run = TinyRun.Curtain;
        await using BrowserTab tab = await Open(run);
        foreach ((int frame, int view) in new[] { (0, 0), (12, 0), (12, 1) })
        {
            await tab.Page.EvaluateExpressionAsync($$"""
                document.querySelector("label input").checked = {{view}};
                document.querySelector("input").value = {{frame}};
                document.querySelector("input").dispatchEvent(new Event("input"));
                """);
            Assert.Contains(RunWording.Moment(run, frame), await tab.Evaluate<string>("document.body.textContent"));
            float[] salt = (view == 0 ? run.Frames[frame].WidthMean : run.Frames[frame].CentrePlane).Salt;
            foreach ((int i, int j) in new[] { (2, 0), (16, 4), (16, 0), (33, 4) })
            {
                SKColor expected = ColourMap.Deep[ColourMap.StepOf(salt[i * run.Mesh.Ny + j])];
                int green = await tab.Evaluate<int>($$"""
                    var canvas = document.querySelector("canvas");
                    var x = canvas.width * {{2 * i + 1}} / {{2 * run.Mesh.Nx}};
                    var y = canvas.height * (1 - {{2 * j + 1}} / {{2 * run.Mesh.Ny}});
                    canvas.getContext("2d").getImageData(x, y, 1, 1).data[1];
                    """);
                Assert.Equal(expected.Green, green, 4.0);
            }
        }

        await tab.Page.ClickAsync("button");
        await tab.Page.WaitForExpressionAsync("document.querySelector('input').valueAsNumber > 12");
    }

    [SkippableTheory]
    [InlineData(1360)]
    [InlineData(375)]
    public async Task Nothing_is_cut_off_or_too_small_and_the_film_lies_on_its_axes(int width)
    {
        await using BrowserTab tab = await Open(TinyRun.Curtain);
        await tab.Page.SetViewportAsync(new() { Width = width, Height = 800 });
        Assert.Empty(await tab.CutOff());
        Assert.InRange(await tab.SmallestChartText(), 8.5, 14);
        Assert.InRange(
            await tab.Evaluate<double>("""
                var film = document.querySelector("canvas").getBoundingClientRect();
                Math.min(...[...document.querySelectorAll("#salt-field path")].map(path => path.getBoundingClientRect())
                  .map(frame => Math.max(...["left", "right", "top", "bottom"].map(side => Math.abs(frame[side] - film[side])))))
                """),
            0, 1.5);
    }

    private async Task<BrowserTab> Open(StoredRun run)
    {
        BrowserTab tab = await chromium.Open(RunReport.Write(run, scratch.Path));
        await tab.Page.WaitForSelectorAsync(".player:not([hidden])");
        return tab;
    }
}

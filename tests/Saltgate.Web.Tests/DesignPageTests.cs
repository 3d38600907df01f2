using System.Text.Json;
using Saltgate.Output;

namespace Saltgate.Web.Tests;

/// <summary>The lock as built, the way back, and the design by simulation, on a desk and on a phone.</summary>
public sealed class DesignPageTests(Chromium chromium) : PageTest(chromium), IClassFixture<Chromium>
{
    public static TheoryData<int> Widths => [1360, 375];

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_blank_lock_with_tide_sill_flushing_and_gap_gives_the_commands_design_and_is_drawn_to_scale(int width)
    {
        await using BrowserTab opened = await Open("", width);
        await ShowForm();
        await Page.ClickAsync("#presets input[value=blank]");
        await Page.WaitForSelectorAsync("#design-blank:not([hidden])");
        string[] typed =
        [
            "lock.length=200", "lock.width=18", "lock.depth=6", "operation.salinity_lake=1", "operation.salinity_sea=24",
            "operation.num_cycles=20", "operation.open_time=720", "operation.tidal_range=2", "operation.sill_height_sea=1.5",
            "operation.flushing_discharge_high_tide=3", "operation.distance_door_bubble_screen_sea=9",
        ];
        foreach (string[] pair in typed.Select(each => each.Split('=')))
            await Type(pair[0], pair[1]);
        await Type("design.target_cut", "30");
        await Type("design.pressure_loss", "0.7");

        string[] values = [.. typed, "design.target_cut=0.3", "design.pressure_loss=70000"];
        JsonElement design = CommandRun.Of("design", Folder.Write("case.toml", string.Join('\n', values)), "--json").Json();
        JsonElement order = design.GetProperty("order");
        await Shows("#order-headline", 60 * order.GetProperty("air_flow").GetDouble());
        await Page.WaitForFunctionAsync(
            "bar => document.getElementById('order-headline').textContent.includes(bar)",
            Format.Number(order.GetProperty("pressure").GetDouble() / 1e5));
        Assert.Equal("70", await Tab.Evaluate<string>("document.getElementById('design.efficiency').placeholder"));
        Assert.Equal("300", await Tab.Evaluate<string>("document.getElementById('operation.leveling_time').placeholder"));

        // The sill is drawn one depth long, and a pixel into the floor.
        double[] drawn = await Tab.Evaluate<double[]>(
            """
            (() => {
              const [sill, sparger, high, low] = [...document.querySelectorAll("#sill, #sparger, .tide")].map(part => part.getBBox());
              const middle = box => box.x + box.width / 2;
              return [sill.height - 1, middle(sparger) - middle(sill), low.y - high.y].map(pixels => 6 * pixels / sill.width);
            })()
            """);
        Assert.Equal([1.5, 9, 2], drawn.Select(metres => Math.Round(metres, 2)));
        Assert.Empty(await Tab.CutOff());
        Assert.Empty(Tab.Errors);
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task Edits_that_a_preset_replaces_come_back_by_the_offer_and_by_Back(int width)
    {
        await using BrowserTab opened = await Open($"preset={Cases.Lock}", width);
        Task Holds(string cycles) =>
            Page.WaitForFunctionAsync("cycles => document.getElementById('operation.num_cycles').value === cycles", cycles);
        await ShowForm();
        Assert.Equal("60", await Tab.Evaluate<string>("document.getElementById('design.target_cut').value"));
        await Type("operation.num_cycles", "17");
        await Page.ClickAsync("#presets input[value=volkerak]");
        await Page.ClickAsync("#presets input[value=libzsf-example]");
        await Page.ClickAsync("#undo");
        await Holds("17");

        await Page.ClickAsync("#presets input[value=volkerak]");
        await Page.ClickAsync("nav [data-task=simulate]");
        await Page.EvaluateExpressionAsync("history.back()");
        await Page.WaitForSelectorAsync("#design:not([hidden])");
        await Page.EvaluateExpressionAsync("history.back()");
        await Holds("17");
        JsonElement design = Cases.Command("design", Cases.Lock, "--set", "operation.num_cycles=17").Json();
        await Shows("#salt .value", Tonnes(design.GetProperty("given")));
        Assert.Empty(Tab.Errors);
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_design_by_simulation_shows_its_progress_and_ends_with_the_commands_figures(int width)
    {
        string path = Checkout.PathOf("tests/Support/small-lock.toml");
        await using BrowserTab opened = await Open("", width);
        await (await Page.QuerySelectorAsync("#case-file")).UploadFileAsync(path);
        await Page.WaitForExpressionAsync(
            "location.hash.includes('Small') && document.querySelector('#design-result:not([hidden], .stale)')");
        await Page.ClickAsync("#simulated-start");
        await Page.WaitForSelectorAsync("#simulated[data-status=running] progress:not([hidden])");
        Assert.EndsWith(" left", await Text("#simulated-status"));
        await Page.ClickAsync("#simulated-stop");
        await Page.WaitForSelectorAsync("#simulated[data-status=interrupted]");
        await Page.ClickAsync("#simulated-start");
        await Page.WaitForSelectorAsync("#simulated:not([data-status=interrupted])");
        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("#simulated[data-status=finished]");

        // The command finds the page's runs, and so has none to make.
        string stored = Path.Combine(Runs, "small-lock-design");
        int Stored() => Directory.GetFiles(stored, "summary.json", SearchOption.AllDirectories).Length;
        int runs = Stored();
        JsonElement simulated = CommandRun.Of("design", path, "--simulate", "--out", stored, "--json").Json().GetProperty("simulated");
        Assert.Equal(runs, Stored());
        Assert.Contains(
            $"By {runs} simulations, {Format.Number(simulated.GetProperty("air_flow").GetDouble())} m³/s",
            (await Text("#simulated-verdict")).Replace('\u00a0', ' '));
        Assert.Empty(await Tab.CutOff());
        Assert.Empty(Tab.Errors);

        string report = await Client.GetStringAsync(await Tab.Evaluate<string>("document.getElementById('simulated-report').href"));
        Assert.Contains("By simulation", report);
        await Page.GoToAsync(new Uri(Folder.Write("report.html", report)).AbsoluteUri);
        Assert.Empty(await Tab.CutOff());
        Assert.InRange(await Tab.SmallestChartText(), 10, 14);
    }

    private Task ShowForm() => Page.EvaluateExpressionAsync("document.getElementById('case').open = true");
}

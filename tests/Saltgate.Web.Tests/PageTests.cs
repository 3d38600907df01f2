using System.Text.Json;
using PuppeteerSharp;
using Saltgate.Cases;
using Saltgate.Files;
using Saltgate.Output;

namespace Saltgate.Web.Tests;

/// <summary>The three tasks as a user does them.</summary>
public sealed class PageTests(Chromium chromium) : PageTest(chromium), IClassFixture<Chromium>
{
    [SkippableFact]
    public async Task Design_follows_the_slider_and_a_link_restores_it_with_its_pin()
    {
        await using BrowserTab opened = await Open("");
        await Page.ClickAsync($"#presets input[value={Cases.Lock}]");
        JsonElement design = Cases.Command("design", Cases.Lock).Json();
        await Shows("#salt .value", Tonnes(design.GetProperty("given")));
        await Page.ClickAsync("#pin");
        await Page.WaitForSelectorAsync("#points .pinned");

        // The button is still down, so these figures come from the slider's own answers.
        BoundingBox track = await (await Page.QuerySelectorAsync("#slider")).BoundingBoxAsync();
        await Page.Mouse.MoveAsync(track.X + track.Width * 0.9m, track.Y + track.Height / 2);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(track.X + track.Width * 0.1m, track.Y + track.Height / 2);
        await Page.WaitForExpressionAsync("document.getElementById('slider').value < 60");
        JsonElement point = await DesignAtTheTypedAirFlow();
        await Shows("#salt .value", Tonnes(point));
        await Shows("#power .value", point.GetProperty("power").GetDouble() / 1000);
        Assert.Equal(Format.Fixed(point.GetProperty("effectiveness").GetDouble(), 2), await Text("#effectiveness .value"));
        Assert.Equal($"badge {point.GetProperty("regime").GetString()}", await Tab.Evaluate<string>("regime.className"));
        await Page.Mouse.UpAsync();

        // Steps this fine can round to the same air flow, and each must still count.
        await Page.Keyboard.PressAsync("End");
        for (int press = 1; press <= 3; press++)
        {
            await Page.Keyboard.PressAsync("ArrowLeft");
            await Page.WaitForSelectorAsync("#design[aria-busy=false]");
            Assert.Equal(300 - press, await Tab.Evaluate<int>("document.getElementById('slider').valueAsNumber"));
        }
        JsonElement next = await DesignAtTheTypedAirFlow();
        Assert.True(next.GetProperty("air_flow").GetDouble() > point.GetProperty("air_flow").GetDouble());
        await Page.WaitForExpressionAsync(
            "new URLSearchParams(location.hash).get('curtain.air_flow') === document.getElementById('curtain.air_flow').value");
        await Page.ReloadAsync();
        await Shows("#salt .value", Tonnes(next));
        await Shows("#salt .pinned", Tonnes(design.GetProperty("given")));

        string downloaded = await Client.GetStringAsync(await Tab.Evaluate<string>("document.getElementById('download-case').href"));
        AssertSame(next, CommandRun.Of("design", Folder.Write("case.toml", downloaded), "--json").Json().GetProperty("given"));
        Assert.Empty(await Tab.TextWithoutGlyphs());
        Assert.Empty(Tab.Errors);
        Assert.All(Tab.Requests, address => Assert.StartsWith(Server.Address.ToString(), address));
    }

    [SkippableFact]
    public async Task A_bad_value_is_told_beside_its_field_and_a_name_stays_text_on_a_phone()
    {
        await using BrowserTab opened = await Open($"preset={Cases.Lock}");
        await Type("lock.name", Cases.Markup);
        await Type("lock.depth", "-3 m");

        await Page.WaitForSelectorAsync(".field:has([id='lock.depth'][aria-invalid][aria-describedby=fault]) + #fault");
        Cases.Command("design", Cases.Lock, "--set", "lock.depth=-3 m").Refused(await Text("#fault"));

        await Type("lock.depth", "700 cm");
        await Type("curtain.air_flow", "1");
        await Shows("#salt .value", Tonnes(Cases.Command("design", Cases.Lock, "--set", "lock.depth=7").Json().GetProperty("given")));
        await Page.ClickAsync("#pin");
        await Page.WaitForSelectorAsync("#points .pinned");
        Assert.Null(await Page.QuerySelectorAsync("#fault"));
        Assert.Equal(Cases.Markup, await Text("#design-title"));
        Assert.Equal($"Pinned: {Cases.Markup}", await Text("#points .pinned td"));
        Assert.Equal(1, await Tab.Evaluate<int>("document.images.length"));
        Assert.Empty(await Tab.Evaluate<string[]>(
            "[...document.querySelectorAll('input')].filter(input => !input.labels.length && !input.ariaLabel).map(input => input.id)"));

        await Page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 740 });
        await Page.WaitForExpressionAsync("innerWidth === 360 && document.documentElement.scrollWidth <= 360");
        Assert.All(Tab.Errors, error => Assert.Contains("400 (Bad Request)", error));
    }

    [SkippableFact]
    public async Task A_preset_that_is_typed_over_keeps_nothing_unseen_and_every_command_runs_its_case()
    {
        await using BrowserTab opened = await Open("preset=ijmuiden");
        await Type("operation.lock_length", "200");
        await Type("lock.width", "18");
        await Type("operation.ship_volume_sea_to_lake", "1500");
        await Type("operation.ship_volume_lake_to_sea", "1500");
        await Type("lock.depth", "5.5");
        await Page.WaitForExpressionAsync("document.getElementById('download-case').href.includes('lock.depth=5.5')");

        string address = await Tab.Evaluate<string>("document.getElementById('download-case').href");
        string text = await Client.GetStringAsync(address), path = Folder.Write("case.toml", text);
        Assert.DoesNotContain("seasons", text);
        Assert.Empty(await Tab.Evaluate<string[]>(
            """
            [...new URL(document.getElementById("download-case").href).searchParams]
              .filter(([key, value]) => value && key !== "design.doors" && !document.getElementById(key)?.checkVisibility())
              .map(([key]) => key)
            """));
        JsonElement design = CommandRun.Of("design", path, "--json").Json();
        double AirFlow(string point) => design.GetProperty(point).GetProperty("air_flow").GetDouble();
        Assert.Equal(1, AirFlow("given") / AirFlow("order"), 0.01);
        await Shows("#order-headline", 60 * AirFlow("order"));
        CommandRun.Of("cycle", path).Succeeded();
        CommandRun.Of("predict", path).Succeeded();
        Assert.Empty(CaseCheck.SimulationWarnings(LockFile.Read(path).ToSimulate().Case));
    }

    [SkippableFact]
    public async Task A_simulation_survives_a_reload_is_cancelled_and_is_listed_with_its_report()
    {
        await using BrowserTab opened = await Open(Cases.Encode(
            [$"preset={Cases.Tank}", "task=simulate", $"lock.name={Cases.Markup}", .. Cases.Brief, "run.duration=5000 s"]));
        await Page.ClickAsync("#start");
        await Page.WaitForSelectorAsync("#film:not([hidden])");
        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("#run[data-status=running] #film:not([hidden])");
        await Page.WaitForExpressionAsync("document.getElementById('run-status').textContent.endsWith(' left')");
        await Page.ClickAsync("#cancel");
        await Page.WaitForSelectorAsync("#run[data-status=interrupted] #resume:not([hidden])");

        await Page.WaitForExpressionAsync("document.getElementById('run.duration').checkVisibility()");
        await Type("run.duration", "2 s");
        await Page.ClickAsync("#start");
        await Page.WaitForSelectorAsync("#run[data-status=finished]");
        await Page.WaitForExpressionAsync(
            "document.getElementById('clock').value === '2 s' && document.querySelectorAll('#runs a').length === 2");

        string folder = Path.Combine(Runs, await Text("#runs .current button"));
        JsonElement summary = CommandRun.Of("simulate", Path.Combine(folder, "case.toml"), "--out", Folder["again"], "--json").Json();
        double effectiveness = summary.GetProperty("series").EnumerateArray().Last().GetProperty("effectiveness").GetDouble();
        Assert.Equal($"Simulation {Format.Fixed(effectiveness, 2)}", (await Text("#course-key li")).Replace('−', '-'));
        Assert.StartsWith(Cases.Markup, await Text("#run-title"));
        await Page.EvaluateExpressionAsync(
            "Object.assign(document.getElementById('moment'), { value: 0 }).dispatchEvent(new Event('input'))");
        int[] row = await Tab.Evaluate<int[]>("[...document.getElementById('whole').getContext('2d').getImageData(0, 6, 900, 1).data]");
        Assert.True(row[0] > row[^4] + 50, "At the opening the fresh end is painted pale, and the salt end dark.");

        await Page.GoToAsync(await Tab.Evaluate<string>("document.getElementById('run-report').href"));
        Assert.Equal(Cases.Markup, await Text("h1"));
        Assert.Equal("null", await Tab.Evaluate<string>("origin"));
        Assert.Empty(Tab.Errors);
    }

    [SkippableFact]
    public async Task A_dropped_log_gives_the_commands_salt_and_an_ambiguous_one_asks()
    {
        await using BrowserTab opened = await Open($"preset={Cases.Lock}");
        await Page.EvaluateFunctionAsync(
            """
            (text, name) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], name));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            File.ReadAllText(Cases.Log), Cases.Markup);

        static double TonnesIn(CommandRun run) => -run.Json().GetProperty("totals").GetProperty("mass_transport_lake").GetDouble() / 1000;
        await Shows("#with .value", TonnesIn(Cases.Command("lockages", Cases.Lock, Cases.Log)), digits: 4);
        CommandRun bare = Cases.Command("lockages", Cases.Lock, Cases.Log, "--set", "curtain.air_flow=0");
        await Shows("#without .value", TonnesIn(bare), digits: 4);
        Assert.Equal(Cases.Markup, await Text("#log-name"));
        Assert.Empty(await Tab.Evaluate<string[]>(
            "[...document.querySelectorAll('[id]')].filter(each => document.getElementById(each.id) !== each).map(each => each.id)"));

        Task<IResponse> designed = Page.WaitForResponseAsync(response => response.Url.Contains("format=html"));
        await Page.ClickAsync("#download-design");
        IResponse report = await designed;
        Assert.True(report.Ok, report.Ok ? "" : await report.TextAsync());
        Assert.Contains("design.html", report.Headers["content-disposition"]);

        string ambiguous = File.ReadAllText(Cases.Log).Replace("2025-03-14", "04/03/2025").Replace("2025-03-15", "05/03/2025");
        await (await Page.QuerySelectorAsync("#log")).UploadFileAsync(Folder.Write("log.csv", ambiguous));
        await Page.WaitForSelectorAsync("#dates:not([hidden])");
        await Page.ClickAsync("input[value=day-first]");
        await Page.WaitForSelectorAsync("#lockages-result:not([hidden])");
        Assert.Equal("2025-03-04", await Text("#days td"));
        Assert.All(Tab.Errors, error => Assert.Contains("400 (Bad Request)", error));
    }

    [SkippableFact]
    public async Task Passages_with_a_gauges_export_give_the_commands_totals()
    {
        string passages = Checkout.PathOf("examples/passages.csv");
        string gauge =
            Folder.Write("gauge.csv", File.ReadAllText(Checkout.PathOf("examples/tide.csv")).Replace("head_sea [cm NAP]", "level"));
        await Open(Cases.Query(Cases.Lock));
        await Page.ClickAsync("nav [data-task=lockages]");
        await (await Page.QuerySelectorAsync("#log")).UploadFileAsync(passages);
        await (await Page.QuerySelectorAsync("#series")).UploadFileAsync(gauge);
        await Page.WaitForSelectorAsync("#lockages-problem:not([hidden])");
        Assert.EndsWith("Choose that beside its name.", await Text("#lockages-problem"));

        await Page.SelectAsync("#series-list select", "head_sea");
        await Page.TypeAsync("#series-list input", "cm\n");

        JsonElement totals =
            Cases.Command("lockages", Cases.Lock, passages, "--series", $"head_sea [cm]={gauge}").Json().GetProperty("totals");
        await Page.WaitForSelectorAsync("#lockages-result:not([hidden], .stale)");
        await Shows("#with .value", -totals.GetProperty("mass_transport_lake").GetDouble() / 1000, digits: 4);
        await Shows("#log-energy .value", totals.GetProperty("energy_kwh").GetDouble(), digits: 3);
        Assert.Contains("returns empty", await Text("#log-assumed"));
    }

    private async Task<JsonElement> DesignAtTheTypedAirFlow()
    {
        string typed = await Tab.Evaluate<string>("document.getElementById('curtain.air_flow').value");
        return Cases.Command("design", Cases.Lock, "--set", $"curtain.air_flow={typed}").Json().GetProperty("given");
    }
}

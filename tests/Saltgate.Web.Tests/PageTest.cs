using System.Text.Json;
using System.Text.RegularExpressions;
using PuppeteerSharp;
using PuppeteerSharp.Input;
using Saltgate.Output;

namespace Saltgate.Web.Tests;

/// <summary>Works the page as a user does. The browser has no fonts of its own.</summary>
public abstract partial class PageTest(Chromium chromium) : ServerTest
{
    protected BrowserTab Tab { get; private set; } = null!;

    protected IPage Page => Tab.Page;

    protected static double Tonnes(JsonElement point) => point.GetProperty("intrusion").GetDouble() * 86.4;

    protected async Task<BrowserTab> Open(string state, int width = 1360)
    {
        Tab = await chromium.Open($"{Server.Address}#{state}");
        Page.DefaultTimeout = (int)Patience.TotalMilliseconds;
        await Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await Page.WaitForSelectorAsync("#design[aria-busy=false]");
        return Tab;
    }

    protected async Task Type(string key, string text)
    {
        await Page.ClickAsync($"[id='{key}']", new ClickOptions { Count = 3 });
        await Page.Keyboard.SendCharacterAsync(text);
    }

    protected Task<string> Text(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector)?.textContent ?? ''", selector);

    /// <summary>Waits until an element's number is this one, rounded.</summary>
    protected async Task Shows(string selector, double value, int digits = 3)
    {
        string expected = Format.Number(value, digits), shown = "";
        for (DateTime end = DateTime.UtcNow + Patience; shown != expected && DateTime.UtcNow < end; await Task.Delay(50))
            shown = Digits().Match((await Text(selector)).Replace("\u00a0", "")).Value;
        Assert.Equal(expected, shown);
    }

    [GeneratedRegex(@"[\d.]+")]
    private static partial Regex Digits();
}

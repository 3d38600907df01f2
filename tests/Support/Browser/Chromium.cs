using PuppeteerSharp;

namespace Saltgate.Testing;

/// <summary>
/// A class fixture: one headless Chromium that sees no system fonts. It starts when the first page is opened, and the calling
/// <c>[SkippableFact]</c> is skipped where it is not installed.
/// </summary>
public sealed class Chromium : IAsyncLifetime
{
    private const int PatienceInMilliseconds = 180_000;

    private DirectoryInfo? folder;
    private IBrowser? browser;

    /// <summary>Loads an address, or a file by its path, in a new tab.</summary>
    public async Task<BrowserTab> Open(string address)
    {
        browser ??= await Launch(Checkout.Program("chromium"));
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = PatienceInMilliseconds;
        var tab = new BrowserTab(page);
        await page.GoToAsync(new Uri(address).AbsoluteUri);
        await page.EvaluateExpressionAsync("document.fonts.ready.then(() => true)");
        return tab;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        folder?.Delete(recursive: true);
    }

    private Task<IBrowser> Launch(string program)
    {
        folder ??= Directory.CreateTempSubdirectory("saltgate-browser-");
        string noFonts = Path.Combine(folder.FullName, "fonts.conf");
        File.WriteAllText(noFonts, "<fontconfig/>");
        var options = new LaunchOptions
        {
            ExecutablePath = program,
            UserDataDir = Path.Combine(folder.FullName, "profile"),
            Headless = true,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
            DefaultViewport = new ViewPortOptions { Width = 1000, Height = 900 },
            Timeout = PatienceInMilliseconds,
        };
        options.Env["FONTCONFIG_FILE"] = noFonts;
        return Puppeteer.LaunchAsync(options);
    }
}

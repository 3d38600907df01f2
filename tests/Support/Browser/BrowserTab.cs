using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Saltgate.Testing;

/// <summary>An open page, with the errors and requests that it has made since before it loaded.</summary>
public sealed class BrowserTab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> errors = new(), requests = new();

    internal BrowserTab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => errors.Enqueue(error.Message);
        page.Error += (_, crash) => errors.Enqueue(crash.Error);
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        page.Console += (_, logged) =>
        {
            if (logged.Message.Type is ConsoleType.Error or ConsoleType.Warning)
                errors.Enqueue(logged.Message.Text);
        };
    }

    public IPage Page { get; }

    /// <summary>The console's errors and warnings, uncaught exceptions and crashes.</summary>
    public IReadOnlyList<string> Errors => [.. errors];

    /// <summary>The addresses asked for, the page's own first. Data that the page carries is no request.</summary>
    public IReadOnlyList<string> Requests => [.. requests.Where(url => url.Split(':')[0] is not ("data" or "blob"))];

    public Task<T> Evaluate<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    /// <summary>The visible texts, those in SVG included, that take no room because they have no font.</summary>
    public Task<string[]> TextWithoutGlyphs() => Evaluate<string[]>("""
        (() => {
          const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), range = new Range(), lost = [];
          while (walker.nextNode()) {
            const node = walker.currentNode;
            range.selectNodeContents(node);
            const { width, height } = range.getBoundingClientRect();
            const shown = node.data.trim() && node.parentElement.checkVisibility() && !node.parentElement.closest("textarea");
            if (shown && width * height === 0) lost.push(node.data.trim());
          }
          return lost;
        })()
        """);

    /// <summary>The cells, figures and charts that reach beyond the window's sides.</summary>
    public Task<string[]> CutOff() => Evaluate<string[]>("""
        [...document.querySelectorAll("td, th, dd, svg, canvas")].filter(part => {
          const { left, right } = part.getBoundingClientRect();
          return part.checkVisibility() && (left < 0 || right > document.documentElement.clientWidth);
        }).map(part => part.outerHTML.slice(0, 80))
        """);

    /// <summary>The size on the screen, in pixels, of the smallest letters in any chart.</summary>
    public Task<double> SmallestChartText() => Evaluate<double>("""
        Math.min(...[...document.querySelectorAll("figure text")].filter(text => text.getBoundingClientRect().width > 0)
          .map(text => parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b)))
        """);

    public ValueTask DisposeAsync() => Page.DisposeAsync();
}

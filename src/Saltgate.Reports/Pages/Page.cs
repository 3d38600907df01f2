using System.Net;
using System.Security.Cryptography;
using System.Text;
using Saltgate.Output;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Fonts;

namespace Saltgate.Reports.Pages;

/// <summary>A self-contained HTML page, built from top to bottom. Every string is escaped, except in <see cref="Markup"/>.</summary>
/// <param name="title">The heading and the window's title.</param>
/// <param name="subtitle">A line under the heading.</param>
internal sealed class Page(string title, string? subtitle = null)
{
    public const string FigureFolder = "figures";

    private const int MostColumnsOnAPhone = 3;

    private readonly StringBuilder body = new();
    private readonly Dictionary<string, (Picture Picture, Svg Svg)> figures = [];
    private string script = "";

    /// <summary>The answer, in a sentence or two.</summary>
    public Page Lead(string text) => Markup($"<p class=\"lead\">{Escape(text)}</p>");

    /// <summary>A row of key figures, each large above its label.</summary>
    public Page KeyFigures(params IEnumerable<(string Label, string Value)> items) =>
        Markup($"<dl class=\"key-figures\">{string.Concat(items.Select(Definition))}</dl>");

    /// <summary>Names and values, in two columns.</summary>
    public Page Facts(params IEnumerable<(string Label, string Value)> items) =>
        Markup($"<dl class=\"facts\">{string.Concat(items.Select(Definition))}</dl>");

    public Page Heading(string text) => Markup($"<h2>{Escape(text)}</h2>");

    public Page Paragraph(string text) => Markup($"<p>{Escape(text)}</p>");

    /// <summary>A marked list, or nothing where there are no warnings.</summary>
    public Page Warnings(IReadOnlyCollection<string> warnings) => warnings.Count == 0
        ? this
        : Markup($"<ul class=\"warnings\">{string.Concat(warnings.Select(warning => $"<li>{Escape(warning)}</li>"))}</ul>");

    /// <summary>A table. Columns that hold only numbers, with or without a unit, are set to the right.</summary>
    public Page Table(string[] headers, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows];
        bool[] numeric = [.. headers.Select((_, column) => cells.All(row => column >= row.Length || IsNumber(row[column])))];
        string lines = string.Concat(cells.Select(row => Row("td", row))), kind = headers.Length > MostColumnsOnAPhone ? " wide" : "";
        return Markup($"<div class=\"table{kind}\"><table><thead>{Row("th", headers)}</thead><tbody>{lines}</tbody></table></div>");

        string Row(string tag, string[] row) => "<tr>" + string.Concat(row.Select((cell, column) =>
            $"<{tag}{(numeric[column] ? " class=\"number\"" : "")} data-heading=\"{Escape(headers[column])}\">{Escape(cell)}</{tag}>"))
            + "</tr>\n";
    }

    /// <summary>A chart with its caption. Neighbours of <see cref="Chart.HalfWidth"/> stand side by side.</summary>
    /// <param name="name">Its id on the page, and its file's name without .svg.</param>
    /// <param name="chart">What it shows.</param>
    /// <param name="caption">How to read it.</param>
    public Page Figure(string name, Chart chart, string caption) => Figure(name, [chart], caption);

    /// <summary>Charts one below the other, with markup of the caller's own between them and their caption.</summary>
    public Page Figure(string name, IReadOnlyList<Chart> charts, string caption, string controls = "")
    {
        if (name.Length == 0 || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.'))
            throw new ArgumentException($"A figure's name is also a file's, and cannot be '{name}'.", nameof(name));
        Picture picture = Picture.Stack(charts);
        Svg svg = picture.Svg();
        figures.Add(name, (picture, svg));
        return Markup($"<figure id=\"{name}\"{(svg.Width <= Chart.HalfWidth ? " class=\"half\"" : "")}>"
            + ForEachScreen(name, svg, Picture.Stack(charts.Select(chart => chart.ForPhone())).Svg())
            + $"{controls}<figcaption>{Escape(caption)}</figcaption></figure>");
    }

    /// <summary>Two drawings of one thing, of which the reader's screen shows one.</summary>
    public static string ForEachScreen(string name, Svg wide, Svg phone) =>
        $"<div class=\"on-desk\">{wide.Inline(name + "-")}</div><div class=\"on-phone\">{phone.Inline(name + "-phone-")}</div>";

    /// <summary>HTML as it stands. Pass any text in it through <see cref="Escape"/>.</summary>
    public Page Markup(string html)
    {
        body.Append(html).Append('\n');
        return this;
    }

    /// <summary>Adds to the script at the end of the page. Scripts in <see cref="Markup"/> do not run.</summary>
    public Page Script(string source)
    {
        script += source;
        return this;
    }

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public string Html()
    {
        string scripts = $"{Permit(EmbeddedFont.LoadingScript)} {Permit(script)}";
        string policy = $"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src {scripts}";
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>
            {Resource.Text("page.css")}{EmbeddedFont.RegularRule}
            {EmbeddedFont.BoldRule}
            </style>
            <script>{EmbeddedFont.LoadingScript}</script>
            </head>
            <body>
            <main>
            <header><h1>{Escape(title)}</h1>{(subtitle is null ? "" : $"<p>{Escape(subtitle)}</p>")}</header>
            {body}<footer>Made with {Product.Name} {Product.Version}</footer>
            </main>
            <script>{script}</script>
            </body>
            </html>

            """;
    }

    /// <summary>Writes the page, and each figure in a folder beside it: as NAME.svg, and on request as NAME.png.</summary>
    public void Save(string path, string figureFolder = FigureFolder, bool png = false)
    {
        string folder = Path.Combine(Path.GetDirectoryName(path) ?? "", figureFolder);
        foreach ((string name, (Picture picture, Svg svg)) in figures)
        {
            AtomicFile.WriteText(Path.Combine(folder, name + ".svg"), svg.Standalone());
            if (png)
                AtomicFile.Write(Path.Combine(folder, name + ".png"), stream => stream.Write(picture.Png()));
        }
        AtomicFile.WriteText(path, Html());
    }

    private static string Permit(string source) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'";

    private static string Definition((string Label, string Value) item) =>
        $"<div><dt>{Escape(item.Label)}</dt><dd>{Escape(item.Value)}</dd></div>";

    private static bool IsNumber(string cell) =>
        cell.Length < 24 && cell.AsSpan().TrimStart("+-−±<>≤≥≈ ") is var rest && (rest.IsEmpty || char.IsAsciiDigit(rest[0]));
}

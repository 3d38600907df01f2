using Saltgate.Reports.Fonts;

namespace Saltgate.Reports.Charts;

/// <summary>A drawn chart.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Elements">What stands inside the svg element.</param>
internal sealed record Svg(int Width, int Height, string Elements)
{
    private string Opening =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
        + $"width=\"{Width}\" height=\"{Height}\" viewBox=\"0 0 {Width} {Height}\">";

    /// <summary>As a file of its own, with the font inside.</summary>
    public string Standalone() => $"{Opening}<style>{EmbeddedFont.RegularRule}</style>{Elements}</svg>\n";

    /// <summary>For a page that has the font. The prefix keeps this chart's ids apart from those of the others.</summary>
    public string Inline(string prefix) => Opening + Elements
        .Replace(" id=\"", $" id=\"{prefix}", StringComparison.Ordinal)
        .Replace("\"url(#", $"\"url(#{prefix}", StringComparison.Ordinal)
        .Replace("href=\"#", $"href=\"#{prefix}", StringComparison.Ordinal) + "</svg>";
}

namespace Saltgate.Reports.Fonts;

/// <summary>The font of every figure and page. Without it, a machine that has no fonts silently draws no text.</summary>
internal static class EmbeddedFont
{
    public const string Family = "DejaVu Sans";

    /// <summary>Without system fonts, Chromium uses a page's own only if a script has asked for it before the first layout.</summary>
    public const string LoadingScript = "document.fonts.forEach(font => font.load());";

    public static byte[] Regular { get; } = Resource.Bytes("DejaVuSans.ttf");

    /// <summary>The CSS rule that carries the regular weight.</summary>
    public static string RegularRule => Rule(Regular, 400);

    public static string BoldRule => Rule(Resource.Bytes("DejaVuSans-Bold.ttf"), 700);

    private static string Rule(byte[] font, int weight) =>
        $"@font-face{{font-family:\"{Family}\";font-weight:{weight};src:url(data:font/ttf;base64,{Convert.ToBase64String(font)})}}";
}

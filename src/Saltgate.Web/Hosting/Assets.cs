using System.Globalization;
using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Saltgate.Output;
using Saltgate.Reports.Fonts;

namespace Saltgate.Web.Hosting;

/// <summary>The files of the Page folder, which are compiled into this library. Each has a route of its own.</summary>
internal static class Assets
{
    private const string Index = "index.html";

    public static void Map(IEndpointRouteBuilder routes)
    {
        Assembly assembly = typeof(Assets).Assembly;
        foreach (string name in assembly.GetManifestResourceNames())
        {
            using Stream stream = assembly.GetManifestResourceStream(name)!;
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            Add(name, name == Index ? FillIn(bytes) : bytes);
        }

        // It has the Greek letters and signs that the page's own font lacks.
        Add("DejaVuSans.ttf", EmbeddedFont.Regular);

        void Add(string name, byte[] bytes) => routes.MapGet(name == Index ? "/" : "/assets/" + name, context => context.Send(name, bytes));
    }

    private static byte[] FillIn(byte[] page) => Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(page)
        .Replace("{{version}}", Product.Version)
        .Replace("{{upload_bytes}}", ServerLimits.UploadBytes.ToString(CultureInfo.InvariantCulture)));
}

using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Saltgate.Cases;
using Saltgate.Input;
using Saltgate.Input.Toml;
using Saltgate.Web.Hosting;

namespace Saltgate.Web.Api;

/// <summary>The presets, and the way between a case file and its values.</summary>
internal static class CaseRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/presets", context => context.SendJson(Preset.All().Select(Describe)));
        routes.MapGet("/api/case", Write);
        routes.MapPost("/api/case", Read);
    }

    private static object Describe(Preset preset) =>
        new { preset.Name, preset.Text, Values = CaseValues.Of(TomlDocument.Parse(preset.Text, preset.Name)) };

    private static Task Write(HttpContext context)
    {
        TomlDocument document = CaseValues.Read(context.Request);
        return context.SendDownload(CaseValues.FileName(document) + ".toml", CaseValues.ToToml(document));
    }

    private static async Task Read(HttpContext context)
    {
        Upload file = await Upload.Read(context, "The case", InputFile.DocumentLimit);
        var document = TomlDocument.Parse(InputFile.ReadText([.. file.Bytes], file.Name), file.Name);
        CaseKeys.Check(document);
        await context.SendJson(new { Values = CaseValues.Of(document) });
    }
}

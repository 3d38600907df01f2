using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Saltgate.Design;
using Saltgate.Files;
using Saltgate.Input.Toml;
using Saltgate.Logs;
using Saltgate.Operation;
using Saltgate.Reports.Design;
using Saltgate.Web.Hosting;

namespace Saltgate.Web.Api;

/// <summary>The whole design, and the one point that a moving slider needs.</summary>
internal static class DesignRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/design", Whole);
        routes.MapPost("/api/design", context => LockagesRoute.InTurn(context, OverLog));
        routes.MapGet("/api/design/point", Point);
    }

    private static Task Whole(HttpContext context)
    {
        TomlDocument document = CaseValues.Read(context.Request, "format");
        return Send(context, document, DesignFile.From(document));
    }

    private static async Task OverLog(HttpContext context)
    {
        var file = new LockFile(CaseValues.Read(context.Request, [Upload.NameOption, "format", "only", .. LogRequest.Options]));
        var run = new LogRun(DesignFile.LockToLog(file), await LogUpload.Read(context));
        string? only = context.Request.Query["only"].ToString() is { Length: > 0 } name ? name : null;
        await Send(context, file.Document, DesignOverLog.Read(file, run, only, context.RequestAborted));
    }

    private static Task Send(HttpContext context, TomlDocument document, DesignCase design)
    {
        string? format = context.Choice("format", "json", "csv", "html");
        DesignResult result = ScreenDesign.Solve(design, context.RequestAborted);
        return format switch
        {
            "csv" => context.SendDownload(CaseValues.FileName(document) + "-curve.csv", CurveTable.Of(result)),
            "html" => context.SendDownload(CaseValues.FileName(document) + "-design.html", DesignReport.Of(design, result).Html()),
            _ => context.SendJson(new
            {
                Design = result,
                Verdict = $"{DesignWords.Verdict(result)} {OrderWords.GivenCompressor(design, result)}".TrimEnd(),
                Order = new
                {
                    Headline = OrderWords.Headline(result),
                    Facts = OrderWords.Facts(design, result).Select(fact => new { fact.Name, fact.Value }),
                },
                Lock = Describe(design),
                InUse = InUse(design),
            }),
        };
    }

    private static Task Point(HttpContext context)
    {
        DesignCase design = DesignFile.From(CaseValues.Read(context.Request));
        return context.SendJson(ScreenDesign.Given(design));
    }

    /// <summary>The depth and the open time are those of the door that is simulated.</summary>
    private static object Describe(DesignCase design)
    {
        LockParameters given = design.Lock;
        object Door(Side side) =>
            new { Depth = given.DepthAt(side), Sill = given.SillHeightAt(side), ScreenDistance = given.ScreenDistanceAt(side) };
        return new
        {
            Length = given.LockLength,
            Width = given.LockWidth,
            Depth = given.DepthAt(design.Sides[^1]),
            OpenTime = given.OpenTimeAt(design.Sides[^1]),
            given.TidalRange,
            Flushing = Math.Max(given.FlushingDischargeHighTide, given.FlushingDischargeLowTide),
            LakeDoor = Door(Side.Lake),
            SeaDoor = Door(Side.Sea),
        };
    }

    /// <summary>The values that the design took, in SI units, whether the case gave them or not.</summary>
    private static Dictionary<string, double?> InUse(DesignCase design) => new(
        Parameter.All.Select(parameter => KeyValuePair.Create($"operation.{parameter.Name}", parameter.Get(design.Lock))))
    {
        ["operation." + Parameter.OpenShare] = design.Lock.DoorOpenTime is null ? design.Lock.CalibrationCoefficient : null,
        [DesignKeys.Efficiency.Key] = design.Compressor.Efficiency,
        [DesignKeys.PressureLoss.Key] = design.Compressor.PressureLoss,
        [DesignKeys.LeadTime.Key] = design.Compressor.LeadTime,
    };
}

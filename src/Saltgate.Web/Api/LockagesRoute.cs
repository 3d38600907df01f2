using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Saltgate.Input;
using Saltgate.Input.Tables;
using Saltgate.Input.Toml;
using Saltgate.Operation;
using Saltgate.Operation.Files;
using Saltgate.Output;
using Saltgate.Web.Hosting;

namespace Saltgate.Web.Api;

/// <summary>A log of lockages, worked through with the case's curtain and without any.</summary>
internal static class LockagesRoute
{
    private static readonly SemaphoreSlim Turns = new(ServerLimits.UploadsAtOnce);

    /// <summary>The parameters by which a case or a log puts a screen at a door.</summary>
    private static readonly string[] Screens =
    [
        .. Parameter.All.Select(parameter => parameter.Name).Where(name => name.Contains("air_flow")
            || name.Contains("density_current_factor") || name.Contains("bubble_screen")),
    ];

    public static void Map(IEndpointRouteBuilder routes) => routes.MapPost("/api/lockages", async context =>
    {
        await Turns.WaitAsync(context.RequestAborted);
        try
        {
            await Answer(context);
        }
        finally
        {
            Turns.Release();
        }
    });

    private static async Task Answer(HttpContext context)
    {
        TomlDocument document = CaseValues.Read(context.Request, Upload.NameOption, "decimal", "dates", "format");
        var options = new TableOptions(
            context.Choice("decimal", "point", "comma") switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => null },
            context.Choice("dates", "day-first", "month-first") switch
            {
                "day-first" => DateOrder.DayFirst,
                "month-first" => DateOrder.MonthFirst,
                _ => null,
            });
        bool asTable = context.Choice("format", "json", "csv") == "csv";
        Upload log = await Upload.Read(context, "The log", ServerLimits.UploadBytes, "The command saltgate lockages takes larger logs.");

        LogResult screened = Run(document, options), bare = Run(WithoutScreens(document), options with { Ignored = Screens });
        await (asTable
            ? context.SendDownload(CaseValues.FileName(document) + "-days.csv", Days(screened, bare))
            : context.SendJson(new { WithCurtain = screened.ToDocument(), WithoutCurtain = bare.ToDocument() }));

        LogResult Run(TomlDocument lockCase, TableOptions reading)
        {
            var operation = OperationCase.From(lockCase);
            using var reader = TableReader.Open(log.Open(), log.Name, LockageLog.Layout, reading);
            return LockageLog.Run(reader, operation, cancellation: context.RequestAborted);
        }
    }

    /// <summary>The command's table of days, with one more column.</summary>
    private static ResultTable Days(LogResult screened, LogResult bare)
    {
        ResultTable days = screened.ToTables()[0];
        return days with
        {
            Headings = [.. days.Headings, "mass_transport_lake_without_curtain"],
            Rows = days.Rows.Zip(bare.Daily.Days, (row, day) => row.Append(day.Sums.MassTransportLake)),
        };
    }

    private static TomlDocument WithoutScreens(TomlDocument document) => Screens.Select(name => "operation." + name).Append("curtain")
        .Where(key => document.Find(key) is not null)
        .Aggregate(document, (bare, key) => bare.With($"{key}={TomlDocument.Default}"));
}

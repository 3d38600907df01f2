using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Saltgate.Design;
using Saltgate.Input.Toml;
using Saltgate.Reports.Design;
using Saltgate.Web.Hosting;
using Saltgate.Web.Runs;

namespace Saltgate.Web.Api;

/// <summary>Starts, follows and stops a design by simulation.</summary>
internal sealed class SimulatedDesignRoutes(RunShelf shelf, DesignDesk desk)
{
    private const string Route = "/api/design/simulation";

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet(Route, Follow);
        routes.MapPost(Route, Start);
        routes.MapPost(Route + "/cancel", Cancel);
    }

    /// <summary>Another case's design shows only while it runs, since it then stands in the way.</summary>
    private static object Describe(DesignJob? job, string caseText)
    {
        bool isThisCase = job?.CaseText == caseText;
        string status = job?.Work switch
        {
            { IsCompleted: false } => isThisCase ? "running" : "busy",
            _ when !isThisCase => "none",
            { IsCompletedSuccessfully: true } => "finished",
            { IsCanceled: true } => "interrupted",
            _ => "failed",
        };
        DesignResult? result = status == "finished" ? job!.Work.Result : null;
        return new
        {
            Status = status,
            Progress = status is "running" or "busy" ? job!.Progress : null,
            Failure = status == "failed" ? job!.Work.Exception?.GetBaseException().Message : null,
            result?.Simulated,
            Words = result?.Simulated is not { } simulated ? null : new
            {
                Verdict = SimulatedWords.Verdict(result),
                SimulatedWords.Headings,
                Rows = SimulatedWords.Rows(simulated),
                Note = simulated.Runs > 0 ? SimulatedWords.Note(simulated) : "",
            },
        };
    }

    private Task Start(HttpContext context)
    {
        TomlDocument document = CaseValues.Read(context.Request);
        string text = CaseValues.ToToml(document);
        DesignJob job = desk.Start(text, DesignFile.From(document), shelf.DesignFolder(CaseValues.FileName(document)));
        return context.SendJson(Describe(job, text), StatusCodes.Status202Accepted);
    }

    private Task Follow(HttpContext context)
    {
        TomlDocument document = CaseValues.Read(context.Request, "format");
        (DesignJob? job, string text) = (desk.Latest, CaseValues.ToToml(document));
        if (context.Choice("format", "json", "html") != "html")
            return context.SendJson(Describe(job, text));
        return job is { Work.IsCompletedSuccessfully: true } && job.CaseText == text
            ? context.SendDownload(CaseValues.FileName(document) + "-design.html", DesignReport.Of(job.Design, job.Work.Result).Html())
            : throw new Refusal(StatusCodes.Status404NotFound, "This case has no finished design by simulation.");
    }

    private async Task Cancel(HttpContext context)
    {
        await desk.Stop();
        context.Response.StatusCode = StatusCodes.Status204NoContent;
    }
}

using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Saltgate.Input;
using Saltgate.Output;

namespace Saltgate.Web.Hosting;

/// <summary>How results and failures are sent.</summary>
internal static class Answers
{
    private static readonly JsonSerializerOptions Compact = new(Json.Options) { WriteIndented = false };

    /// <summary>Serialised before anything is sent, so that a failure on the way can still be told.</summary>
    public static Task SendJson<T>(this HttpContext context, T value, int status = StatusCodes.Status200OK)
    {
        byte[] body = JsonSerializer.SerializeToUtf8Bytes(value, Compact);
        context.Response.StatusCode = status;
        return context.Send(".json", body);
    }

    public static Task SendDownload(this HttpContext context, string fileName, string text)
    {
        context.NameDownload(fileName);
        return context.Send(fileName, Encoding.UTF8.GetBytes(text));
    }

    public static Task SendDownload(this HttpContext context, string fileName, ResultTable table)
    {
        using var writer = new StringWriter();
        table.WriteCsv(writer);
        return context.SendDownload(fileName, writer.ToString());
    }

    public static Task Send(this HttpContext context, string fileName, byte[] body)
    {
        context.Response.ContentType = MediaType(fileName);
        context.Response.ContentLength = body.Length;
        return context.Response.Body.WriteAsync(body, context.RequestAborted).AsTask();
    }

    public static void NameDownload(this HttpContext context, string fileName)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(fileName);
        context.Response.Headers.ContentDisposition = disposition.ToString();
    }

    /// <summary>The value of an option in the address, or null where it is absent.</summary>
    public static string? Choice(this HttpContext context, string option, params string[] choices) =>
        context.Request.Query[option].ToString() switch
        {
            "" => null,
            var typed when choices.Contains(typed) => typed,
            var typed => throw new InputException($"{option}: {Names.Quote(typed)} must be one of {string.Join(", ", choices)}.")
            {
                Key = option,
            },
        };

    public static string MediaType(string fileName) => Path.GetExtension(fileName) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".json" => "application/json; charset=utf-8",
        ".csv" => "text/csv; charset=utf-8",
        ".toml" => "text/plain; charset=utf-8",
        ".svg" => "image/svg+xml",
        ".woff2" => "font/woff2",
        ".ttf" => "font/ttf",
        _ => "application/octet-stream",
    };

    /// <summary>Turns every failure into a status with <c>error</c>, and <c>key</c> where one value is at fault.</summary>
    public static async Task CatchFailures(HttpContext context, RequestDelegate next, Action<string> warn)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= StatusCodes.Status400BadRequest and var status })
                throw new Refusal(status, $"Nothing answers {context.Request.Method} at this address.");
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            int status = error switch
            {
                InputException => StatusCodes.Status400BadRequest,
                Refusal refusal => refusal.Status,
                BadHttpRequestException bad => bad.StatusCode,
                _ => StatusCodes.Status500InternalServerError,
            };
            if (status == StatusCodes.Status500InternalServerError)
                warn($"{context.Request.Path}: {error.Message}");
            await context.SendJson(new { Error = error.Message, (error as InputException)?.Key }, status);
        }
    }
}

using Microsoft.AspNetCore.Http;

namespace Saltgate.Web.Hosting;

/// <summary>Keeps other sites out. Any page in the user's browser can send requests to a port on this computer.</summary>
internal static class Guard
{
    public const string PagePolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    /// <summary>A stored report may have come from anywhere, so it gets an origin of its own and no network.</summary>
    public const string ReportPolicy = "sandbox allow-scripts allow-modals; default-src 'none'; script-src 'unsafe-inline'; "
        + "style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task Check(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary answer = context.Response.Headers;
        answer.ContentSecurityPolicy = PagePolicy;
        answer.XContentTypeOptions = "nosniff";
        answer.CacheControl = "no-store";
        answer["Referrer-Policy"] = "same-origin";
        answer["Cross-Origin-Resource-Policy"] = "same-origin";
        answer["Cross-Origin-Opener-Policy"] = "same-origin";

        // A foreign name that resolves to this computer would make its site the page's own origin. The port may be a tunnel's.
        HttpRequest request = context.Request;
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost"))
            throw new Refusal(StatusCodes.Status403Forbidden, "Saltgate answers only at 127.0.0.1 and localhost.");
        if (IsFromElsewhere(request))
            throw new Refusal(StatusCodes.Status403Forbidden, "Saltgate answers only its own page.");
        return next(context);
    }

    /// <summary>Another site may link to the page, which is how a case is shared, and may do nothing else.</summary>
    private static bool IsFromElsewhere(HttpRequest request)
    {
        if (request.Headers.Origin is { Count: > 0 } origin)
            return !string.Equals(origin, $"http://{request.Host.Value}", StringComparison.OrdinalIgnoreCase);
        bool opensThePage = HttpMethods.IsGet(request.Method) && request.Path == "/";
        return !opensThePage && request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "none" or "same-origin");
    }
}

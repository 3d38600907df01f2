using Microsoft.AspNetCore.Http;
using Saltgate.Web.Hosting;

namespace Saltgate.Web.Api;

/// <summary>A file that is a request's whole body. It stays in memory, and its name serves only in messages.</summary>
internal sealed record Upload(string Name, ArraySegment<byte> Bytes)
{
    public const string NameOption = "name";

    public static async Task<Upload> Read(HttpContext context, string usualName, long mostBytes, string remedy = "")
    {
        string name = context.Request.Query[NameOption].ToString() is { Length: > 0 } given ? given : usualName;
        string limit = mostBytes >= 1 << 20 ? $"{mostBytes >> 20} MB" : $"{mostBytes >> 10} kB";
        var tooLarge = new Refusal(StatusCodes.Status413PayloadTooLarge, $"{name} is larger than {limit}. {remedy}".TrimEnd());
        if (context.Request.ContentLength > mostBytes)
            throw tooLarge;

        using var copy = new MemoryStream((int)(context.Request.ContentLength ?? 0));
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = await context.Request.Body.ReadAsync(buffer, context.RequestAborted)) > 0;)
        {
            if (copy.Length + count > mostBytes)
                throw tooLarge;
            copy.Write(buffer, 0, count);
        }
        return new Upload(name, new ArraySegment<byte>(copy.GetBuffer(), 0, (int)copy.Length));
    }

    public Stream Open() => new MemoryStream(Bytes.Array!, Bytes.Offset, Bytes.Count, writable: false);
}

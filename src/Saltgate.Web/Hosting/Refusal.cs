namespace Saltgate.Web.Hosting;

/// <summary>A request that is turned down for another reason than a bad value, which is an <see cref="InputException"/>.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;
}

namespace Saltgate.Output;

/// <summary>What stored results say made them.</summary>
internal static class Product
{
    public const string Name = "Saltgate";

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}

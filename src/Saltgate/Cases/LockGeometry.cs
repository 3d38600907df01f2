namespace Saltgate.Cases;

/// <summary>A box of water with a gate across it at x = 0. Fresh water is at x &lt; 0, y is up from the floor, z is across.</summary>
/// <param name="Length">End wall to end wall, in metres.</param>
/// <param name="Width">Side wall to side wall, in metres.</param>
/// <param name="Depth">The still water's depth, in metres.</param>
public sealed record LockGeometry(double Length, double Width, double Depth)
{
    private readonly double? freshLength;

    /// <summary>The part of the length on the fresh side of the gate, in metres. Half, unless it is set.</summary>
    public double FreshLength
    {
        get => freshLength ?? Length / 2;
        init => freshLength = value;
    }

    /// <summary>A name for titles and tables.</summary>
    public string? Name { get; init; }

    internal double SaltLength => Length - FreshLength;
}

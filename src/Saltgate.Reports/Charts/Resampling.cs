namespace Saltgate.Reports.Charts;

/// <summary>Linear interpolation from the nodes of a rising axis to evenly spaced pixels. Beyond the nodes the end values hold.</summary>
internal sealed class Resampling
{
    public Resampling(double[] nodes, Scale scale, int pixels)
    {
        (Before, After, Weight) = (new int[pixels], new int[pixels], new double[pixels]);
        for (int pixel = 0, node = 0; pixel < pixels; pixel++)
        {
            double value = scale.ValueAt((pixel + 0.5) / pixels);
            while (node < nodes.Length - 1 && nodes[node + 1] <= value)
                node++;
            int after = value > nodes[node] && node < nodes.Length - 1 ? node + 1 : node;
            (Before[pixel], After[pixel]) = (node, after);
            Weight[pixel] = after == node ? 0 : (value - nodes[node]) / (nodes[after] - nodes[node]);
        }
    }

    public int[] Before { get; }

    public int[] After { get; }

    /// <summary>The share of the node after.</summary>
    public double[] Weight { get; }
}

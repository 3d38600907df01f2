namespace Saltgate.Reports.Charts;

/// <summary>Marching squares. Each line runs with the higher values on its left.</summary>
internal static class Isolines
{
    public static List<Line> Trace(Surface surface, double level)
    {
        (int nx, int ny) = (surface.X.Length, surface.Y.Length);
        double[,] values = surface.Values;

        // Edge 2n joins node n = i·ny + j to its neighbour in x, and edge 2n + 1 to its neighbour in y.
        var next = new Dictionary<int, int>();
        Span<int> edges = stackalloc int[4];
        for (int i = 0; i < nx - 1; i++)
        {
            for (int j = 0; j < ny - 1; j++)
            {
                (double a, double b, double c, double d) = (values[i, j], values[i + 1, j], values[i + 1, j + 1], values[i, j + 1]);
                int above = (a > level ? 1 : 0) | (b > level ? 2 : 0) | (c > level ? 4 : 0) | (d > level ? 8 : 0);
                if (above is 0 or 15 || !double.IsFinite(a + b + c + d))
                    continue;
                int node = i * ny + j;
                (edges[0], edges[1], edges[2], edges[3]) = (2 * node, 2 * (node + ny) + 1, 2 * (node + 1), 2 * node + 1);

                // Going round anticlockwise, a line enters where the values fall. At a saddle the mean decides where it leaves.
                int turn = a + b + c + d > 4 * level ? 1 : 3;
                for (int entry = 0; entry < 4; entry++)
                {
                    if (!IsAbove(above, entry) || IsAbove(above, entry + 1))
                        continue;
                    int exit = entry;
                    while (IsAbove(above, exit) || !IsAbove(above, exit + 1))
                        exit = (exit + turn) % 4;
                    next[edges[entry]] = edges[exit];
                }
            }
        }

        var lines = new List<Line>();
        int[] starts = [.. next.Keys.Except(next.Values), .. next.Keys];
        foreach (int start in starts)
        {
            if (next.ContainsKey(start))
                lines.Add(Follow(start));
        }
        return lines;

        Line Follow(int edge)
        {
            List<double> x = [], y = [];
            do
            {
                (int i, int j) = Math.DivRem(edge / 2, ny);
                (int farI, int farJ) = edge % 2 == 0 ? (i + 1, j) : (i, j + 1);
                double share = (level - values[i, j]) / (values[farI, farJ] - values[i, j]);
                x.Add(double.Lerp(surface.X[i], surface.X[farI], share));
                y.Add(double.Lerp(surface.Y[j], surface.Y[farJ], share));
            }
            while (next.Remove(edge, out edge));
            return new Line([.. x], [.. y]);
        }
    }

    private static bool IsAbove(int corners, int corner) => (corners >> (corner % 4) & 1) == 1;
}

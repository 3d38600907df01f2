using Saltgate.Output;

namespace Saltgate.Reports.Charts;

/// <summary>An axis with its limits settled. Positions are the values themselves, or their logarithms on a log axis.</summary>
internal sealed record Scale(bool Log, double Low, double High)
{
    /// <param name="axis">The limits asked for.</param>
    /// <param name="values">What must fit where a limit is open.</param>
    /// <param name="margin">The room left beyond the values, as a share of their range.</param>
    public static Scale Fit(Axis axis, IEnumerable<double> values, double margin)
    {
        var scale = new Scale(axis.Log, 0, 1);
        (double least, double most) = (double.PositiveInfinity, double.NegativeInfinity);
        (double min, double max) = (scale.Position(axis.Min ?? double.NaN), scale.Position(axis.Max ?? double.NaN));
        foreach (double value in values.Append(axis.Min ?? double.NaN).Append(axis.Max ?? double.NaN))
        {
            if (scale.Position(value) is var position and not double.NaN)
                (least, most) = (Math.Min(least, position), Math.Max(most, position));
        }
        if (least > most)
            return scale;

        double low = double.IsNaN(min) ? least : min, high = double.IsNaN(max) ? most : max;
        double room = margin * (high - low);
        if (high - low <= 1e-9 * (axis.Log ? 1 : Math.Abs(high)))
        {
            room = high == 0 || axis.Log ? 1 : 0.1 * Math.Abs(high);
            return scale with { Low = double.IsNaN(min) ? low - room : low, High = low + room };
        }
        return scale with { Low = double.IsNaN(min) ? low - room : low, High = double.IsNaN(max) ? high + room : high };
    }

    /// <summary>NaN for a value that the axis cannot show.</summary>
    public double Position(double value) =>
        (Log ? Math.Log10(value) : value) is var position && double.IsFinite(position) ? position : double.NaN;

    /// <summary>0 at the low end and 1 at the high end.</summary>
    public double Share(double value) => (Position(value) - Low) / (High - Low);

    public double ValueAt(double share) => Log ? Math.Pow(10, Low + share * (High - Low)) : Low + share * (High - Low);

    /// <summary>Round values, about <paramref name="most"/> of them at most.</summary>
    public double[] Ticks(int most)
    {
        if (!Log || High - Low < 0.7)
            return RoundValues(ValueAt(0), ValueAt(1), most);
        double[] multiples = 3 * (High - Low) <= most + 1 ? [1, 2, 5] : High - Low < 2 ? [1, 3] : [1];
        int stride = (int)Math.Ceiling((High - Low) / most);
        var ticks = new List<double>();
        for (int decade = (int)Math.Floor(Low); decade <= High + 1e-9; decade++)
        {
            if (decade % stride == 0)
                ticks.AddRange(multiples.Select(multiple => multiple * Math.Pow(10, decade)));
        }
        return [.. ticks.Where(tick => Share(tick) is > -1e-9 and < 1 + 1e-9)];
    }

    /// <summary>The multiples of 1, 2 or 5 times a power of ten that cut a range into at most <paramref name="most"/> parts.</summary>
    public static double[] RoundValues(double low, double high, int most)
    {
        double rough = (high - low) / most, power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * (rough / power) switch { <= 1.001 => 1, <= 2.001 => 2, <= 5.001 => 5, _ => 10 };
        var values = new List<double>();
        for (double n = Math.Ceiling(low / step - 1e-6); n <= high / step + 1e-6 && values.Count <= most; n++)
            values.Add(n * step);
        return [.. values];
    }

    public static string Label(double value) => Format.Number(value, 10).Replace('-', '−');
}

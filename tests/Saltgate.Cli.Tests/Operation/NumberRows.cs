using System.Globalization;

namespace Saltgate.Cli.Tests.Operation;

/// <summary>The numbers of a plain CSV file by heading, read without the product's own reader.</summary>
internal static class NumberRows
{
    public static List<Dictionary<string, double>> Read(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells, (name, cell) => (name, Parse(cell))).ToDictionary())];
    }

    private static double Parse(string cell) => double.TryParse(cell, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
}

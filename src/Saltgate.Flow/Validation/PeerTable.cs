using System.Globalization;

namespace Saltgate.Flow.Validation;

/// <summary>OpenFOAM's results, from the tables in benchmarks/openfoam/profiles that the assembly embeds.</summary>
internal static class PeerTable
{
    public const string Source = "OpenFOAM";

    public static PeerRow[] Read(string name)
    {
        using var reader = new StreamReader(typeof(PeerTable).Assembly.GetManifestResourceStream($"openfoam/{name}.csv")
            ?? throw new InvalidOperationException($"This build lacks OpenFOAM's table {name}.csv."));
        string[][] lines = [.. reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => line is [not '#', ..]).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => new PeerRow(
            lines[0].Zip(cells).ToDictionary(cell => cell.First, cell => double.Parse(cell.Second, CultureInfo.InvariantCulture))))];
    }

    /// <summary>The mean air fraction below a fixed height, which unlike the surface's rise is sharp in both programs.</summary>
    public static Check HoldUp(string table, FlowStatistics ours, double limit)
    {
        const string Column = "air_fraction_below";
        PeerRow row = Read(table)[0];
        string quantity = FormattableString.Invariant($"Hold-up below y = {row["ceiling"]} m (%)");
        var check = Check.Relative(quantity, 100 * ours.AirBelow(row["ceiling"]), 100 * row[Column], limit, Source);
        return check with { ReferenceError = 100 * row.SamplingError(Column) };
    }
}

/// <summary>One place in a table, by the columns' names.</summary>
internal sealed class PeerRow(Dictionary<string, double> cells)
{
    public double this[string column] => cells[column];

    /// <summary>Half the difference between the two halves of the time that was averaged.</summary>
    public double SamplingError(string column) => Math.Abs(cells[column + "_first"] - cells[column + "_second"]) / 2;
}

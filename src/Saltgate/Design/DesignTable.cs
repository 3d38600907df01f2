using Saltgate.Output;

namespace Saltgate.Design;

/// <summary>One of a design's tables, as text.</summary>
/// <param name="Headings">Each with its unit in brackets.</param>
/// <param name="Rows">The cells.</param>
/// <param name="IsDetail">For each column, whether a terminal leaves it out.</param>
internal sealed record DesignTable(string[] Headings, string[][] Rows, bool[] IsDetail)
{
    private const string Mark = "*";

    /// <summary>The air flows that answer a question, in the case's own water.</summary>
    public static DesignTable OfPoints(DesignResult result)
    {
        (string Name, DesignPoint? Point)[] points =
        [
            ("To order", result.Order is { AirFlow: > 0 } order ? order.Point : null), ("No air", result.NoAir),
            ("Target, no margin", result.Target?.Least), ("Optimum", result.Optimum), ("The case's air", result.Given),
            ("Given compressor", result.GivenCompressor?.FlatOut),
        ];
        return Of<(string Name, DesignPoint Point)>(
            points.Where(each => each.Point is not null).Select(each => (each.Name, each.Point!)),
            new("", row => row.Name),
            new("air [m³/s]", row => Format.Number(row.Point.AirFlow)),
            new("salt [t/day]", row => Tonnes(row.Point)),
            new("kept out", row => Cut(row.Point)),
            new("power [kW]", row => Format.Number(row.Point.Power / 1000)),
            new("energy [MWh/y]", row => Energy(row.Point)),
            new("salt [kg/kWh]", row => Format.Number(row.Point.SaltPerKwh), IsDetail: true),
            new("strength Fr", row => Format.Fixed(row.Point.Froude, 2), IsDetail: true),
            new("regime", row => DesignWords.Word(row.Point.Regime)));
    }

    public static DesignTable OfSeasons(DesignResult result) => Of<SeasonResult>(
        result.Seasons,
        new("season", season => season.Name),
        new("lake, sea [kg/m³]", each => $"{Format.Number(each.SalinityLake)}, {Format.Number(each.SalinitySea)}", IsDetail: true),
        new("no air [t/day]", season => Tonnes(season.NoAir)),
        new("needs [m³/s]", season => Format.Number(season.Needed.AirFlow)),
        new("kept out", season => Cut(season.Needed)),
        new("power [kW]", season => Format.Number(season.Needed.Power / 1000), IsDetail: true),
        new("energy [MWh/y]", season => Energy(season.Needed)),
        new("optimum [m³/s]", season => Format.Number(season.Optimum.AirFlow), IsDetail: true),
        new("at best", season => Cut(season.Optimum)),
        result.GivenCompressor is null ? null : new("compressor", season => Cut(season.GivenCompressor!.Best)));

    public static DesignTable OfMeasures(DesignResult result) => Of<MeasureResult>(
        result.Measures,
        new("measure", measure => measure.Description),
        new("alone", measure => Cut(measure.Alone)),
        new("with air", measure => Cut(measure.WithAir)),
        new("optimum [m³/s]", measure => Format.Number(measure.WithAir.AirFlow), IsDetail: true),
        new("energy [MWh/y]", measure => Energy(measure.WithAir), IsDetail: true),
        new("lake water [m³/day]", measure => Format.Number(measure.LakeWater * Constants.SecondsPerDay)),
        result.Target is null ? null
            : new("target [m³/s]", measure => measure.Target!.Least is { } least ? Format.Number(least.AirFlow) : "not met"));

    /// <summary>What the mark in these tables means, if any has one.</summary>
    public static string NoteOn(params IEnumerable<DesignTable> tables) =>
        tables.SelectMany(table => table.Rows).Any(row => row.Skip(1).Any(cell => cell.EndsWith(Mark, StringComparison.Ordinal)))
            ? $"A {Mark} marks what lies outside the range in which the model was checked."
            : "";

    public DesignTable Brief()
    {
        string[] Kept(string[] cells) => [.. cells.Where((_, column) => !IsDetail[column])];
        return new DesignTable(Kept(Headings), [.. Rows.Select(Kept)], [.. IsDetail.Where(detail => !detail)]);
    }

    private static DesignTable Of<T>(IEnumerable<T> rows, params Column<T>?[] wanted)
    {
        Column<T>[] columns = [.. wanted.OfType<Column<T>>()];
        return new DesignTable(
            [.. columns.Select(column => column.Heading)], [.. rows.Select(row => Array.ConvertAll(columns, column => column.Cell(row)))],
            [.. columns.Select(column => column.IsDetail)]);
    }

    private static string Tonnes(DesignPoint point) => Format.Number(point.Intrusion * DesignWords.TonnesADay);

    private static string Cut(DesignPoint point) => Format.Percent(point.Cut) + (point.IsChecked ? "" : Mark);

    private static string Energy(DesignPoint point) => Format.Number(point.KwhPerYear / 1000);

    private sealed record Column<T>(string Heading, Func<T, string> Cell, bool IsDetail = false);
}

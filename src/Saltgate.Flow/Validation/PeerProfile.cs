namespace Saltgate.Flow.Validation;

/// <summary>One quantity along some lines, in both programs.</summary>
/// <param name="Quantity">Its name in words.</param>
/// <param name="Column">Its name in OpenFOAM's table.</param>
/// <param name="Rows">The places at which to compare.</param>
/// <param name="Ours">Our value at a row's place.</param>
internal sealed record PeerProfile(string Quantity, string Column, PeerRow[] Rows, Func<PeerRow, double> Ours)
{
    /// <summary>The largest difference at any place, as a share of OpenFOAM's peak.</summary>
    public Check Within(double limit)
    {
        double peak = Rows.Max(row => Math.Abs(row[Column]));

        // Math.Max, unlike Enumerable.Max, keeps a NaN.
        double worst = Rows.Select(row => Math.Abs(Ours(row) - row[Column])).Aggregate(Math.Max);
        var check = Check.AtMost($"{Quantity}, worst difference / peak", worst / peak, limit, PeerTable.Source);
        return check with { ReferenceError = Rows.Max(row => row.SamplingError(Column)) / peak };
    }

    /// <summary>Two curves for each line, against one of the table's coordinates.</summary>
    public Curve[] Curves(string coordinate, Func<PeerRow, string> line) =>
    [
        .. Rows.GroupBy(line).SelectMany(rows => new[]
        {
            Curve.Of(rows.Key, null, [.. rows], row => row[coordinate], Ours),
            Curve.Of(rows.Key, PeerTable.Source, [.. rows], row => row[coordinate], row => row[Column]),
        }),
    ];
}

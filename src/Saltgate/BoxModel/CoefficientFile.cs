using Saltgate.Input;
using Saltgate.Input.Toml;

namespace Saltgate.BoxModel;

/// <summary>Reads and writes the box model's coefficients as TOML. A coefficient or range that a file leaves out is the paper's.</summary>
public static class CoefficientFile
{
    private static readonly Limits Signed = new(-1000, 1000), Positive = new(1e-4, 1000), Margins = new(0, 1e6);

    /// <summary>The format that <see cref="ToToml"/> writes, and the newest that is read.</summary>
    internal const int FormatVersion = 1;

    /// <summary>Reads a file. Bad input is an <see cref="InputException"/> that names the line and key.</summary>
    public static BoxCoefficients Read(string path) => Parse(InputFile.ReadText(path), path);

    /// <summary>Reads the text of a file, which messages call <paramref name="name"/>.</summary>
    public static BoxCoefficients Parse(string text, string name = "coefficients")
    {
        TomlDocument document = TomlDocument.Parse(text, name);
        document.CheckVersion(FormatVersion);
        TomlValue root = document.Root.AllowOnly(
            TomlDocument.VersionKey, "source", "fresh_cell_length", "salt_cell_length", "fresh_entrainment", "salt_entrainment",
            "cell_velocity", "fresh_current", "salt_current", "linear_fresh_current", "linear_salt_current", "discharge_coefficient",
            "curtain_length", "ranges");
        root.Require(TomlDocument.VersionKey);
        BoxCoefficients paper = BoxCoefficients.Paper;
        return new BoxCoefficients
        {
            Source = root["source"]?.Text() ?? name,
            FreshCellLength = ReadLine(root["fresh_cell_length"]) ?? paper.FreshCellLength,
            SaltCellLength = ReadLine(root["salt_cell_length"]) ?? paper.SaltCellLength,
            FreshEntrainment = ReadLine(root["fresh_entrainment"]) ?? paper.FreshEntrainment,
            SaltEntrainment = ReadLine(root["salt_entrainment"]) ?? paper.SaltEntrainment,
            CellVelocity = ReadLine(root["cell_velocity"]) ?? paper.CellVelocity,
            FreshCurrent = ReadEstimate(root["fresh_current"], Positive) ?? paper.FreshCurrent,
            SaltCurrent = ReadEstimate(root["salt_current"], Positive) ?? paper.SaltCurrent,
            LinearFreshCurrent = ReadEstimate(root["linear_fresh_current"], Positive) ?? paper.LinearFreshCurrent,
            LinearSaltCurrent = ReadEstimate(root["linear_salt_current"], Positive) ?? paper.LinearSaltCurrent,
            DischargeCoefficient = ReadEstimate(root["discharge_coefficient"], Positive) ?? paper.DischargeCoefficient,
            CurtainLength = root["curtain_length"]?.Number(Units.Number, Positive) ?? paper.CurtainLength,
            Ranges = ReadRanges(root.Table("ranges"), paper.Ranges),
        };
    }

    /// <summary>The text of a file that reads back to the same bits.</summary>
    public static string ToToml(BoxCoefficients coefficients) => new TomlWriter()
        .Comment("Coefficients of Saltgate's box model, for predict --coefficients. A margin is half a 95 % interval.")
        .Value(TomlDocument.VersionKey, FormatVersion)
        .Value("source", coefficients.Source)
        .Value("curtain_length", coefficients.CurtainLength)
        .Raw("fresh_current", Inline(coefficients.FreshCurrent), "alpha")
        .Raw("salt_current", Inline(coefficients.SaltCurrent), "beta")
        .Raw("linear_fresh_current", Inline(coefficients.LinearFreshCurrent), "gamma")
        .Raw("linear_salt_current", Inline(coefficients.LinearSaltCurrent), "kappa")
        .Raw("discharge_coefficient", Inline(coefficients.DischargeCoefficient), "C_D")
        .Line("fresh_cell_length", coefficients.FreshCellLength, "Fr / (Fr + 1)")
        .Line("salt_cell_length", coefficients.SaltCellLength, "Fr / (Fr + 1)")
        .Line("fresh_entrainment", coefficients.FreshEntrainment, "Fr")
        .Line("salt_entrainment", coefficients.SaltEntrainment, "Fr")
        .Line("cell_velocity", coefficients.CellVelocity, "Fr")
        .Table("ranges")
        .Raw("froude", Inline(coefficients.Ranges.Froude))
        .Raw("density_ratio", Inline(coefficients.Ranges.DensityRatio))
        .Raw("scaled_length", Inline(coefficients.Ranges.ScaledLength))
        .Raw("scaled_width", Inline(coefficients.Ranges.ScaledWidth))
        .Raw("scaled_air_flow", Inline(coefficients.Ranges.ScaledAirFlow))
        .Raw("depth", Inline(coefficients.Ranges.Depth), "m")
        .Raw("bubble_diameter", Inline(coefficients.Ranges.BubbleDiameter), "m")
        .Value("least_reynolds", coefficients.Ranges.LeastReynolds)
        .ToString();

    /// <summary>Whether a file with this line, or with its slope as a single coefficient, would read back.</summary>
    internal static bool CanHold(LinearFit fit, bool slopeAlone) =>
        (slopeAlone ? Positive : Signed).Contains(fit.Slope.Value) && Signed.Contains(fit.Intercept.Value)
        && Margins.Contains(fit.Slope.Margin) && Margins.Contains(fit.Intercept.Margin);

    private static FittedRanges ReadRanges(TomlValue table, FittedRanges paper)
    {
        table.AllowOnly(
            "froude", "density_ratio", "scaled_length", "scaled_width", "scaled_air_flow", "depth", "bubble_diameter", "least_reynolds");
        return new FittedRanges
        {
            Froude = ReadInterval(table["froude"], Units.Number) ?? paper.Froude,
            DensityRatio = ReadInterval(table["density_ratio"], Units.Number) ?? paper.DensityRatio,
            ScaledLength = ReadInterval(table["scaled_length"], Units.Number) ?? paper.ScaledLength,
            ScaledWidth = ReadInterval(table["scaled_width"], Units.Number) ?? paper.ScaledWidth,
            ScaledAirFlow = ReadInterval(table["scaled_air_flow"], Units.Number) ?? paper.ScaledAirFlow,
            Depth = ReadInterval(table["depth"], Units.Length) ?? paper.Depth,
            BubbleDiameter = ReadInterval(table["bubble_diameter"], Units.Length) ?? paper.BubbleDiameter,
            LeastReynolds = table["least_reynolds"]?.Number(Units.Number, Limits.NotNegative) ?? paper.LeastReynolds,
        };
    }

    private static Interval? ReadInterval(TomlValue? list, Quantity quantity) =>
        list?.List().Select(end => end.Number(quantity, Limits.NotNegative)).ToArray() switch
        {
            null => null,
            [var low, var high] when low <= high => new Interval(low, high),
            _ => throw list.Refuse("A range is its least and its greatest value, as in [1.07, 3.79]."),
        };

    private static LinearFit? ReadLine(TomlValue? table) => table?.AllowOnly("slope", "intercept", "correlation") is null ? null : new(
        ReadEstimate(table.Require("slope"), Signed)!.Value,
        ReadEstimate(table.Require("intercept"), Signed)!.Value,
        table["correlation"]?.Number(Units.Number, new(-1, 1)) ?? 0);

    /// <summary>A bare number has no margin.</summary>
    private static Estimate? ReadEstimate(TomlValue? value, Limits limits) => value switch
    {
        null => null,
        { Members: null } => new(value.Number(Units.Number, limits), 0),
        _ => new(
            value.AllowOnly("value", "margin").Require("value").Number(Units.Number, limits),
            value["margin"]?.Number(Units.Number, Margins) ?? 0),
    };

    private static TomlWriter Line(this TomlWriter writer, string name, LinearFit fit, string against) => writer
        .Table(name)
        .Raw("slope", Inline(fit.Slope), $"against {against}")
        .Raw("intercept", Inline(fit.Intercept))
        .Value("correlation", fit.Correlation);

    private static string Inline(Estimate estimate) =>
        $"{{ value = {TomlWriter.Number(estimate.Value)}, margin = {TomlWriter.Number(estimate.Margin)} }}";

    private static string Inline(Interval range) => TomlWriter.List([TomlWriter.Number(range.Low), TomlWriter.Number(range.High)]);
}

using Saltgate.Output;

namespace Saltgate.Input;

/// <summary>The values that an input may take. NaN and the infinities are never among them.</summary>
internal sealed record Limits(double Minimum, double Maximum, bool ExcludesMinimum = false, bool ExcludesMaximum = false)
{
    public static Limits Any { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    public static Limits Positive { get; } = new(0, double.PositiveInfinity, ExcludesMinimum: true);

    public static Limits NotNegative { get; } = new(0, double.PositiveInfinity);

    public bool Contains(double value) =>
        double.IsFinite(value) && (ExcludesMinimum ? value > Minimum : value >= Minimum)
        && (ExcludesMaximum ? value < Maximum : value <= Maximum);

    /// <summary>"from 0.001 to 100 m", "above 0 s" and the like.</summary>
    public string Describe(string unit = "")
    {
        string low = Format.Number(Minimum, 6), high = Format.Number(Maximum, 6);
        string lower = ExcludesMinimum ? $"above {low}" : $"at least {low}", upper = ExcludesMaximum ? $"below {high}" : $"at most {high}";
        return (double.IsFinite(Minimum), double.IsFinite(Maximum)) switch
        {
            (false, false) => "a finite number",
            (true, false) => $"{lower} {unit}".TrimEnd(),
            (false, true) => $"{upper} {unit}".TrimEnd(),
            _ => (ExcludesMinimum || ExcludesMaximum ? $"{lower} and {upper} {unit}" : $"from {low} to {high} {unit}").TrimEnd(),
        };
    }

    /// <summary>The sentence that refuses a value, or null where it is allowed.</summary>
    public string? Problem(double value, string unit = "") =>
        Contains(value) ? null : $"{$"{Format.Number(value, 9)} {unit}".TrimEnd()} is out of range. It must be {Describe(unit)}.";

    /// <summary>The value, or an <see cref="InputException"/> that names <paramref name="key"/>.</summary>
    public double Check(double value, string key, string unit = "") =>
        Problem(value, unit) is { } problem ? throw new InputException($"{key}: {problem}") { Key = key } : value;
}

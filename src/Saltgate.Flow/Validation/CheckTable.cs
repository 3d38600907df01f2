using Saltgate.Output;

namespace Saltgate.Flow.Validation;

/// <summary>The verdicts as text, the same on the terminal and on the page.</summary>
internal static class CheckTable
{
    public static string[] Headings => ["Quantity", "Measured", "Reference", "Limit", "Source", "Verdict"];

    public static string[] Row(Check check) =>
    [
        check.Quantity,
        double.IsFinite(check.Measured) ? Format.Number(check.Measured) : Format.Missing,
        Format.Number(check.Reference),
        check.Limit,
        check.ReferenceError is { } error ? $"{check.Source} (sampling error {Format.Number(error, 1)})" : check.Source,
        check.Verdict == Verdict.Pass ? "pass" : "MISS",
    ];

    public static string Conclusion(ValidationResult result) =>
        (result.Misses == 0 ? $"All {result.Checks} checks pass." : $"Missed: {result.Misses} of {result.Checks} checks.")
        + (result.Coarse ? " This is the coarse form: its limits are wider, and it shows only that nothing is badly wrong." : "");
}

using Saltgate.Flow.Records;

namespace Saltgate.Flow.Validation;

/// <summary>The fresh cell as Bacot, Frank and Linden (2022) measured it, by the paper's line through their lengths.</summary>
internal static class BacotCell
{
    /// <summary>The limit is the one on the paper's fit, which itself misses these measurements.</summary>
    public static Check Beside(RunSummary run) => Check.Relative(
        "Fresh cell's length / H, against the measured", run.Diagnostics.FreshCellLength, 8.1 / (1 + 1 / run.Froude!.Value) - 3.5,
        0.15, "Bacot et al. (2022)");
}

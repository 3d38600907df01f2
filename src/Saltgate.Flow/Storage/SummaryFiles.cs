using System.Text.Json;
using Saltgate.Flow.Records;
using Saltgate.Output;

namespace Saltgate.Flow.Storage;

/// <summary>summary.json and series.csv.</summary>
internal static class SummaryFiles
{
    private static readonly JsonSerializerOptions Strict = new(Json.Options)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static void WriteJson(string path, RunSummary summary) => AtomicFile.WriteText(path, Json.Serialize(summary) + "\n");

    /// <exception cref="InputException">The file is missing, damaged or of a newer format.</exception>
    public static RunSummary ReadJson(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllText(path));
            JsonElement root = document.RootElement;
            if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("format_version", out JsonElement version))
                throw new JsonException("it is not the summary of a run");
            StoredFormat.Require(path, version.Deserialize<int>(), RunSummary.CurrentFormat);
            return root.Deserialize<RunSummary>(Strict)!;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            throw StoredFormat.Unreadable(path, error);
        }
    }

    public static void WriteCsv(string path, IReadOnlyList<RunPoint> series) => AtomicFile.WriteText(path, writer =>
    {
        var table = new CsvWriter(writer);
        table.Row(
            "time", "scaled_time", "effectiveness", "infiltrated_volume",
            "fresh_end", "fresh_cell", "curtain", "salt_cell", "salt_end", "fresh_front", "salt_front");
        foreach (RunPoint point in series)
        {
            table.Row(
                point.Time, point.ScaledTime, point.Effectiveness, point.InfiltratedVolume,
                point.FreshEnd, point.FreshCell, point.Curtain, point.SaltCell, point.SaltEnd, point.FreshFront, point.SaltFront);
        }
    });
}

using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Saltgate.BoxModel;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

/// <summary>
/// Writes a prediction as <see cref="Json"/> does, by generated code: reflection would take longer than the rest of predict.
/// </summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    UseStringEnumConverter = true)]
[JsonSerializable(typeof(Prediction))]
internal sealed partial class PredictionJson : JsonSerializerContext
{
    public static string Serialize(Prediction prediction)
    {
        var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, new() { Indented = true, NewLine = "\n", Encoder = Json.Options.Encoder }))
            JsonSerializer.Serialize(writer, prediction, Default.Prediction);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}

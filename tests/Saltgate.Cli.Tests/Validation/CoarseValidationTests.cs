using System.Text.Json;
using Saltgate.Flow.Validation;

namespace Saltgate.Cli.Tests.Validation;

public class CoarseValidationTests
{
    public static TheoryData<string> Flows => [.. BenchmarkFlow.All.Select(flow => flow.Name)];

    [Theory]
    [MemberData(nameof(Flows))]
    public void FlowPassesAndIsDrawn(string name)
    {
        using var folder = new ScratchFolder();
        var run = CommandRun.Of("validate", name, "--coarse", "--threads", "1", "--out", folder.Path);

        Assert.True(run.ExitCode == 0, run.Output + run.Error);
        JsonElement flow = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(folder["validation.json"])).GetProperty("flows")[0];
        Assert.NotEqual(0, flow.GetProperty("checks").GetArrayLength());
        Assert.Equal(flow.GetProperty("comparisons").GetArrayLength(), Directory.GetFiles(folder["figures"], $"{name}-*.svg").Length);
    }
}

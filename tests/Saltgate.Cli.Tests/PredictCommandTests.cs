using System.Text.Json;
using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Cli.Commands;
using Saltgate.Output;
using Saltgate.RealLocks;

namespace Saltgate.Cli.Tests;

public class PredictCommandTests
{
    private static readonly string Tank = Checkout.PathOf("examples/lab-tank.toml");

    [Fact]
    public void Bare_numbers_give_a_series_without_units()
    {
        JsonElement result = Run("--froude 0.91 --density-ratio 1.003 --scaled-length 20 --scaled-times 0,5 --model paper --json").Json();
        Assert.Equal("paper", result.GetProperty("model").GetString());
        Assert.Equal("curtain-driven", result.GetProperty("regime").GetString());
        Assert.Equal(67.7884239, result.GetProperty("scaled_wall_time").GetDouble(), 1e-6);
        Assert.Equal(0.84228868, result.GetProperty("steady").GetProperty("effectiveness").GetDouble(), 1e-6);
        JsonElement series = result.GetProperty("series");
        Assert.Equal(JsonValueKind.Null, series[0].GetProperty("effectiveness").ValueKind);
        Assert.Equal(0.178828796, series[1].GetProperty("fresh_cell").GetDouble(), 1e-6);
        Assert.False(series[1].TryGetProperty("time", out _));
    }

    [Theory]
    [InlineData("90s,10min")]
    [InlineData("10min;1,5min")]
    public void A_case_is_answered_at_times_with_units(string times)
    {
        CommandRun run = Run($"TANK --at {times} --set curtain.froude=1.2 --model paper --json");
        Assert.Equal([90, 600], run.Json().GetProperty("series").EnumerateArray().Select(point => point.GetProperty("time").GetDouble()));
        Assert.Equal(1.2, run.Json().GetProperty("froude").GetDouble(), 1e-12);
        Assert.Contains("warning: The current reaches the fresh end wall", run.Error);
    }

    [Fact]
    public void The_generated_JSON_is_the_same_as_all_other_JSON()
    {
        Prediction prediction = PredictionModels.Choose(null).Predict(new(CaseFile.Read(Tank, ["water.salt_density=1000"]).WithFroude(1)));
        Assert.Equal(Json.Serialize(prediction), PredictionJson.Serialize(prediction));
    }

    [Fact]
    public void A_chamber_fills_up_without_air()
    {
        JsonElement result = Run("TANK --chamber salt --at 10h --set curtain.air_flow=0 --json").Json();
        Assert.Equal(("lock", "open"), (result.GetProperty("model").GetString(), result.GetProperty("regime").GetString()));
        Assert.Equal(2 * 0.2 * 0.15, result.GetProperty("series")[0].GetProperty("infiltrated_volume").GetDouble(), 1e-5);
        Assert.Equal(0, result.GetProperty("series")[0].GetProperty("kept_out").GetDouble());
    }

    [Fact]
    public void The_answer_comes_first() =>
        Assert.StartsWith("By 25 s the curtain has kept out", Run("TANK --model paper").Succeeded().Output);

    [Fact]
    public void Coefficients_replace_the_papers()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("own.toml", "format_version = 1\ndischarge_coefficient = 1.02");
        JsonElement result = CommandRun.Of("predict", "--froude", "1.5", "--coefficients", file, "--json").Json();
        Assert.Equal("refitted", result.GetProperty("model").GetString());
        Assert.Equal((1 + 0.795742461) / 2, result.GetProperty("steady").GetProperty("effectiveness").GetDouble(), 1e-6);
    }

    [Theory]
    [InlineData("--json", "Give a case file, or --froude")]
    [InlineData("absent.toml", "no such file")]
    [InlineData("TANK --froude 1", "--set curtain.froude")]
    [InlineData("TANK --at 1,5min", "ambiguous")]
    [InlineData("TANK --at 5m", "unit of a length")]
    [InlineData("TANK --set water.salt_density=999", "--set: water.salt_density: The densities are equal")]
    [InlineData("TANK --set lock.length=0.5 --model paper", "shorter than its cells")]
    [InlineData("--froude 1 --at 5s", "--at needs a case")]
    [InlineData("--froude 1 --scaled-times -1", "--scaled-times: -1 is out of range")]
    [InlineData("--froude 1 --density-ratio 1", "--density-ratio: 1 is out of range")]
    [InlineData("--froude 1 --model papers", "not a model")]
    [InlineData("--froude 1 --chamber brackish", "Use fresh or salt")]
    [InlineData("--froude 1 --chamber salt --model paper", "no chamber")]
    [InlineData("--froude NaN", "not a number")]
    public void Bad_input_is_refused(string line, string message) => Run(line).Refused(message);

    private static CommandRun Run(string line) =>
        CommandRun.Of(["predict", .. line.Split(' ').Select(word => word == "TANK" ? Tank : word)]);
}

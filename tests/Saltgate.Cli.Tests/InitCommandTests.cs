using System.Text.RegularExpressions;
using Saltgate.Cases;

namespace Saltgate.Cli.Tests;

public partial class InitCommandTests
{
    [Fact]
    public void Every_preset_is_listed_and_runs_as_it_is()
    {
        using var folder = new ScratchFolder();
        Assert.NotEmpty(Preset.All());
        Assert.All(Preset.All(), preset =>
        {
            Assert.Contains(preset.Name, CommandRun.Of("init", "--list").Succeeded().Output);
            CommandRun.Of("init", preset.Name, "--out", folder[preset.Name]).Succeeded();
            CommandRun.Of("predict", folder[preset.Name]).Succeeded();
        });
    }

    [Fact]
    public void The_optional_keys_of_the_tank_work_once_their_comment_mark_is_gone()
    {
        string text = OptionalKey().Replace(CommandRun.Of("init", "--out", "-").Succeeded().Output, "");
        LockCase lockCase = CaseFile.Parse(text);
        Assert.Equal(1.51, lockCase.Froude, 0.005);
        Assert.Single(lockCase.Output.Probes);
    }

    [Fact]
    public void A_file_is_replaced_only_on_request()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("mine.toml", "mine");
        CommandRun.Of("init", "--out", path).Refused("--overwrite");
        Assert.Equal("mine", File.ReadAllText(path));
        CommandRun.Of("init", "--out", path, "--overwrite").Succeeded();
        Assert.Contains("[lock]", File.ReadAllText(path));
    }

    [Fact]
    public void An_unknown_preset_is_refused_with_the_known_ones() => CommandRun.Of("init", "panama").Refused("lab-tank");

    [GeneratedRegex(@"^# (?=\w+ = )", RegexOptions.Multiline)]
    private static partial Regex OptionalKey();
}

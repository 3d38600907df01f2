namespace Saltgate.Cli.Tests;

public class CalibrateCommandTests
{
    [Fact]
    public void The_kept_tables_are_written_back_as_they_were()
    {
        using var folder = new ScratchFolder();
        var result = CommandRun.Of("calibrate", Checkout.PathOf("examples/real-locks"), "--out", folder["new"], "--json").Json();
        Assert.True(result.GetProperty("check").GetProperty("runs").GetInt32() >= 10);
        Assert.Equal(File.ReadAllLines(Checkout.PathOf("examples/real-locks/fit.csv")), File.ReadAllLines(folder["new/fit.csv"]));
        Assert.True(File.Exists(folder["new/doors.png"]));
    }

    [Fact]
    public void A_folder_without_the_studies_is_refused() =>
        CommandRun.Of("calibrate", Checkout.PathOf("docs")).Refused("neither a folder of runs", "fit.csv");
}

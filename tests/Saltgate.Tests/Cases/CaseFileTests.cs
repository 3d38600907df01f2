using System.Globalization;
using System.Text;
using Saltgate.Cases;
using Saltgate.Input.Toml;

namespace Saltgate.Tests.Cases;

public class CaseFileTests
{
    private const string Tank = """
        [lock]
        length = "2 m"
        width = "0.2 m"
        depth = "15 cm"
        [water]
        fresh_density = 999
        salt_density = 1024
        [curtain]
        air_flow = "30 L/min"
        [run]
        cell_size = "10 mm"
        """;

    private static readonly LockCase Clean = new(new(2, 0.2, 0.15), new(999, 1024), new(0.0005)) { Run = new() { CellSize = 0.01 } };

    [Fact]
    public void The_example_is_the_laboratory_case() =>
        Assert.Equal(1.51, CaseFile.Read(Checkout.PathOf("examples/lab-tank.toml")).Froude, 0.005);

    [Theory]
    [InlineData("[lock]", "[ Lock ] # the tank")]
    [InlineData("[lock]", "format_version = 1\n[operation]\nanything = 1\n[design]\nmore = 2\n['lock']")]
    [InlineData("depth = \"15 cm\"", "DEPTH=15 CM # unquoted")]
    [InlineData("depth = \"15 cm\"", "depth = 0,15")]
    [InlineData("depth = \"15 cm\"", "depth = .15")]
    [InlineData("depth = \"15 cm\"", "depth\u00A0=\u00A0“15\u00A0cm”")]
    [InlineData("depth = \"15 cm\"", "\"Depth [mm]\" = 150")]
    [InlineData("air_flow = \"30 L/min\"", "Air flow (l/min) = 30")]
    [InlineData("air_flow = \"30 L/min\"", "air-flow = '0,03 m3/min'")]
    [InlineData("1024", "1_024")]
    [InlineData("1024", "\"1.024,0 kg/m³\"")]
    [InlineData("\n", "\r\n\r\n")]
    [InlineData("\n", "\r")]
    public void A_case_as_typed_gives_the_clean_case(string clean, string typed) =>
        Assert.Equal(Clean, CaseFile.Parse(Tank.Replace(clean, typed)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Any_encoding_gives_the_same_case(int codePage, bool marked)
    {
        using var folder = new ScratchFolder();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string text = Tank.Replace("1024", "\"1024 kg/m³\"").Replace("[lock]", "[lock]\nname = \"Écluse\"");
        File.WriteAllBytes(folder["mijn écluse.toml"], [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        Assert.Equal(Clean with { Lock = Clean.Lock with { Name = "Écluse" } }, CaseFile.Read(folder["mijn écluse.toml"]));
    }

    [Theory]
    [InlineData("depth", "dept", "tank.toml, line 4: lock.dept: Unknown key. Did you mean depth?")]
    [InlineData("[curtain]", "[curtian]", "line 8: curtian: Unknown key. Did you mean curtain?")]
    [InlineData("[run]", "", "line 11: curtain.cell_size: Unknown key here. Did you mean run.cell_size?")]
    [InlineData("15 cm", "15 s", "line 4: lock.depth: \"s\" is the unit of a time")]
    [InlineData("15 cm", "-15 cm", "line 4: lock.depth: -0.15 m is out of range. It must be from 0.001 to 1000 m.")]
    [InlineData("\"15 cm\"", "0", "line 4: lock.depth: 0 m is out of range")]
    [InlineData("\"15 cm\"", "inf", "It must be from 0.001 to 1000 m.")]
    [InlineData("\"15 cm\"", "nan", "line 4: lock.depth: \"nan\" is not a number")]
    [InlineData("\"15 cm\"", "[1, 2]", "line 4: lock.depth: This must be a single value")]
    [InlineData("\"15 cm\"", "", "line 4")]
    [InlineData("\"15 cm\"", "\"15 cm", "line 4: The closing \" is missing")]
    [InlineData("depth =", "depth (mm) =", "The key says mm and the value says cm")]
    [InlineData("depth =", "depth:", "line 4: \"depth: \"15 cm\"\" must have the form key = value")]
    [InlineData("depth = \"15 cm\"", "", "tank.toml: lock.depth: This key is missing")]
    [InlineData("width", "Length", "line 3: lock.length: This is given twice. The first is at tank.toml, line 2")]
    [InlineData("1024", "1,024", "line 7: water.salt_density: \"1,024\" is ambiguous")]
    [InlineData("1024", "998", "line 7: water.salt_density: The salt water (998 kg/m³) is lighter")]
    [InlineData("[run]", "froude = 1\n[run]", "line 10: curtain.froude: Give air_flow or froude, not both")]
    [InlineData("L/min\"", "Nm3/h\"\nair_flow_basis = \"at depth\"", "Nm³/h measures free air")]
    [InlineData("10 mm", "1 m", "line 11: run.cell_size: 1 m is out of range. It must be above 0 and at most 0.075 m")]
    [InlineData("[run]", "[run]\nseed = 1.5", "whole number")]
    [InlineData("[run]", "[run]\nwalls = \"rough\"", "wall-law, no-slip, free-slip")]
    [InlineData("[run]", "[output]\nprobes = [[0, 1, 0]]\n[run]", "line 11: output.probes: 1 m is out of range")]
    [InlineData("[lock]", "format_version = 2\n[lock]", "newer Saltgate")]
    public void Bad_input_names_its_place_and_cause(string clean, string typed, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => CaseFile.Parse(Tank.Replace(clean, typed), "tank.toml")).Message);

    [Theory]
    [InlineData("a = ", "[", "nested")]
    [InlineData("a = ", "{a=", "nested")]
    [InlineData("a = ", "[}", "closes nothing")]
    [InlineData("", "a.", "nested")]
    [InlineData("", "# padding\n", "larger than 256 kB")]
    public void Excess_is_refused(string start, string repeated, string message)
    {
        string text = start + string.Concat(Enumerable.Repeat(repeated, 30_000)) + "a = 1";
        Assert.Contains(message, Assert.Throws<InputException>(() => CaseFile.Parse(text)).Message);
    }

    [Fact]
    public void Overrides_replace_add_and_remove_values()
    {
        LockCase changed = Set("Lock.Depth (cm)=20", "lock.name=No. #1", "run.cell_size=default", "output.snapshots=[5s, 1 min]");
        Assert.Equal((0.2, "No. #1", null), (changed.Lock.Depth, changed.Lock.Name, changed.Run.CellSize));
        Assert.Equal([5, 60], changed.Output.Snapshots);
        Assert.Equal([new Probe(-0.3, 0.02, 0)], Set("output.probes=[{x=-30cm, y=2cm, z=0}]").Output.Probes);
    }

    [Fact]
    public void An_override_displaces_the_other_way_to_say_the_same() => Assert.Equal(0.5, Set("curtain.froude=0.5").Froude, 1e-12);

    [Theory]
    [InlineData("--set: lock.dpth: Unknown key. Did you mean depth?", "lock.dpth=1")]
    [InlineData("Did you mean lock.depth?", "depth=1")]
    [InlineData("table.key=value", "lock.depth")]
    [InlineData("table.key=value", "lock.depth=")]
    [InlineData("must be a table", "lock.depth.x=1")]
    [InlineData("not both", "curtain.froude=1", "curtain.air_flow=0")]
    [InlineData("no meaning", "curtain.froude=1", "water.salt_density=999")]
    public void A_bad_override_is_refused(string message, params string[] overrides) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Set(overrides)).Message);

    [Fact]
    public void Salinity_and_temperature_give_the_UNESCO_check_values()
    {
        Water water = Set("water.fresh_salinity=0", "water.salt_salinity=35 psu", "water.temperature=5 °C").Water;
        Assert.Equal(999.96675, water.FreshDensity, 1e-5);
        Assert.Equal(1027.67547, water.SaltDensity, 1e-5);
    }

    [Fact]
    public void Air_at_depth_expands_to_free_air() => Assert.Equal(
        1 + 999 * 9.81 * 15 / 101_325, Set("lock.depth=15", "curtain.air_flow=1", "curtain.air_flow_basis=at-depth").FreeAirFlow, 1e-12);

    [Fact]
    public void A_case_built_in_code_is_checked_alike() =>
        Assert.Equal("water.salt_density", Assert.Throws<InputException>((Clean with { Water = new(1024, 999) }).Validate).Key);

    [Fact]
    public void A_later_refusal_is_given_its_line() => Assert.Equal(
        "tank.toml, line 11: run.cell_size: Too fine.",
        TomlDocument.Parse(Tank, "tank.toml").Locate(CaseKeys.CellSize.Refuse("Too fine.")).Message);

    [Fact]
    public void Every_member_is_written_and_read_to_the_same_bits_in_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        var random = new Random(1);
        double Near(double value) => value * (1 + random.NextDouble() / 10);
        var full = new LockCase(
            new(Near(2), Near(0.2), Near(0.15)) { FreshLength = Near(0.7), Name = "\"A\" \\ #1\n🌊" },
            new(Near(910), Near(1024)) { Viscosity = Near(1e-6) },
            new(Near(5e-4))
            {
                Basis = AirFlowBasis.AtDepth,
                AirExpands = true,
                BubbleDiameter = Near(0.001),
                Drag = DragLaw.Tomiyama,
                SpargerWidth = Near(0.03),
                SpargerSpan = Near(0.1),
            })
        {
            Run = new()
            {
                CellSize = Near(0.01),
                MaxCellLength = Near(0.03),
                StripWidth = Near(0.1),
                SpinUp = Near(3),
                Duration = Near(9),
                Seed = -7,
                Walls = WallModel.FreeSlip,
                SubgridModel = false,
                StepFraction = Near(0.5),
            },
            Output = new()
            {
                Interval = Near(1),
                Snapshots = [Near(1)],
                Probes = [new(Near(-0.3), Near(0.1), 0)],
                CheckpointInterval = Near(9),
            },
        };
        LockCase again = CaseFile.Parse(CaseFile.ToToml(full));
        Assert.Equal(full.Output.Snapshots, again.Output.Snapshots);
        Assert.Equal(full.Output.Probes, again.Output.Probes);
        Assert.Equal(full, again with { Output = again.Output with { Snapshots = full.Output.Snapshots, Probes = full.Output.Probes } });
    }

    [Fact]
    public void Defaults_are_written_out()
    {
        string toml = CaseFile.ToToml(Clean with { Run = new() });
        LockCase again = CaseFile.Parse(toml);
        Assert.Equal((0.15 / 15, 30, DragLaw.SchillerNaumann), (again.Run.CellSize, again.Run.SpinUp, again.Curtain.Drag));
        Assert.Equal(toml, CaseFile.ToToml(again));
    }

    [Fact]
    public void Any_text_gives_a_case_that_runs_again_or_a_clear_error()
    {
        string[] pieces =
        [
            .. "[]{}\"'=.,#\\\n\r\t -_()0e9\0\uD800é".Select(letter => letter.ToString()),
            "\"\"\"", "'''", "[[", "]]", "1e999", "0x", "\\u", "\\U7FFFFFFF", "1979-05-27T07:32:00Z", "99999999999999999999",
            "\n[[lock]]\n",
            "\n[output]\nprobes=[[0,0,0],{x=0}]\n", "\nfroude=1\n", "lock.", "true",
        ];
        var random = new Random(2);
        int accepted = 0;
        for (int trial = 0; trial < 4000; trial++)
        {
            string text = Tank, assignment = "run.seed=1";
            for (int edit = random.Next(1, 6); edit > 0; edit--)
            {
                ref string target = ref random.Next(8) == 0 ? ref assignment : ref text;
                int at = random.Next(target.Length + 1);
                target = target[..at] + pieces[random.Next(pieces.Length)] + target[Math.Min(target.Length, at + random.Next(3))..];
            }
            LockCase? read = null;
            Exception? error = Record.Exception(() => read = CaseFile.Parse(text, overrides: [assignment]));
            Assert.True(error is null or InputException, $"{text}\n{assignment}\n{error}");
            if (read is not null)
            {
                Assert.Equal(read.Froude, CaseFile.Parse(CaseFile.ToToml(read)).Froude);
                accepted++;
            }
        }
        Assert.InRange(accepted, 20, 2000);
    }

    private static LockCase Set(params string[] overrides) => CaseFile.Parse(Tank, overrides: overrides);
}

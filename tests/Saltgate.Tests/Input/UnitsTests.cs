using Saltgate.Input;
using Saltgate.Output;

namespace Saltgate.Tests.Input;

public class UnitsTests
{
    [Theory]
    [InlineData("90 m3/min", 1.5)]
    [InlineData("5400 m³/h", 1.5)]
    [InlineData("1,5 M^3/S", 1.5)]
    [InlineData("90 000 l/min", 1.5)]
    [InlineData("5 400,000 m3/h", 1.5)]
    [InlineData("5.400,0 m3/h", 1.5)]
    [InlineData("1.500", 1.5)]
    [InlineData("1000cfm", 0.4719474432)]
    [InlineData("3600 Nm3/h", 288.5 / 273.15)]
    [InlineData("1.5e-3", 0.0015)]
    public void Air_flows_are_read_as_typed(string text, double expected) =>
        Assert.Equal(expected, Units.AirFlow.Parse(text, "here"), 1e-12);

    [Theory]
    [InlineData("10 °C")]
    [InlineData("283.15 K")]
    [InlineData("50 °F")]
    public void Temperatures_have_offsets(string text) => Assert.Equal(10, Units.Temperature.Parse(text, "here"), 1e-12);

    [Fact]
    public void Chloride_of_standard_sea_water_gives_its_salinity() =>
        Assert.Equal(35, Units.Salinity.Parse("19877 mg/L Cl", "here"), 0.01); // 19.374 g/kg at 1025.97 kg/m³

    [Theory]
    [InlineData("1,500 m", "ambiguous")]
    [InlineData("1.2.3 m", "not a number")]
    [InlineData("", "not a number")]
    [InlineData("1e999", "not a number")]
    [InlineData("1e308 km", "finite")]
    [InlineData("3 furlong", "Use m, dm, cm")]
    public void What_cannot_be_read_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Units.Length.Parse(text, "here")).Message);

    [Fact]
    public void Any_text_gives_a_finite_value_or_a_reason()
    {
        string[] pieces =
            [.. "0159.,-+− eE/³%".Select(letter => letter.ToString()), "000", "e308", "m", "km", "mg/L Cl", "min", "NaN", "∞"];
        var random = new Random(3);
        for (int trial = 0; trial < 5000; trial++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(8)));
            bool read = Units.All[trial % Units.All.Length].TryParse(text, out double value, out string? problem);
            Assert.True(read ? double.IsFinite(value) : problem!.EndsWith('.'), text);
        }
    }

    [Fact]
    public void A_written_number_reads_back_to_the_same_bits()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 2000; trial++)
        {
            double value = Math.ScaleB(random.NextDouble() - 0.5, random.Next(-200, 200));
            Assert.Equal(value, Units.Length.Parse(Format.Exact(value) + " m", "here"));
        }
    }

    [Fact]
    public void Text_in_a_written_table_never_becomes_a_formula()
    {
        using var text = new StringWriter();
        new CsvWriter(text).Row("=1+1", "a;@b", -1.5, null, "say \"x\"");
        Assert.Equal("'=1+1,\"a;'@b\",-1.5,,\"say \"\"x\"\"\"\n", text.ToString());
    }
}

using Saltgate.Design;

namespace Saltgate.Tests.Design;

public class AirFlowSearchTests
{
    [Fact]
    public void An_optimum_on_a_corner_is_found_and_a_target_on_the_way_to_it()
    {
        var search = new AirFlowSearch(air => Math.Max(10 - 20 * air, 1.6 + air), mostAir: 50);
        Assert.Equal(0.4, search.Optimum, 1e-4);
        Assert.Equal(0.25, search.Least(5)!.Value, 1e-4);
        Assert.Equal(0.399, search.Least(2.02)!.Value, 1e-4);
        Assert.Equal(0, search.Least(10));
        Assert.Null(search.Least(1.99));
    }

    [Fact]
    public void Of_two_dips_the_deeper_is_the_optimum_and_the_nearer_meets_a_target()
    {
        var search = new AirFlowSearch(air => Math.Min(3 + Math.Pow(air - 1, 2), 2 + Math.Pow(air - 6, 2)), mostAir: 10);
        Assert.Equal(6, search.Optimum, 1e-3);
        Assert.Equal(0.5, search.Least(3.25)!.Value, 1e-4);
        Assert.Equal(5.5, search.Least(2.25)!.Value, 1e-3);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 0)]
    [InlineData(-1, 5)]
    public void A_straight_line_has_its_optimum_at_an_end(double slope, double expected) =>
        Assert.Equal(expected, new AirFlowSearch(air => 10 + slope * air, mostAir: 5).Optimum);
}

using Saltgate.Design;
using Saltgate.Output;
using Saltgate.Reports.Pages;

namespace Saltgate.Reports.Design;

/// <summary>The page of a design: the order first, then the trade-off, and what it all rests on.</summary>
internal static class DesignReport
{
    public static Page Of(DesignCase design, DesignResult result)
    {
        CompressorOrder order = result.Order!;
        Page page = new Page(result.Name ?? "A lock", $"The design of a bubble screen at {DesignWords.Doors(result.Doors)}")
            .Lead(OrderWords.Headline(result));
        if (order.AirFlow > 0)
        {
            page.KeyFigures(
                ("Free air to order", $"{Format.Number(60 * order.AirFlow)} m³/min"),
                ("Pressure", DesignWords.Bar(order.Pressure)),
                ("Electric power", DesignWords.Kilowatts(order.Power)),
                ("Salt kept out", Format.Percent(order.Constant.Cut)),
                ("Electricity a year", $"{Format.Number(order.Constant.KwhPerYear / 1000)} MWh"))
                .Table(["the order", "what it rests on, and what it brings"], Rows(OrderWords.Facts(design, result)));
        }
        if (OrderWords.GivenCompressor(design, result) is { } verdict)
            page.Paragraph(verdict);

        page.Warnings(result.Warnings);
        if (result.Simulated is { } simulated)
            page.Heading("By simulation").Lead(SimulatedWords.Verdict(result)!).Openings(simulated);
        page.Heading("Salt against air")
            .Paragraph(DesignWords.Verdict(result))
            .Figure(
                "trade-off", DesignCharts.TradeOff(result),
                $"Too little air lets the salt current break through, and too much stirs salt across. {DesignWords.Band(result)}")
            .Table(DesignTable.OfPoints(result))
            .Figure("energy", DesignCharts.CutAgainstEnergy(result), "What the electricity buys. The diamond is the optimum.")
            .Figure("salt-per-kwh", DesignCharts.SaltPerKwh(result), "All the salt kept out, over all the electricity.");
        if (result.Seasons.Count > 0)
            page.Heading("Through the seasons").Paragraph(DesignWords.SeasonNote).Table(DesignTable.OfSeasons(result));
        if (order.Adjusted is { FollowsTide: true } adjusted)
        {
            page.Heading("Through the tide").Figure(
                "tide", DesignCharts.AirAgainstLevel(adjusted.Settings),
                "The air that lets in no more salt than a constant flow, for the least energy.");
        }

        return page.Heading("Other measures").Paragraph(DesignWords.MeasureNote).Table(DesignTable.OfMeasures(result))
            .Heading("What this rests on")
            .Table(["the lock", "as it was taken"], Rows([.. DesignWords.Lock(design), .. DesignWords.Screens(order.Point)]))
            .Paragraph("Salt is what reaches the lake beyond what the same volume of lake water holds, as a mean. The chamber "
                + "is one mixed volume, as in libzsf. Each screen lies across the whole width and makes bubbles of 3 to 5 mm. "
                + "The salt without air is libzsf's, which is about a third above a simulation's. Check it against a measured load. "
                + "Ships displace water, but do not disturb a screen. Power is that of one stage of compression without cooling.");
    }

    private static void Openings(this Page page, SimulatedDesign simulated)
    {
        if (simulated.Runs > 0)
        {
            page.Table(SimulatedWords.Headings, SimulatedWords.Rows(simulated))
                .Paragraph(SimulatedWords.Note(simulated));
        }
    }

    private static Page Table(this Page page, DesignTable table)
    {
        page.Table(table.Headings, table.Rows);
        return DesignTable.NoteOn(table) is { Length: > 0 } note ? page.Paragraph(note) : page;
    }

    private static IEnumerable<string[]> Rows((string Name, string Value)[] facts) => facts.Select(fact => new[] { fact.Name, fact.Value });
}

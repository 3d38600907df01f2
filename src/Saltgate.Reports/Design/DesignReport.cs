using Saltgate.Design;
using Saltgate.Output;
using Saltgate.Reports.Pages;

namespace Saltgate.Reports.Design;

/// <summary>The page of a design: the answer first, then the trade-off, the compressor and what it all rests on.</summary>
internal static class DesignReport
{
    public static Page Of(DesignCase design, DesignResult result)
    {
        DesignPoint chosen = result.Chosen;
        string choice = result.Target is { IsMet: true } ? "Least free air for the target" : "Free air at the optimum";
        Page page = new Page(result.Name ?? "A lock", $"The design of a bubble screen at {DesignWords.Doors(result.Doors)}")
            .Lead(DesignWords.Verdict(result))
            .KeyFigures(
                (choice, DesignWords.Air(chosen.AirFlow)),
                ("Salt kept out", Format.Percent(chosen.Cut)),
                ("Electric power", DesignWords.Kilowatts(chosen.Power)),
                ("Electricity a year", $"{Format.Number(chosen.KwhPerYear / 1000)} MWh"),
                ("Salt for each kWh", chosen.SaltPerKwh is { } salt ? $"{Format.Number(salt)} kg" : Format.Missing))
            .Warnings(result.Warnings)
            .Heading("Salt against air")
            .Figure(
                "trade-off", DesignCharts.TradeOff(result),
                $"Too little air lets the salt current break through, and too much stirs salt across. {DesignWords.Band}")
            .Table(DesignWords.PointHeadings, DesignWords.PointRows(result))
            .Figure("energy", DesignCharts.CutAgainstEnergy(result), "What the electricity buys. The diamond is the optimum.")
            .Figure("salt-per-kwh", DesignCharts.SaltPerKwh(result), "All the salt kept out, over all the electricity.");

        if (DesignWords.Duty(result) is { Length: > 0 } duty)
            page.Heading("The compressor").Table(["duty", "what it takes"], Rows(duty));
        if (DesignWords.CompressorVerdict(result) is { } verdict)
            page.Paragraph(verdict);
        if (result.Seasons.Count > 0)
        {
            page.Heading("Through the seasons").Paragraph(DesignWords.SeasonNote(result))
                .Table(DesignWords.SeasonHeadings(result), DesignWords.SeasonRows(result));
        }

        return page.Heading("Other measures").Paragraph(DesignWords.MeasureNote)
            .Table(DesignWords.MeasureHeadings(result), DesignWords.MeasureRows(result))
            .Heading("What this rests on")
            .Table(["the lock", "as it was taken"], Rows([.. DesignWords.Lock(design), .. DesignWords.Screens(chosen)]))
            .Paragraph("Salt is what reaches the lake beyond what the same volume of lake water holds, in regular operation. The chamber "
                + "is one mixed volume, as in libzsf. Each screen lies on the floor across the whole width and makes bubbles of 3 to 5 mm. "
                + "Ships displace water, but do not disturb a screen. Power is that of one stage of compression without cooling.");
    }

    private static IEnumerable<string[]> Rows((string Name, string Value)[] facts) => facts.Select(fact => new[] { fact.Name, fact.Value });
}

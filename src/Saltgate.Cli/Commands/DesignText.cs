using Saltgate.Cli.Shell;
using Saltgate.Design;
using Saltgate.RealLocks;

namespace Saltgate.Cli.Commands;

/// <summary>A design for a person to read, within 80 columns: the order first. The report has the tables' other columns.</summary>
internal static class DesignText
{
    public static void Write(Terminal terminal, DesignCase design, DesignResult result)
    {
        terminal.Paragraph(OrderWords.Headline(result));
        if (OrderWords.Facts(design, result) is { Length: > 0 } facts)
        {
            terminal.Line();
            terminal.Facts(facts);
        }
        if (OrderWords.GivenCompressor(design, result) is { } verdict)
        {
            terminal.Line();
            terminal.Paragraph(verdict);
        }
        if (result.Simulated is { } simulated)
            WriteSimulated(terminal, result, simulated);

        terminal.Line();
        terminal.Facts(DesignWords.Lock(design));
        terminal.Line();
        terminal.Paragraph(DesignWords.Verdict(result));
        DesignTable[] tables = [DesignTable.OfPoints(result), DesignTable.OfSeasons(result), DesignTable.OfMeasures(result)];
        foreach (DesignTable table in tables.Where(each => each.Rows.Length > 0).Select(each => each.Brief()))
        {
            terminal.Line();
            terminal.Table([.. table.Headings.Select(heading => heading.Replace(" [", "\n["))], table.Rows);
        }
        terminal.Line();
        terminal.Paragraph($"{DesignWords.Band(result)} {DesignTable.NoteOn(tables)}");
        terminal.Paragraph(CheckedRanges.Unmeasured);
    }

    private static void WriteSimulated(Terminal terminal, DesignResult result, SimulatedDesign simulated)
    {
        terminal.Line();
        terminal.Paragraph(SimulatedWords.Verdict(result)!);
        if (simulated.Runs == 0)
            return;
        terminal.Line();
        terminal.Table([.. SimulatedWords.Headings.Select(heading => heading.Replace(" [", "\n["))], SimulatedWords.Rows(simulated));
        terminal.Line();
        terminal.Paragraph(SimulatedWords.Note(simulated));
    }
}

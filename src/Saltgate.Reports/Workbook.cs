using System.Xml;
using ClosedXML.Excel;
using Saltgate.Output;

namespace Saltgate.Reports;

/// <summary>Writes tables as an .xlsx workbook. Text is stored as text, so that none of it is ever evaluated.</summary>
internal static class Workbook
{
    /// <summary>The most characters that a spreadsheet's cell holds.</summary>
    private const int CellCharacters = 32_767;

    private const int LeastColumnWidth = 12;

    public static void Write(Stream stream, IEnumerable<ResultTable> tables)
    {
        using var workbook = new XLWorkbook();
        workbook.Properties.Author = $"{Product.Name} {Product.Version}";
        foreach (ResultTable table in tables)
            Fill(workbook.AddWorksheet(table.Name), table);
        workbook.SaveAs(stream);
    }

    private static void Fill(IXLWorksheet sheet, ResultTable table)
    {
        int row = 0;
        foreach (IEnumerable<object?> cells in table.Rows.Prepend(table.Headings))
        {
            row++;
            foreach (var (index, value) in cells.Index())
                Fill(sheet.Cell(row, index + 1), value);
        }

        foreach (var (index, heading) in table.Headings.Index())
            sheet.Column(index + 1).Width = Math.Max(heading.Length + 2, LeastColumnWidth);
        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
    }

    private static void Fill(IXLCell cell, object? value)
    {
        switch (value)
        {
            case double number when double.IsFinite(number):
                cell.Value = number;
                break;
            case int or long:
                cell.Value = Convert.ToDouble(value, null);
                break;
            case DateOnly { Year: > 1900 } day:
                cell.SetValue(day.ToDateTime(default)).Style.DateFormat.Format = "yyyy-mm-dd";
                break;
            case DateOnly day:
                cell.Value = day.ToString("O", null);
                break;
            case string text:
                // The library drops one leading apostrophe, and marks the cell to stay text even when it is edited.
                cell.Value = "'" + Storable(text);
                break;
        }
    }

    private static string Storable(string text) =>
        string.Concat(text.EnumerateRunes().Take(CellCharacters / 2).Select(rune =>
            !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : "\uFFFD"));
}

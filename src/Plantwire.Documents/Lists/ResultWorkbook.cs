using Plantwire.Model;
using Plantwire.Workbooks;

namespace Plantwire.Documents.Lists;

/// <summary>Writes result tables as a workbook. Figures are numbers at full precision, and only shown rounded.</summary>
internal static class ResultWorkbook
{
    public static byte[] Write(IEnumerable<ResultTable> tables) =>
        WorkbookWriter.Write(
            tables.Select(table => new SheetContent(
                table.Title,
                [.. table.Columns.Select(column => new SheetColumn(column.Heading, column.Decimals))],
                [.. table.Rows.Select(row => row.Zip(table.Columns, CellOf).ToArray())]
            ))
        );

    private static object? CellOf(object? cell, ResultColumn column)
    {
        const string cutShort = "… (the rest is in results.json)";
        return cell switch
        {
            null => null,
            double number => double.IsFinite(number) ? Words.Significant(number, 12) : null,
            _ => column.Display(cell) is var text && text.Length > WorkbookWriter.LongestText
                ? text[..(WorkbookWriter.LongestText - cutShort.Length)] + cutShort
                : text,
        };
    }
}

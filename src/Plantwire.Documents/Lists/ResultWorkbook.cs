using Plantwire.Model;
using Plantwire.Workbooks;

namespace Plantwire.Documents.Lists;

/// <summary>
/// Writes result tables as a workbook or as CSV. Figures are numbers at full precision, and only shown rounded.
/// </summary>
internal static class ResultWorkbook
{
    public static byte[] Write(IEnumerable<ResultTable> tables) =>
        WorkbookWriter.Write(tables.Select(table => SheetOf(table, CellOf)));

    public static byte[] WriteCsv(ResultTable table) =>
        CsvWriter.Write(SheetOf(table, (cell, column) => cell is null or double ? CellOf(cell, column) : column.Display(cell)));

    /// <summary>True for a workbook that Plantwire wrote and nobody has saved since.</summary>
    public static bool IsUnedited(byte[] file) => WorkbookWriter.IsSigned(file);

    private static SheetContent SheetOf(ResultTable table, Func<object?, ResultColumn, object?> cellOf) =>
        new(
            table.Title,
            [.. table.Columns.Select(column => new SheetColumn(column.Heading, column.Decimals))],
            [.. table.Rows.Select(row => row.Zip(table.Columns, cellOf).ToArray())]
        );

    private static object? CellOf(object? cell, ResultColumn column)
    {
        const string cutShort = "… (the rest is in results.json)";
        return cell switch
        {
            null => null,
            Time time => time.Moment,
            double number => double.IsFinite(number) ? Words.Significant(number, 12) : null,
            _ => column.Display(cell) is var text && text.Length > WorkbookWriter.LongestText
                ? text[..(WorkbookWriter.LongestText - cutShort.Length)] + cutShort
                : text,
        };
    }
}

using System.Buffers;
using System.Text;
using Plantwire.Model;

namespace Plantwire.Workbooks;

/// <summary>Writes a table with commas and decimal points.</summary>
internal static class CsvWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\t\"\r\n");

    public static byte[] Write(SheetContent table)
    {
        var text = new StringBuilder();
        foreach (var row in table.Rows.Prepend([.. table.Columns.Select(column => column.Heading)]))
        {
            text.AppendJoin(',', row.Select(Format)).Append('\n');
        }

        // Excel needs the byte-order mark to see UTF-8. Plain ASCII goes without, which suits scripts.
        var bytes = Encoding.UTF8.GetBytes(text.ToString());
        return Ascii.IsValid(bytes) ? bytes : [.. Encoding.UTF8.Preamble, .. bytes];
    }

    private static string Format(object? cell) =>
        cell switch
        {
            double number => Words.Exact(number),
            DateTime moment => new Time(moment).ToString(),
            string text => Quote(FormulaGuard.Add(text)),
            _ => "",
        };

    private static string Quote(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}

using System.Text.RegularExpressions;
using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>A data row that is to become an object.</summary>
internal sealed partial class Entry(Table table, Row row, string id)
{
    public Table Table => table;

    public Row Row => row;

    public string Id => id;

    public bool IsType => table.Name == TableName.Types;

    public Kind? Kind { get; set; }

    /// <summary>A row with no id still becomes an object, so that the faults in its other cells are reported too.</summary>
    public static IEnumerable<Entry> Of(Table table, ReadLog log)
    {
        var idColumn = table.ColumnNamed(Headings.Id);
        foreach (var row in table.Rows)
        {
            var id = Words.Tidy(NamingCells.Read(table, row, idColumn, log).Text);
            var label = id.Length > 0 ? id : row.Filled.First().Text;
            if (IsTotal(label, row))
            {
                var message = $"The row is passed over as a total, which would count twice: {Words.Quote(label)}.";
                log.Warn(Codes.SkippedRow, message, table.Sheet.At(row));
            }
            else if (
                id.Any(char.IsLetterOrDigit) || (id.Length > 0 && (row.Filled.Count() > 1 || table.Name.Kind == ModelKinds.Unit))
            )
            {
                yield return new Entry(table, row, id);
            }
            else if (row.Filled.Take(2).ToList() is [var only] && NumberParser.Split(only.Text).Number.Length == 0)
            {
                log.Warn(
                    Codes.SkippedRow,
                    $"The row has no id and is passed over as a remark: {Words.Quote(only.Text)}.",
                    table.Sheet.At(row)
                );
            }
            else
            {
                log.Stop(
                    Codes.MissingId,
                    "The row has no id. Give it one or, if it is a total or a remark, delete it.",
                    table.At(row, idColumn)
                );
                yield return new Entry(table, row, $"({table.Sheet.At(row)})");
            }
        }
    }

    public string Cell(Column? column) => Words.Tidy(row[column].Shown ?? row[column].Text);

    /// <summary>
    /// A total's other cells are figures. With words beside it, SUM is a sump pump and "total loss" a property.
    /// </summary>
    private static bool IsTotal(string label, Row row) =>
        Total().IsMatch(label)
        && row.Filled.Count(cell => NumberParser.Split(cell.Text).Number.Length == 0) <= (Words.Same(label, "sum") ? 1 : 2)
        && row.Filled.Count() > 1 == row.Filled.Any(cell => NumberParser.Split(cell.Text).Number.Length > 0);

    [GeneratedRegex(
        @"^(?:(?:sub[- ]?|grand )?totals?(?:[ :].*)?|(?:sum|summe|zwischensumme|gesamt|итого|всего):?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Total();
}

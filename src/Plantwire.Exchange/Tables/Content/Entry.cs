using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>A data row that is to become an object.</summary>
internal sealed class Entry(Table table, Row row, string id)
{
    public Table Table => table;

    public Row Row => row;

    public string Id => id;

    public bool IsType => table.Name == TableName.Types;

    public Kind? Kind { get; set; }

    /// <summary>A row with no id still becomes an object, so that the faults in its other cells are reported too.</summary>
    public static IEnumerable<Entry> Of(Table table, ReadLog log)
    {
        var (idColumn, passed) = (table.ColumnNamed(Headings.Id), new PassedRows(table, log));
        foreach (var row in table.Rows)
        {
            var isOfHeading = row == table.Rows[0] && row[idColumn].IsMergedFromAbove;
            var id = isOfHeading ? "" : Words.Tidy(NamingCells.Read(table, row, idColumn, isTag: true, log).Text);
            if (passed.Passes(row, id))
            {
                continue;
            }

            if (row[idColumn].IsMergedFromAbove && !isOfHeading)
            {
                log.Stop(
                    Codes.BadRow,
                    $"{id}: its tag is merged over several rows. Give each object one row.",
                    table.At(row, idColumn),
                    id
                );
            }
            else if (id.Length > 0)
            {
                yield return new Entry(table, row, id);
            }
            else
            {
                var mayBeHeadings =
                    row == table.Rows[0] && row.Filled.All(cell => NumberParser.Split(cell.Text).Number.Length == 0);
                var advice = mayBeHeadings
                    ? "If it is a second row of headings, they make no known column: write each heading in one cell."
                    : "Give it one or, if it is a total or a remark, delete it.";
                log.Stop(Codes.MissingId, $"The row has no id. {advice}", table.At(row, idColumn));
                if (!mayBeHeadings)
                {
                    yield return new Entry(table, row, $"({table.Sheet.At(row)})");
                }
            }
        }
    }

    public string Cell(Column? column) => Words.Tidy(row[column].Shown ?? row[column].Text);
}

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
        var (idColumn, passed) = (table.ColumnNamed(Headings.Id), new PassedRows(table));
        foreach (var row in table.Rows)
        {
            var id = Words.Tidy(NamingCells.Read(table, row, idColumn, isTag: true, log).Text);
            if (passed.CauseFor(row, id) is { } cause)
            {
                log.Warn(Codes.SkippedRow, cause, table.Sheet.At(row));
            }
            else if (id.Length > 0)
            {
                yield return new Entry(table, row, id);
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
}

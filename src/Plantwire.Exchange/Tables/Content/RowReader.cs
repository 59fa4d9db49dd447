using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>Reads the cells of one table's rows as properties.</summary>
internal sealed class RowReader
{
    private readonly Table table;
    private readonly ReadLog log;
    private readonly List<Column> columns;
    private readonly Column? kindColumn;
    private readonly Dictionary<Kind, List<Binding>> bindings;
    private readonly CellReader cells;
    private readonly HashSet<Column> checkedColumns = [];

    public RowReader(Table table, List<Entry> entries, ReadLog log)
    {
        this.table = table;
        this.log = log;
        kindColumn = table.ColumnNamed(Headings.Kind);
        columns =
        [
            .. table.Columns.Except([table.ColumnNamed(Headings.Id), table.ColumnNamed(Headings.GlobalId)]).OfType<Column>(),
        ];
        bindings = entries.Select(entry => entry.Kind ?? Kinds.Equipment).Distinct().ToDictionary(kind => kind, Bind);
        var numbers =
            from entry in entries
            from bound in columns.Zip(bindings[entry.Kind ?? Kinds.Equipment])
            where
                bound.Second.Definition is QuantityDefinition
                || (bound.Second.Definition.IsUserDefined && bound.Second.Heading.Unit.Length > 0)
            select entry.Row[bound.First.Index];
        cells = new CellReader(numbers, table.Sheet.Separator, log);
    }

    public IEnumerable<Property> Properties(Entry entry, Kind kind)
    {
        var properties = new PropertyList(entry.Id, log);
        foreach (var (column, binding) in columns.Zip(bindings[kind]))
        {
            var cell = entry.Row[column.Index];
            if (cell.IsEmpty || (column == kindColumn && KindResolver.Decides(table.Name, cell.Text)))
            {
                continue;
            }

            ReportNearMiss(column, binding, kind);
            var place = table.At(entry.Row, column);
            if (cells.Read(cell, binding, place) is { } value)
            {
                properties.Add(binding.Property(value, place));
            }
        }

        return properties.Items;
    }

    /// <summary>A second column headed <c>id</c> must not pass for the id when the plant is written and read again.</summary>
    private List<Binding> Bind(Kind kind) =>
        columns.ConvertAll(column =>
            Binding.Of(
                Headings.Is(column.Heading.ToString(), Headings.Id)
                    ? Heading.Parse($"id {SourceLocation.Letters(column.Index)}")
                    : column.Heading,
                kind
            )
        );

    private void ReportNearMiss(Column column, Binding binding, Kind kind)
    {
        if (!binding.Definition.IsUserDefined || !checkedColumns.Add(column))
        {
            return;
        }

        // Whoever maps a sheet has chosen its columns, so there only a slip in spelling is worth a warning.
        bool IsAbsent(PropertyDefinition known) => !table.IsMapped && !bindings[kind].Exists(other => other.Definition == known);

        if (binding.NearMiss(kind, IsAbsent) is { } meant)
        {
            var form = kind.FindProperty(meant) is { VariesByCondition: true }
                ? $" A condition is written as '{meant} @name'."
                : "";
            var message =
                $"The column '{column.Heading}' is kept as your own, and no study reads it. Did you mean '{meant}'?{form}";
            log.Warn(Codes.NearMiss, message, table.At(table.HeadingRow, column));
        }
    }
}

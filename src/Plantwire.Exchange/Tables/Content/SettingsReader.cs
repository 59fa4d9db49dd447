using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>Reads the <c>plant</c> table, whose rows are the properties of one object.</summary>
internal static class SettingsReader
{
    public static PlantObject? Read(List<Table> tables, Vocabulary vocabulary, ReadLog log)
    {
        var properties = new PropertyList(Kinds.Plant.Name, log);
        foreach (var table in tables)
        {
            if (table.ColumnNamed(Headings.Value) is not { } values)
            {
                log.Stop(
                    Codes.MissingId,
                    "The plant table needs the headings 'setting' and 'value'.",
                    table.Sheet.At(table.HeadingRow)
                );
                continue;
            }

            var numbers = table
                .Rows.Where(row => BindingOf(table, row, vocabulary).Definition is QuantityDefinition)
                .Select(row => row[values.Index]);
            var cells = new CellReader(numbers, table.Sheet.Separator, vocabulary, log);
            table.Rows.ForEach(row => ReadRow(table, row, cells, properties, vocabulary, log));
        }

        return properties.Items.Any()
            ? new PlantObject(Kinds.Plant, Kinds.Plant.Name, properties.Items) { Source = tables[0].Sheet.Location }
            : null;
    }

    private static Binding BindingOf(Table table, Row row, Vocabulary vocabulary)
    {
        var name = row[table.ColumnNamed(Headings.Setting)].Text;
        var heading = Heading.Parse(name.Length > 0 ? name : $"row {row.Number}");
        var unit = row[table.ColumnNamed("unit")].Text;
        return Binding.Of(unit.Length > 0 ? heading with { Unit = unit } : heading, Kinds.Plant, vocabulary);
    }

    private static void ReadRow(
        Table table,
        Row row,
        CellReader cells,
        PropertyList properties,
        Vocabulary vocabulary,
        ReadLog log
    )
    {
        var setting = BindingOf(table, row, vocabulary);
        if (setting.NearMiss(Kinds.Plant, _ => true) is { } meant)
        {
            var message = $"The setting '{setting.Heading}' is kept as your own, and no study reads it. Did you mean '{meant}'?";
            log.Warn(Codes.NearMiss, message, table.At(row, table.ColumnNamed(Headings.Setting)));
        }

        Column?[] names = [table.ColumnNamed(Headings.Setting), table.ColumnNamed("unit")];
        foreach (var column in table.Columns.Where(column => !names.Contains(column) && !row[column.Index].IsEmpty))
        {
            // Any other column, such as remarks, is kept under the setting's name and its own.
            var binding =
                column == table.ColumnNamed(Headings.Value)
                    ? setting
                    : Binding.Of(Heading.Parse($"{column.Heading.Name} on {setting.Heading.Name}"), Kinds.Plant, vocabulary);
            if (cells.Read(row[column.Index], binding, table.At(row, column)) is { } value)
            {
                properties.Add(binding.Property(value, table.At(row, column)));
            }
        }
    }
}

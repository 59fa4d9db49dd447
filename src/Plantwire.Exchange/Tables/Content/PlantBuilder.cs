using System.Text.RegularExpressions;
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

    public string Cell(Column? column) => Words.Tidy(row[column].Text);
}

/// <summary>Makes the objects of a plant from its tables.</summary>
internal sealed partial class PlantBuilder(ReadLog log)
{
    private readonly Dictionary<Family, Dictionary<string, SourceLocation?>> usedIds = Enum.GetValues<Family>()
        .ToDictionary(family => family, _ => new Dictionary<string, SourceLocation?>(Words.Comparer));

    private readonly Dictionary<string, string> usedGlobalIds = [];

    public Plant Build(List<Table> tables)
    {
        var objects = new List<PlantObject>();
        if (SettingsReader.Read(tables.FindAll(table => table.Name == TableName.Settings), log) is { } settings)
        {
            objects.Add(settings);
        }

        var entries = tables.Where(table => table.Name != TableName.Settings).SelectMany(Entries).ToList();
        new KindResolver(log).Resolve(entries);
        foreach (var rows in entries.GroupBy(entry => entry.Table, ReferenceEqualityComparer.Instance))
        {
            objects.AddRange(Objects([.. rows]));
        }

        return new Plant(objects);
    }

    /// <summary>A row with no id still becomes an object, so that the faults in its other cells are reported too.</summary>
    private IEnumerable<Entry> Entries(Table table)
    {
        var idColumn = table.ColumnNamed(Headings.Id);
        foreach (var row in table.Rows)
        {
            var id = Words.Tidy(row[idColumn].Text);
            var label = id.Length > 0 ? id : row.Filled.First().Text;
            if (Total().IsMatch(label))
            {
                var message = $"The row is passed over as a total, which would count twice: {Words.Quote(label)}.";
                log.Warn(Codes.SkippedRow, message, table.Sheet.At(row));
            }
            else if (id.Any(char.IsLetterOrDigit) || (id.Length > 0 && row.Filled.Count() > 1))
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

    [GeneratedRegex(
        @"^(?:(?:sub[- ]?|grand )?totals?(?:[ :].*)?|(?:sum|summe|zwischensumme|gesamt|итого|всего):?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Total();

    private IEnumerable<PlantObject> Objects(List<Entry> entries)
    {
        var table = entries[0].Table;
        var reader = new RowReader(table, entries, log);
        var (idColumn, globalIdColumn) = (table.ColumnNamed(Headings.Id), table.ColumnNamed(Headings.GlobalId));
        foreach (var entry in entries)
        {
            var kind = entry.Kind ?? Kinds.Equipment;
            var id = UniqueId(entry.Id, entry.IsType ? Family.Type : kind.Family, table.At(entry.Row, idColumn));
            yield return new PlantObject(kind, id, reader.Properties(entry, kind))
            {
                IsType = entry.IsType,
                GivenGlobalId = UniqueGlobalId(entry, globalIdColumn),
                Source = table.Sheet.At(entry.Row),
            };
        }
    }

    private string UniqueId(string id, Family family, SourceLocation cell)
    {
        var unique = id;
        if (usedIds[family].TryGetValue(id, out var first))
        {
            log.Stop(
                Codes.DuplicateId,
                $"{id}: the id is already used in {first}. Letter case does not tell ids apart.",
                cell,
                id
            );
            unique = $"{id} (row {cell.Row})";
        }

        while (!usedIds[family].TryAdd(unique, cell with { Column = null, ColumnIndex = null }))
        {
            unique += "'";
        }

        return unique;
    }

    private string? UniqueGlobalId(Entry entry, Column? column)
    {
        var globalId = entry.Cell(column);
        if (globalId.Length == 0 || usedGlobalIds.TryAdd(globalId, entry.Id))
        {
            return globalId.Length == 0 ? null : globalId;
        }

        var message = $"{entry.Id}: its global id is that of {usedGlobalIds[globalId]}. In a copied row, leave it empty.";
        log.Stop(Codes.DuplicateId, message, entry.Table.At(entry.Row, column), entry.Id);
        return null;
    }
}

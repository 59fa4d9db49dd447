using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>The rows of a <c>columns</c> table that read one source as one table.</summary>
internal sealed class ColumnMap(string source, TableName table, SourceLocation location)
{
    private readonly Dictionary<string, (string Written, string Column, SourceLocation Row)> entries = [];
    private readonly HashSet<string> found = [];

    public TableName Table => table;

    public bool HasSource { get; private set; }

    public static List<ColumnMap> Read(IEnumerable<Table> tables, ReadLog log)
    {
        var maps = new OrderedDictionary<(string Source, TableName Table), ColumnMap>();
        foreach (var table in tables)
        {
            foreach (var row in table.Rows)
            {
                string Cell(string heading) => Words.Tidy(row[table.ColumnNamed(heading)].Text);

                var source = Cell("source").Length > 0 ? Cell("source") : Cell("table");
                var tableName = Cell("table").Length > 0 ? Cell("table") : Path.GetFileNameWithoutExtension(source);
                if (TableName.Find(tableName) is not { } name)
                {
                    var message = $"There is no table {Words.Quote(tableName)}.{Spelling.Suggest(tableName, TableName.All)}";
                    log.Stop(Codes.BadMap, message, table.At(row, table.ColumnNamed("table")));
                    continue;
                }

                maps.TryAdd(
                    (source.ToUpperInvariant(), name),
                    new ColumnMap(source, name, table.At(row, table.ColumnNamed("source")))
                );
                maps[(source.ToUpperInvariant(), name)]
                    .Add(Cell("heading"), Cell("column"), table.At(row, table.ColumnNamed("heading")), log);
            }
        }

        return [.. maps.Values];
    }

    /// <summary>A source is a file, with or without its extension, a sheet, or <c>file#sheet</c>.</summary>
    public bool Covers(Sheet sheet)
    {
        var (file, name) = (sheet.Location.File, sheet.Location.Sheet?.Trim());
        string?[] names = [file, sheet.FileStem, name, $"{file}#{name}", $"{sheet.FileStem}#{name}"];
        var covers = names.Contains(source, Words.Comparer);
        HasSource |= covers;
        return covers;
    }

    /// <summary>True if the source is a whole workbook, some of whose sheets may be about other things.</summary>
    public bool CoversWholeFile(Sheet sheet) => Words.Same(source, sheet.Location.File) || Words.Same(source, sheet.FileStem);

    public string? ColumnFor(string written) => entries.TryGetValue(Words.Fold(written), out var entry) ? entry.Column : null;

    public void MarkFound(string written) => found.Add(Words.Fold(written));

    public void ReportUnused(List<Sheet> sheets, ReadLog log)
    {
        if (!HasSource)
        {
            var names = sheets.SelectMany(sheet => new[] { sheet.Location.File, sheet.Location.Sheet }).OfType<string>();
            log.Stop(
                Codes.BadMap,
                $"The plant has no file or sheet {Words.Quote(source)}.{Spelling.Suggest(source, names)}",
                location
            );
            return;
        }

        foreach (var (written, column, row) in entries.Where(entry => !found.Contains(entry.Key)).Select(entry => entry.Value))
        {
            log.Findings.Add(
                Finding.Error(Codes.BadMap, $"{source} has no heading {Words.Quote(written)}, so '{column}' is not read.", row)
            );
        }
    }

    private void Add(string written, string column, SourceLocation row, ReadLog log)
    {
        if (
            written.Length > 0
            && column.Length > 0
            && !entries.TryAdd(Words.Fold(written), (written, column, row))
            && ColumnFor(written) != column
        )
        {
            log.Stop(Codes.BadMap, $"{Words.Quote(written)} is mapped to both '{ColumnFor(written)}' and '{column}'.", row);
        }
    }
}

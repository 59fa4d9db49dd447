using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>Decides which table each sheet is: by a <c>columns</c> map, by the sheet's name, or by the file's.</summary>
internal sealed class TableFinder(ReadLog log)
{
    public List<Table> Find(List<Sheet> sheets)
    {
        var mapSheets = sheets.FindAll(sheet => sheet.Rows.Count > 0 && NameOf(sheet) == TableName.Columns);
        var mapTables = mapSheets.Select(sheet => Lay(sheet, TableName.Columns, null, mustExist: true)).OfType<Table>();
        var maps = ColumnMap.Read(mapTables, log);
        var tables = new List<Table>();
        foreach (var file in sheets.Where(sheet => !mapSheets.Contains(sheet)).GroupBy(sheet => sheet.Location.File))
        {
            tables.AddRange(FindInFile([.. file], maps));
        }

        maps.ForEach(map => map.ReportUnused(sheets, log));
        return tables;
    }

    private static TableName? OwnName(Sheet sheet) => TableName.Find(sheet.Location.Sheet ?? sheet.FileStem);

    /// <summary>A workbook named plant.xlsx is a whole plant, and its odd sheets are not settings.</summary>
    private static TableName? NameOf(Sheet sheet) =>
        OwnName(sheet)
        ?? TableName.Find(sheet.FileStem) switch
        {
            var name
                when name == TableName.Settings
                    && !sheet.Rows.Exists(row => row.Cells.Any(cell => Headings.Is(cell.Text, Headings.Setting))) => null,
            var name => name,
        };

    /// <summary>Where a name or map holds for a whole workbook, it is enough that one of its sheets is that table.</summary>
    private List<Table> FindInFile(List<Sheet> sheets, List<ColumnMap> maps)
    {
        var tables = new List<Table>();
        var filled = sheets.Count(sheet => sheet.Rows.Count > 0);
        var hasNamedSheet = sheets.Exists(sheet =>
            sheet.Rows.Count > 0 && OwnName(sheet) is { } name && name == TableName.Find(sheet.FileStem)
        );
        var unread = new List<Sheet>();
        foreach (var sheet in sheets)
        {
            var covering = maps.FindAll(map => map.Covers(sheet));
            var laid = covering
                .Select(map => Lay(sheet, map.Table, map, filled == 1 || !map.CoversWholeFile(sheet)))
                .OfType<Table>()
                .ToList();
            var mayGoByName =
                laid.Count == 0
                && (covering.Count == 0 || (filled > 1 && covering.TrueForAll(map => map.CoversWholeFile(sheet))));
            if (mayGoByName && (hasNamedSheet ? OwnName(sheet) : NameOf(sheet)) is { } name)
            {
                laid.AddRange(
                    new[]
                    {
                        Lay(sheet, name, null, !name.IsEverydayWord && (filled == 1 || OwnName(sheet) is not null)),
                    }.OfType<Table>()
                );
            }

            tables.AddRange(laid);
            unread.AddRange(laid.Count == 0 && sheet.Rows.Count > 0 ? [sheet] : []);
        }

        unread.ForEach(ReportUnread);
        ReportEmpty(sheets);
        return tables;
    }

    private void ReportUnread(Sheet sheet)
    {
        if (
            log.Findings.Exists(finding =>
                finding.Code == Codes.MissingId
                && finding.Source?.File == sheet.Location.File
                && finding.Source.Sheet == sheet.Location.Sheet
            )
        )
        {
            return;
        }

        var hint = Spelling.Suggest(sheet.Location.Sheet ?? sheet.FileStem, TableName.All);
        var cause = OwnName(sheet) is null ? $"no table has its name.{hint}" : "it has no 'id' column.";
        log.Warn(
            Codes.UnknownTable,
            $"This is not read, and is in no figure: {cause} A columns table can map it.",
            sheet.Location
        );
    }

    private void ReportEmpty(List<Sheet> sheets)
    {
        if (sheets.TrueForAll(sheet => sheet.Rows.Count == 0))
        {
            log.Warn(Codes.UnknownTable, "The file is empty.", new SourceLocation(sheets[0].Location.File));
        }
    }

    private Table? Lay(Sheet sheet, TableName name, ColumnMap? map, bool mustExist) =>
        sheet.Rows.Count == 0 ? null : new SheetLayout(sheet, name, map, log).Read(mustExist);
}

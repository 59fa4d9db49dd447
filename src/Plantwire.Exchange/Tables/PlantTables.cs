using System.Text;
using Plantwire.Model;
using Plantwire.Workbooks;

namespace Plantwire.Exchange.Tables;

/// <summary>Writes a plant as tables: CSV files, or one workbook. <see cref="PlantFiles.Read"/> reads them.</summary>
public static class PlantTables
{
    /// <summary>Reads a plant. Faults in the files never throw: all of them come back as findings.</summary>
    /// <param name="path">A folder, a workbook, or one CSV file.</param>
    /// <param name="legacyEncoding">
    /// The code page of text files that are not Unicode; with null, Windows-1252 and a warning.
    /// </param>
    internal static PlantReading Read(string path, Encoding? legacyEncoding = null)
    {
        var log = new ReadLog();
        var folder = Directory.Exists(path) ? path : Path.GetDirectoryName(path) ?? "";
        var catalogues = new Catalogues(folder, legacyEncoding, log);
        var tables = catalogues.WithTheirTables(new TableFinder(log).Find(new SheetFiles(log, legacyEncoding).Open(path)));
        if (tables.Count == 0 && log.IsWhole)
        {
            log.Stop(Codes.UnreadableFile, $"'{path}' holds no table of a plant, such as motors.csv or a sheet named cables.");
        }

        var objects = catalogues.CopyIn(new PlantBuilder(log).Build(tables));
        var plant = new Plant(Nesting.IsWithinLimit(objects, log) ? objects : []);
        DocumentFiles.Check(plant, folder, log);
        return new PlantReading(log.IsWhole ? plant : null, [.. log.Findings, .. PlantChecks.Run(plant)]);
    }

    /// <summary>The plant as CSV files in UTF-8, by file name.</summary>
    public static IReadOnlyDictionary<string, byte[]> ToCsvFiles(Plant plant) =>
        TableLayout.Of(plant).ToDictionary(table => table.Name + ".csv", CsvWriter.Write);

    /// <summary>The plant as an .xlsx file.</summary>
    /// <exception cref="NotSupportedException">A value is longer than a workbook's cell can hold.</exception>
    public static byte[] ToWorkbook(Plant plant)
    {
        var tables = TableLayout.Of(plant);
        foreach (var table in tables)
        {
            if (
                table.Rows.FirstOrDefault(row => row.Any(cell => cell is string { Length: > WorkbookWriter.LongestText })) is
                { } row
            )
            {
                throw new NotSupportedException(
                    $"{row[0]} in {table.Name} has a value too long for a workbook's cell. Use a CSV folder."
                );
            }
        }

        return WorkbookWriter.Write(tables);
    }
}

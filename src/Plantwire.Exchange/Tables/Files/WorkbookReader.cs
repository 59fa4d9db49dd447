using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>Reads the sheets of an .xlsx, .xlsm or .xls file.</summary>
internal static partial class WorkbookReader
{
    public static List<Sheet> Read(byte[] bytes, SourceLocation file, ReadLog log)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var spoilt = SpoiltCells.Find(bytes);
            var sheets = new List<Sheet>();
            do
            {
                var rows = Rows(reader, spoilt[reader.Name].ToLookup(cell => cell.Row));
                sheets.Add(new Sheet(new SourceLocation(file.File, reader.Name), rows));
            } while (reader.NextResult());

            if (!bytes.AsSpan().StartsWith("PK"u8))
            {
                log.Warn(
                    Codes.UnreadableFile,
                    "In the old .xls format, cells such as #REF! are read as empty. Save it as .xlsx to be sure.",
                    file
                );
            }

            return sheets;
        }
        catch (InvalidPasswordException)
        {
            log.Stop(Codes.UnreadableFile, "The workbook is locked with a password. Save a copy without one.", file);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // A damaged file can make the zip, XML or BIFF layer throw almost anything.
            log.Stop(
                Codes.UnreadableFile,
                $"The file is damaged, cut short or no Excel workbook ({fault.Message.TrimEnd('.')}).",
                file
            );
        }

        return [];
    }

    private static List<Row> Rows(IExcelDataReader reader, ILookup<int, SpoiltCell> spoilt)
    {
        var rows = new List<Row>();
        var cells = new List<Cell>();
        for (var number = 1; reader.Read(); number++)
        {
            cells.Clear();
            cells.AddRange(Enumerable.Range(0, reader.FieldCount).Select(column => CellAt(reader, column)));
            foreach (var cell in spoilt[number])
            {
                cells.AddRange(Enumerable.Repeat(Cell.Empty, Math.Max(0, cell.Column + 1 - cells.Count)));
                cells[cell.Column] = (cell.Text is null ? cells[cell.Column] : new Cell(cell.Text)) with { Typed = cell.Typed };
            }

            if (cells.FindLastIndex(cell => !cell.IsEmpty) is >= 0 and var last)
            {
                rows.Add(new Row(number, [.. cells[..(last + 1)]]));
            }
        }

        SpreadMergedCells(rows, reader.MergeCells ?? []);
        return rows;
    }

    /// <summary>A board's name merged down beside its loads holds for each of them.</summary>
    private static void SpreadMergedCells(List<Row> rows, CellRange[] merges)
    {
        var places = rows.Index().ToDictionary(entry => entry.Item.Number, entry => entry.Index);
        foreach (var merge in merges.Where(merge => places.ContainsKey(merge.FromRow + 1)))
        {
            var top = places[merge.FromRow + 1];
            for (var place = top + 1; place < rows.Count && rows[place].Number <= merge.ToRow + 1; place++)
            {
                var row = rows[place];
                var cells = Enumerable
                    .Range(0, Math.Max(row.Cells.Length, merge.FromColumn + 1))
                    .Select(column => column == merge.FromColumn ? rows[top][column] : row[column]);
                rows[place] = row with { Cells = [.. cells] };
            }
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => Cell.Empty,
            string text => new Cell(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Trim()),
            double number => NumberCell(number, reader.GetNumberFormatString(column)),
            int number => NumberCell(number, reader.GetNumberFormatString(column)),
            bool flag => new Cell(flag ? "TRUE" : "FALSE"),
            DateTime moment => new Cell(
                new Time(moment.AddMilliseconds(500)).ToString().Replace("T00:00:00", "", StringComparison.Ordinal)
            ),
            var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>A cell that shows 95% holds 0.95. Under a heading in % that must not become 0.95 %.</summary>
    private static Cell NumberCell(double number, string? format) =>
        format is not null && format.Contains('%') && Literals().Replace(format, "").Contains('%')
            ? new Cell($"{Words.Exact(Words.Significant(number * 100, 15))} %", IsNumber: true)
            : new Cell(Words.Exact(number), IsNumber: true) { Shown = WithZeros(number, format) };

    private static string? WithZeros(double number, string? format) =>
        format is ['0', _, ..]
        && !format.AsSpan().ContainsAnyExcept('0', '.')
        && number.ToString(format, CultureInfo.InvariantCulture) is var shown
        && double.TryParse(shown, CultureInfo.InvariantCulture, out var rounded)
        && rounded == number
            ? shown
            : null;

    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].
            """
    )]
    private static partial Regex Literals();
}

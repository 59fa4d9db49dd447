using System.Buffers.Binary;

namespace Plantwire.Exchange.Tables;

/// <summary>
/// Finds the error values of an .xls file in its records, after [MS-XLS]. ExcelDataReader shows them as empty cells.
/// </summary>
internal static class XlsErrors
{
    private const int Formula = 0x0006;
    private const int EndOfSheet = 0x000A;
    private const int Password = 0x002F;
    private const int SheetListed = 0x0085;
    private const int FlagOrError = 0x0205;

    /// <summary>For each worksheet in turn. Null if the records are encrypted, or older than Excel 5.</summary>
    public static List<List<SpoiltCell>>? Find(byte[] file)
    {
        if (file is not [0xD0, 0xCF, ..] || new CompoundFile(file).Stream("Workbook", "Book") is not { } book)
        {
            return null;
        }

        var globals = Records(book, 0).ToList();
        return globals.Exists(record => record.Type == Password)
            ? null
            :
            [
                .. globals
                    .Where(record => record is { Type: SheetListed, Data: [_, _, _, _, _, 0, ..] })
                    .Select(sheet => Records(book, BinaryPrimitives.ReadInt32LittleEndian(sheet.Data)))
                    .Select(records => records.Select(ErrorIn).OfType<SpoiltCell>().ToList()),
            ];
    }

    /// <summary>A chart within a sheet ends as a sheet does, but follows all its cells.</summary>
    private static IEnumerable<(int Type, ArraySegment<byte> Data)> Records(byte[] book, int start)
    {
        while (start + 4 <= book.Length && Word(book, start) is not EndOfSheet and var type)
        {
            var length = Math.Min(Word(book, start + 2), book.Length - start - 4);
            yield return (type, new ArraySegment<byte>(book, start + 4, length));
            start += 4 + length;
        }
    }

    private static SpoiltCell? ErrorIn((int Type, ArraySegment<byte> Data) record)
    {
        int? code = record switch
        {
            { Type: FlagOrError, Data: [_, _, _, _, _, _, var value, 1, ..] } => value,
            { Type: Formula, Data: [_, _, _, _, _, _, 2, _, var value, _, _, _, 0xFF, 0xFF, ..] } => value,
            _ => null,
        };
        return code is null
            ? null
            : new SpoiltCell(Word(record.Data, 0) + 1, Word(record.Data, 2), NameOf(code.Value), Typed: null);
    }

    private static string NameOf(int code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    private static int Word(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);
}

using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Plantwire.Exchange.Tables;

/// <summary>A cell that is not what it seems.</summary>
/// <param name="Row">From 1.</param>
/// <param name="Column">From 0.</param>
/// <param name="Text">Its error value, or its formula if that has no stored result.</param>
/// <param name="Typed">The designation that may have become its formula.</param>
internal sealed record SpoiltCell(int Row, int Column, string? Text, string? Typed)
{
    public bool IsSumOfColumn { get; init; }
}

/// <summary>
/// ExcelDataReader shows #REF! as an empty cell, and likewise a formula that a script wrote without its result. A default would
/// then stand in for it. Found here, it is read as its text and reported like any other cell that is not a number.
/// </summary>
internal static partial class SpoiltCells
{
    /// <summary>By sheet name.</summary>
    public static ILookup<string, SpoiltCell> Find(ZipArchive archive) =>
        Sheets(archive)
            .Where(sheet => MayHaveAny(sheet.Part))
            .SelectMany(sheet => Scan(sheet.Part), (sheet, cell) => (sheet.Name, cell))
            .ToLookup(entry => entry.Name, entry => entry.cell);

    private static IEnumerable<(string Name, ZipArchiveEntry Part)> Sheets(ZipArchive archive) =>
        from sheet in Elements(archive.GetEntry("xl/workbook.xml"), "sheet")
        join link in Elements(archive.GetEntry("xl/_rels/workbook.xml.rels"), "Relationship")
            on Attribute(sheet, "id") equals Attribute(link, "Id")
        let target = Attribute(link, "Target")
        let part = archive.GetEntry(target.StartsWith('/') ? target[1..] : "xl/" + target)
        where part is not null
        select (Attribute(sheet, "name"), part);

    /// <summary>Most sheets have no formula and no error, and a search of the bytes spares them a second parse.</summary>
    private static bool MayHaveAny(ZipArchiveEntry part)
    {
        using var stream = part.Open();
        var buffer = new byte[1 << 16];
        const int overlap = 3;
        while (stream.Read(buffer.AsSpan(overlap)) is > 0 and var count)
        {
            var bytes = buffer.AsSpan(0, overlap + count);
            if (bytes.IndexOf("/f>"u8) >= 0 || bytes.IndexOf(":f>"u8) >= 0 || bytes.IndexOf("=\"e\""u8) >= 0)
            {
                return true;
            }

            bytes[^overlap..].CopyTo(buffer);
        }

        return false;
    }

    private static IEnumerable<SpoiltCell> Scan(ZipArchiveEntry part)
    {
        foreach (var cell in Elements(part, "c"))
        {
            var formula = cell.Elements().FirstOrDefault(child => child.Name.LocalName == "f");
            var result = cell.Elements().FirstOrDefault(child => child.Name.LocalName is "v" or "is");
            var isCalculated = result is not null && (result.Value.Length > 0 || Attribute(cell, "t") == "str");
            var text =
                Attribute(cell, "t") == "e" ? result?.Value
                : formula is null || isCalculated ? null
                : "=" + formula.Value;
            var address = Attribute(cell, "r");
            var typed =
                formula is not null && CellsOnly().IsMatch(formula.Value)
                    ? (formula.Value[0] is '+' or '-' ? "" : "=") + formula.Value
                    : null;
            var isSum =
                formula is not null
                && SumOfColumn().Match(formula.Value) is { Success: true } sum
                && address.TrimEnd("0123456789".ToCharArray()) == sum.Groups["column"].Value;
            if (
                (isSum || (text ?? typed) is not null)
                && address.AsSpan().IndexOfAnyInRange('0', '9') is > 0 and <= 3 and var digits
            )
            {
                var column = address[..digits].Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1) - 1;
                yield return new SpoiltCell(int.Parse(address.AsSpan(digits), CultureInfo.InvariantCulture), column, text, typed)
                {
                    IsSumOfColumn = isSum,
                };
            }
        }
    }

    private static IEnumerable<XElement> Elements(ZipArchiveEntry? part, string name)
    {
        if (part is null)
        {
            yield break;
        }

        using var reader = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.LocalName == name)
            {
                yield return (XElement)XNode.ReadFrom(reader);
            }
            else
            {
                reader.Read();
            }
        }
    }

    private static string Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

    [GeneratedRegex(@"^[-+]?[A-Z]{1,3}[0-9]+(?:[-+=][A-Z]{1,3}[0-9]+)*$")]
    private static partial Regex CellsOnly();

    [GeneratedRegex(@"^(?:SUM\(|SUBTOTAL\(\d+,)\$?(?<column>[A-Z]+)\$?\d+:\$?\k<column>\$?\d+\)$")]
    private static partial Regex SumOfColumn();
}

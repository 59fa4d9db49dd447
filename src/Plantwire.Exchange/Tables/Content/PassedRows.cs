using System.Text.RegularExpressions;
using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>
/// Knows the rows of a list that are no objects: totals, subheadings and remarks. It is asked of each row in turn.
/// </summary>
internal sealed partial class PassedRows(Table table)
{
    /// <summary>An id alone makes a bus or a node, but says too little for these.</summary>
    private static readonly Kind[] NeedData =
    [
        Kinds.Load,
        Kinds.Motor,
        Kinds.Cable,
        Kinds.Generator,
        Kinds.Transformer,
        Kinds.Breaker,
    ];

    private readonly Column? idColumn = table.ColumnNamed(Headings.Id);
    private readonly List<Row> kept = [];
    private int blockStart;
    private bool lacksId;

    private bool? tagsHaveDigits;

    private bool TagsHaveDigits =>
        tagsHaveDigits ??=
            table.Rows.FindAll(row => row.Filled.Count() > 1 && !row[idColumn].IsEmpty && !IsTotal(row[idColumn].Text, row))
                is { Count: > 0 } data
            && data.TrueForAll(row => row[idColumn].Text.Any(char.IsDigit));

    /// <summary>True if a row with nothing but this id could be taken for a subheading.</summary>
    public static bool CouldBeSubheading(Kind? kind, string id) =>
        kind is not null && NeedData.Contains(kind) && id.Length > 3 && !id.Any(char.IsDigit);

    /// <summary>Why the row is passed over; null if it is an object.</summary>
    public string? CauseFor(Row row, string id)
    {
        var label = id.Length > 0 ? id : row.Filled.First().Text;
        var isAlone = row.Filled.Count() == 1;
        var cause =
            IsTotal(label, row) || (id.Length == 0 && IsSum(row))
                ? $"The row is passed over as a total, which would count twice: {Words.Quote(label)}."
            : isAlone && id.Length > 0 && IsSubheading(row, id)
                ? $"The row is passed over as a subheading: {Words.Quote(id)}. If it is an object, fill another cell."
            : isAlone && IsRemark(id, label) ? $"The row has no id and is passed over as a remark: {Words.Quote(label)}."
            : null;
        if (cause is null)
        {
            kept.Add(row);
            lacksId |= id.Length == 0;
        }
        else
        {
            blockStart = kept.Count;
        }

        return cause;
    }

    /// <summary>
    /// A total's other cells are figures. With words beside it, SUM is a sump pump and "total loss" a property.
    /// </summary>
    private static bool IsTotal(string label, Row row) =>
        Total().IsMatch(label)
        && row.Filled.Count(cell => NumberParser.Split(cell.Text).Number.Length == 0) <= (Words.Same(label, "sum") ? 1 : 2)
        && row.Filled.Count() > 1 == row.Filled.Any(cell => NumberParser.Split(cell.Text).Number.Length > 0);

    private static double? FigureIn(Cell cell) =>
        NumberParser.Parse(cell.Text, DecimalMark.Unknown) is { Success: true } parsed ? parsed.Value : null;

    [GeneratedRegex(
        @"^(?:(?:sub[- ]?|grand )?totals?(?:[ :].*)?|.+ (?:sub-?)?totals?:?|(?:sum|summe|zwischensumme|gesamt|итого|всего):?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Total();

    private bool IsRemark(string id, string label) =>
        !id.Any(char.IsLetterOrDigit)
        && NumberParser.Split(label).Number.Length == 0
        && (id.Length == 0 || table.Name.Kind != ModelKinds.Unit);

    private bool IsSubheading(Row row, string id) =>
        (row[idColumn].Span > 1 && row[idColumn].Span > table.HeadingRow[idColumn].Span)
        || (CouldBeSubheading(table.Name.Kind, id) && TagsHaveDigits);

    /// <summary>With no label, it is a total if each of its cells is the sum of the block above it, or of all rows.</summary>
    private bool IsSum(Row row)
    {
        bool Sums(List<Row> rows) =>
            rows.Count > 1
            && row.Cells.Index()
                .All(cell =>
                    cell.Item.IsEmpty
                    || (
                        FigureIn(cell.Item) is { } total
                        && Math.Abs(rows.Sum(other => FigureIn(other[cell.Index]) ?? 0) - total) < 1e-6 * Math.Abs(total)
                    )
                );

        // After a row that lacks its id there are no figures anyway, and summing at each such row would take too long.
        return !lacksId
            && row.Filled.All(cell => FigureIn(cell) is not null)
            && (Sums(kept[blockStart..]) || (row == table.Rows[^1] && Sums(kept)));
    }
}

using System.Globalization;
using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>Reads one table's cells as values. A cell that cannot be read is kept as it stands, with the cause.</summary>
internal sealed class CellReader
{
    private readonly DecimalMark mark;
    private readonly bool mayUseDecimalComma;
    private readonly ReadLog log;
    private readonly HashSet<int?> doubtedColumns = [];

    /// <param name="numbers">
    /// The table's cells that should hold numbers. Those that show their decimal mark settle it for the rest.
    /// </param>
    /// <param name="separator">Of a CSV file, what parts its cells.</param>
    /// <param name="log">Where doubts go.</param>
    public CellReader(IEnumerable<Cell> numbers, char? separator, ReadLog log)
    {
        this.log = log;
        var shown = numbers
            .Where(cell => !cell.IsNumber && cell.Text.AsSpan().ContainsAny('.', ','))
            .Select(cell => NumberParser.MarkShownBy(NumberParser.Split(cell.Text).Number))
            .Where(mark => mark != DecimalMark.Unknown)
            .ToHashSet();
        mark = shown.Count == 1 ? shown.Single() : DecimalMark.Unknown;
        mayUseDecimalComma = mark != DecimalMark.Point && (separator == ';' || shown.Contains(DecimalMark.Comma));
    }

    /// <summary>Null if the cell holds nothing but separators or invisible characters.</summary>
    public Value? Read(Cell cell, Binding binding, SourceLocation place)
    {
        var unit = binding.Heading.Unit;
        var parsed = binding.Definition switch
        {
            QuantityDefinition => ReadQuantity(cell, unit, place),
            RelationDefinition { IsList: false } => new Names([Words.Tidy(cell.Text)]),
            TypedDefinition<Names> => new Names(
                cell.Text.Split([',', ';', '\n']).Select(Words.Tidy).Where(name => name.Length > 0)
            ),
            TypedDefinition<Flag> => ReadFlag(cell.Text),
            TypedDefinition<Polyline> => PathParser.Parse(cell.Text, unit),
            TypedDefinition<Text> => new Text(cell.Text),
            _ => unit.Length > 0 ? ReadQuantity(cell, unit, place) : ReadFreely(cell.Text),
        };
        if ((parsed.Problem ?? binding.Definition.Refuse(parsed.OrThrow())) is not { } problem)
        {
            return parsed.Value is Names { Items: [] or [""] } ? null : parsed.Value;
        }

        if (cell.Text.StartsWith('=') && problem.Code == Codes.BadValue)
        {
            problem = problem with
            {
                Cause = "is a formula with no stored result. Open the file in a spreadsheet program and save it.",
            };
        }

        // The mark keeps a doubtful number from being settled by its neighbours in a table that Plantwire writes.
        return new Unreadable(problem.Code == Codes.AmbiguousNumber ? cell.Text + " (?)" : cell.Text, unit, problem);
    }

    private static Parsed<Value> ReadFlag(string text) =>
        Words.Fold(text) switch
        {
            "yes" or "y" or "true" or "1" or "x" or "ja" or "j" or "wahr" or "oui" or "on" or "closed" or "nc" => new Flag(true),
            "no" or "n" or "false" or "0" or "nein" or "falsch" or "non" or "off" or "open" => new Flag(false),
            _ => new Problem(Codes.BadValue, "is neither yes nor no."),
        };

    /// <summary>
    /// In a user's own column, text becomes a number or a date only if it would be written back letter for letter.
    /// </summary>
    private static Value ReadFreely(string text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number))
        {
            return Words.Exact(number) == text && text != "-0" ? new Quantity(number, Unit.None) : new Text(text);
        }

        var isDate = DateTime.TryParseExact(
            text,
            ["yyyy-MM-dd", "s"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var moment
        );
        return isDate && moment.Year > 1900 && new Time(moment) is var time && time.ToString() == text ? time : new Text(text);
    }

    private Parsed<Value> ReadQuantity(Cell cell, string unit, SourceLocation place)
    {
        var parsed = QuantityParser.Parse(cell.Text, unit, cell.IsNumber ? DecimalMark.Point : mark);
        if (!parsed.Success)
        {
            return parsed.Problem;
        }

        var number = NumberParser.Split(cell.Text).Number;
        var isDoubtful =
            !cell.IsNumber
            && NumberParser.CouldBeEither(number)
            && (number.Contains(',') ? mark == DecimalMark.Point : mayUseDecimalComma);
        if (isDoubtful && doubtedColumns.Add(place.ColumnIndex))
        {
            var message =
                $"'{number}' is read as {parsed.Value.MagnitudeText}, and so are its like in this column, "
                + "but its mark could part "
                + "either decimals or thousands. Write numbers without a thousands separator.";
            log.Warn(Codes.AmbiguousNumber, message, place);
        }

        return parsed.Value;
    }
}

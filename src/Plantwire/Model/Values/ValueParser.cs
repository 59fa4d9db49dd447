using System.Globalization;
using System.Text.RegularExpressions;

namespace Plantwire.Model;

/// <summary>How the numbers and units of a table or a plant are written.</summary>
internal readonly record struct Notation(DecimalMark Mark = DecimalMark.Unknown, UserUnits? Units = null);

/// <summary>Reads a text as the sort of value that a definition takes.</summary>
internal static partial class ValueParser
{
    private static readonly string[] DateForms =
    [
        "yyyy-M-d",
        "yyyy/M/d",
        "yyyy.M.d",
        "d.M.yyyy",
        "d MMM yyyy",
        "d MMMM yyyy",
        "d-MMM-yyyy",
        "MMM d, yyyy",
        "MMMM d, yyyy",
        "MMM d yyyy",
        "MMMM d yyyy",
        "d. M. yyyy",
        "d/MMM/yyyy",
        "dddd, MMMM d, yyyy",
        "dddd, d MMMM yyyy",
        "yyyyMMdd",
        "d-MMM-yy",
        "d MMM yy",
    ];
    private static readonly string[] ClockForms =
    [
        "",
        " H:mm",
        " H:mm:ss",
        "'T'HH:mm",
        "'T'HH:mm:ss.FFFFFFF",
        " h:mm tt",
        " h:mm:ss tt",
    ];

    public static Parsed<Value> Parse(PropertyDefinition definition, string text, string unit, Notation notation) =>
        definition switch
        {
            QuantityDefinition { MayBeOff: true } when Words.Same(text.Trim(), "off") => ParseQuantity("0", unit, notation),
            QuantityDefinition quantity => ParseQuantity(quantity.Respell?.Invoke(text) ?? text, unit, notation),
            TypedDefinition<Facets> => Facets.Parse(text),
            RelationDefinition { IsList: false } => new Names([Words.Tidy(text)]),
            TypedDefinition<Names> => ParseNames(text),
            TypedDefinition<Flag> => ParseFlag(text),
            TypedDefinition<Time> => ParseTime(text),
            TypedDefinition<Curve> => Curve.Parse(text, "", unit, notation),
            TypedDefinition<Polyline> => PathParser.Parse(text, unit, notation.Units),
            TypedDefinition<Text> => new Text(text),
            _ => unit.Length == 0 ? ParseFreely(text, notation.Units) : ParseQuantity(text, unit, notation),
        };

    public static Parsed<Value> ParseQuantity(string text, string unit, Notation notation) =>
        QuantityParser.Parse(text, unit, notation) is var parsed && parsed.Success ? parsed.Value : parsed.Problem;

    /// <summary>A name that holds a separator stands in quotation marks.</summary>
    public static Names ParseNames(string text) =>
        new(
            ListItem()
                .Matches(text)
                .Select(item =>
                    item.Groups["quoted"].Success
                        ? item.Groups["quoted"].Value.Replace("\"\"", "\"", StringComparison.Ordinal)
                        : item.Value
                )
                .Select(Words.Tidy)
                .Where(name => name.Length > 0)
        );

    public static Parsed<Value> ParseFlag(string text) =>
        Words.Fold(text) switch
        {
            "yes"
            or "y"
            or "true"
            or "1"
            or "x"
            or "ja"
            or "j"
            or "wahr"
            or "oui"
            or "si"
            or "sí"
            or "sì"
            or "да"
            or "✓"
            or "✔"
            or "on"
            or "closed"
            or "nc" => new Flag(true),
            "no" or "n" or "false" or "0" or "nein" or "falsch" or "non" or "nee" or "nei" or "nej" or "нет" or "off" or "open" =>
                new Flag(false),
            _ => new Problem(Codes.BadValue, "is neither yes nor no."),
        };

    /// <summary>Day and month with slashes are read only where just one order makes a date.</summary>
    public static Parsed<Value> ParseTime(string text)
    {
        DateTime? Read(params string[] forms) =>
            DateTime.TryParseExact(
                Words.Tidy(text),
                [.. forms.SelectMany(_ => ClockForms, string.Concat)],
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var moment
            )
                ? moment
                : null;

        var readings = new[] { Read(DateForms), Read("d/M/yyyy", "d-M-yyyy"), Read("M/d/yyyy", "M-d-yyyy") }
            .OfType<DateTime>()
            .Distinct()
            .ToList();
        return readings switch
        {
            [var moment] => new Time(moment),
            [var first, var second] => new Problem(
                Codes.BadValue,
                $"could be {new Time(first)} or {new Time(second)}. Write the one that is meant in that form."
            ),
            _ when int.TryParse(text, CultureInfo.InvariantCulture, out var days) && days is > 20_000 and < 80_000 => new Problem(
                Codes.BadValue,
                $"is no date, but may be a spreadsheet's count of days for {new Time(DateTime.FromOADate(days))}. Format it as "
                    + $"a date."
            ),
            _ => new Problem(Codes.BadValue, "is no date. Write it as 2026-03-31."),
        };
    }

    /// <summary>
    /// In a column that nothing declares, text becomes another sort only if it would be written back letter for letter.
    /// </summary>
    private static Value ParseFreely(string text, UserUnits? units)
    {
        if (text is not [(>= '0' and <= '9') or '-', ..])
        {
            return new Text(text);
        }

        var notation = new Notation(DecimalMark.Point, units);
        var value =
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                ? new Quantity(number + 0.0, Unit.None)
            : text.Contains(';') ? Curve.Parse(text, "", "", notation).Value
            : text.AsSpan().ContainsAny('j', '∠') ? ComplexValue.Parse(text, "", notation).Value
            : DateTime.TryParseExact(text, ["yyyy-MM-dd", "s"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment)
            && moment.Year > 1900
                ? new Time(moment)
            : null;
        return value?.ToString() == text ? value : new Text(text);
    }

    [GeneratedRegex("""[ \t]*"(?<quoted>(?:[^"]|"")*)"[ \t]*(?=[,;\n]|\z)|[^,;\n]+""")]
    private static partial Regex ListItem();
}

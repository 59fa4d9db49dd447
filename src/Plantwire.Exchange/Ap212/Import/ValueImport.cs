using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>
/// Reads single and aggregated values. A range gives two properties, and an unknown aggregate one for each member.
/// </summary>
internal sealed class ValueImport(Notation notation)
{
    private const int DeepestNesting = 8;

    /// <summary>A text if it is no date; null if it is empty.</summary>
    public static Value? DateOf(ArmObject? date) =>
        $"{date?.Text("date")} {date?.Text("time")?.TrimEnd('Z')}".Trim() is { Length: > 0 } text
            ? ValueParser.ParseTime(text).Value ?? new Text(text)
            : null;

    /// <param name="key">The property that has the value.</param>
    /// <param name="value">A data element's value, or what a single one holds.</param>
    /// <param name="unit">The unit of a number that has none.</param>
    /// <param name="depth">How many aggregates it is in.</param>
    public IEnumerable<(PropertyKey Key, Value Value)> Read(PropertyKey key, ArmObject value, string? unit, int depth = 0)
    {
        var content = value.Object("value_of_single_value") ?? value;
        if (content.Is("value_range") || content.Is("value_limit"))
        {
            var isUpper =
                content.Text("limit_qualifier") is { } qualifier
                && !qualifier.Contains("min", StringComparison.OrdinalIgnoreCase)
                && !qualifier.Contains("lower", StringComparison.OrdinalIgnoreCase);
            (Level Level, string? Text)[] limits =
            [
                (Level.Minimum, content.Text("lower_limit")),
                (Level.Maximum, content.Text("upper_limit")),
                (isUpper ? Level.Maximum : Level.Minimum, content.Text("limit")),
            ];
            return limits
                .Where(limit => limit.Text is not null)
                .Select(limit => (key with { Level = limit.Level }, Number(limit.Text, content.Text("unit_component") ?? unit)));
        }

        if ((value.Is("aggregated_value") ? Aggregate(value, unit) : Single(value, content, unit)) is { } whole)
        {
            return [(key, whole)];
        }

        return value
            .Objects("member_definition")
            .Where(_ => depth < DeepestNesting)
            .SelectMany(
                (member, index) =>
                    Read(
                        key with
                        {
                            Name = $"{key.Name} {member.Peek("name") ?? Words.Exact(index + 1)}",
                        },
                        member,
                        unit,
                        depth + 1
                    )
            );
    }

    public Value Number(string? text, string? unit)
    {
        var symbol =
            unit is null ? ""
            : UnitParser.Parse(unit, notation.Units).Success ? unit
            : UnitWords.SymbolOf(unit);
        var parsed =
            StepTexts.NumberIn(text) is { } number && UnitParser.Parse(symbol, notation.Units).Value is { IsGauge: false } known
                ? new Quantity(number + 0.0, known)
                : QuantityParser.Parse(text ?? "", symbol, notation with { Mark = DecimalMark.Point });
        return parsed.Success ? parsed.Value : new Unreadable(text ?? "", symbol, parsed.Problem);
    }

    private static Time? TimeOf(List<Quantity> parts)
    {
        var numbers = parts.ConvertAll(part => part.Magnitude);
        var text =
            $"{numbers[0]:0000}-{numbers[1]:0}-{numbers[2]:0} "
            + $"{numbers.ElementAtOrDefault(3):0}:{numbers.ElementAtOrDefault(4):00}:{numbers.ElementAtOrDefault(5):00}";
        return
            ValueParser.ParseTime(text).Value is Time time
            && numbers.ElementAtOrDefault(6) is >= 0 and < 1000 and var milliseconds
            ? new Time(time.Moment.AddTicks((long)Math.Round(milliseconds * TimeSpan.TicksPerMillisecond)))
            : null;
    }

    private Value? Single(ArmObject value, ArmObject content, string? unit)
    {
        if (content.Is("numerical_value"))
        {
            var (text, symbol) = (content.Text("value_component"), content.Text("unit_component") ?? unit);
            return value.Peek("name") == ValueNames.Unreadable
                ? new Unreadable(text ?? "", symbol ?? "", new Problem(Codes.BadValue, "could not be read in its table."))
                : Number(text, symbol);
        }

        if (content.Is("string_value"))
        {
            var text = content.Text("value_of_string_value") ?? "";
            return value.Peek("name") == ValueNames.Names && text.Length == 0 ? new Names([]) : new Text(text);
        }

        var truth = content.Text("value_of_logical_value");
        return truth is not null
                ? ValueParser
                    .ParseFlag(
                        truth is "t" ? "yes"
                        : truth is "f" ? "no"
                        : truth
                    )
                    .Value
                    ?? new Text(truth)
            : content.Text("value_of_binary_value") is { } bits ? new Text(bits)
            : null;
    }

    private Value? Aggregate(ArmObject value, string? unit)
    {
        var members = value.Objects("member_definition");
        var singles = Array.ConvertAll(members, member => Single(member, member.Object("value_of_single_value") ?? member, unit));
        if (members.Length > 0 && singles.All(single => single is Text) && members.All(member => member.Peek("name") is null))
        {
            return new Names(singles.Select(single => $"{single}"));
        }

        var numbers = singles.OfType<Quantity>().ToList();
        var names = Array.ConvertAll(members, member => Words.Fold(member.Peek("name") ?? ""));
        return numbers.Count < members.Length ? Points(value.Peek("name"), members, unit)
            : names is ["year", "month", "day", ..] && names.SequenceEqual(ValueNames.OfTime.Take(names.Length)) ? TimeOf(numbers)
            : names is [ValueNames.Amplitude or "magnitude", "angle" or "phase" or "phaseangle"]
            && numbers[1].Dimension == Unit.Parse("°").Dimension
            && numbers[1].Unit != Unit.None
                ? ComplexValue.FromPolar(
                    numbers[0].Magnitude,
                    numbers[1].Unit.Symbol == "°" ? numbers[1].Magnitude : double.RadiansToDegrees(numbers[1].Si),
                    numbers[0].Unit
                )
            : names is ["real" or "realpart", "imaginary" or "imaginarypart"] && numbers[0].Unit == numbers[1].Unit
                ? new ComplexValue(numbers[0].Magnitude, numbers[1].Magnitude, numbers[0].Unit)
            : null;
    }

    private Value? Points(string? name, ArmObject[] members, string? unit)
    {
        var points = members
            .Select(member =>
                member
                    .Objects("member_definition")
                    .Select(part => Single(part, part.Object("value_of_single_value") ?? part, unit) as Quantity)
                    .ToList()
            )
            .ToList();
        var numbers = points.ConvertAll(point => point.OfType<Quantity>().ToList());
        if (points.Exists(point => point.Contains(null)))
        {
            return null;
        }

        if (
            name == ValueNames.Line
            && numbers.TrueForAll(point => point.Count == 3)
            && numbers.SelectMany(point => point).Select(part => part.Unit).Distinct().ToList() is [var length]
            && length.Dimension == Dimension.Length
        )
        {
            return new Polyline(
                numbers.Select(point => new Point(point[0].Magnitude, point[1].Magnitude, point[2].Magnitude)),
                length
            );
        }

        return numbers.TrueForAll(point => point.Count == 2)
            ? Curve.TryOf(numbers.ConvertAll(point => (point[0], point[1])))
            : null;
    }
}

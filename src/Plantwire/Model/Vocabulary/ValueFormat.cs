using System.Globalization;
using System.Text.RegularExpressions;

namespace Plantwire.Model;

internal enum ValueSort
{
    Text,
    Number,
    Integer,
    Flag,
    Date,
    Complex,
    Curve,
}

/// <summary>
/// The format of a declared property: a word such as <c>integer</c>, or a code of IEC 61360 such as <c>NR2 S..3.3</c>.
/// </summary>
/// <param name="Sort">The sort of value.</param>
/// <param name="IsSigned">False if it may not be negative.</param>
/// <param name="Length">The most characters of a text, or the most digits before the point.</param>
/// <param name="Decimals">The most digits after the point.</param>
internal sealed partial record ValueFormat(ValueSort Sort, bool IsSigned = true, int? Length = null, int? Decimals = null)
{
    public static ValueFormat? Parse(string text) =>
        Words.Fold(text) switch
        {
            "text" or "string" => new(ValueSort.Text),
            "number" or "real" => new(ValueSort.Number),
            "integer" => new(ValueSort.Integer),
            "yes/no" or "boolean" or "b1" => new(ValueSort.Flag),
            "date" => new(ValueSort.Date),
            "complex" => new(ValueSort.Complex),
            "curve" => new(ValueSort.Curve),
            _ => Code().Match(text.Replace(" ", "", StringComparison.Ordinal)) is { Success: true } code ? OfCode(code) : null,
        };

    public bool Takes(Value value) =>
        Sort switch
        {
            ValueSort.Text => value is Text,
            ValueSort.Flag => value is Flag,
            ValueSort.Date => value is Time,
            ValueSort.Complex => value is ComplexValue or Quantity,
            ValueSort.Curve => value is Curve,
            _ => value is Quantity,
        };

    /// <summary>Why a number, in the declared unit, does not fit; null if it does.</summary>
    /// <param name="number">The number.</param>
    /// <param name="isAsTyped">False if it was converted, which brings decimals that nobody typed.</param>
    public string? Refuse(double number, bool isAsTyped) =>
        number < 0 && !IsSigned ? "is negative"
        : Sort == ValueSort.Integer && !double.IsInteger(Words.Significant(number, 12)) ? "is not a whole number"
        : Length is { } digits && Math.Abs(number) >= Math.Pow(10, digits)
            ? $"has more than {Words.Count(digits, "digit")} before the point"
        : isAsTyped && Decimals is < 15 and { } decimals && Math.Round(number, decimals) != number
            ? $"has more than {Words.Count(decimals, "decimal")}"
        : null;

    private static ValueFormat OfCode(Match code)
    {
        int? Count(string name) =>
            code.Groups[name].Success ? int.Parse(code.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : null;

        var isSigned = code.Groups["signed"].Success;
        return code.Groups["form"].Value switch
        {
            "" => new(ValueSort.Text, Length: Count("length")),
            "1" => new(ValueSort.Integer, isSigned, Count("length")),
            "2" => new(ValueSort.Number, isSigned, Count("length"), Count("decimals")),

            // With an exponent, the digits bound no value.
            _ => new(ValueSort.Number, isSigned),
        };
    }

    [GeneratedRegex(
        @"^(?:NR(?<form>[123])(?<signed>S)?|[AMNX])"
            + @"(?:(?:\.\.)?(?<length>[0-9]{1,6})(?:\.(?<decimals>[0-9]{1,3}))?)?(?:ES?[0-9])?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Code();
}

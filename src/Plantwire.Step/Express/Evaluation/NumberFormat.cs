using System.Globalization;
using System.Text.RegularExpressions;

namespace Plantwire.Step.Express;

/// <summary>The built-in function FORMAT.</summary>
internal static partial class NumberFormat
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Apply(Value number, string format)
    {
        var symbolic = Symbolic()
            .Match(
                format.Length > 0 ? format
                : number.Kind == ValueKind.Integer ? "7I"
                : "10E"
            );
        return symbolic.Success ? BySymbols(number.Real, symbolic.Groups) : ByPicture(number.Real, format);
    }

    /// <summary>As in <c>+07I</c>, <c>8.2F</c> and <c>10.3E</c>.</summary>
    private static string BySymbols(double number, GroupCollection parts)
    {
        var (width, type) = (int.Parse(parts["width"].Value, Invariant), parts["type"].Value);
        var decimals =
            type == "I" ? 0
            : parts["decimals"].Success ? int.Parse(parts["decimals"].Value, Invariant)
            : type == "F" ? 2
            : Math.Max(1, width - 7);
        var digits = Math.Abs(number).ToString($"0.{new string('0', decimals)}{(type == "E" ? "E+00" : "")}", Invariant);
        var sign =
            number < 0 ? "-"
            : parts["sign"].Value == "+" ? "+"
            : parts["width"].Value[0] == '0' ? " "
            : "";
        return parts["width"].Value[0] == '0'
            ? sign + digits.PadLeft(Math.Max(0, width - 1), '0')
            : (sign + digits).PadLeft(width);
    }

    /// <summary>
    /// As in <c>###,###.##</c> and <c>(#.###,##)</c>: of two different separators, the later is the decimal mark.
    /// </summary>
    private static string ByPicture(double number, string picture)
    {
        var mark = picture.Contains('.') ? picture.LastIndexOfAny(['.', ',']) : picture.Length;
        var decimals = picture.AsSpan(mark).Count('#');
        var digits = new Stack<char>(
            Math.Abs(number).ToString($"0.{new string('0', decimals)}", Invariant).Where(char.IsAsciiDigit)
        );
        var letters = picture.ToCharArray();
        for (var index = letters.Length - 1; index >= 0; index--)
        {
            letters[index] = picture[index] switch
            {
                '#' => digits.TryPop(out var digit) ? digit : ' ',
                '.' or ',' when digits.Count == 0 => ' ',
                '(' or ')' or '-' when number >= 0 => ' ',
                '+' when number < 0 => '-',
                var other => other,
            };
        }

        var text = new string(letters).Insert(Math.Max(0, picture.IndexOf('#')), string.Concat(digits.Reverse()));
        return number < 0 && picture.AsSpan().IndexOfAny("(+-") < 0 ? $"-{text.TrimStart()}".PadLeft(text.Length) : text;
    }

    [GeneratedRegex(@"^(?<sign>[-+]?)(?<width>[0-9]{1,3})(?:\.(?<decimals>[0-9]{1,2}))?(?<type>[IFE])$")]
    private static partial Regex Symbolic();
}

using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Plantwire.Model;

/// <summary>
/// Names that look the same and are not: by a Cyrillic or Greek letter, by another dash, or by zeros that a spreadsheet dropped.
/// </summary>
internal static partial class LikeNames
{
    private const string Foreign = "АВЕКМНОРСТХУаеорсхуІіЈЅѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο‐‑‒–—−";
    private const string Latin = "ABEKMHOPCTXYaeopcxyIiJSsABEZHIKMNOPTYXo------";

    /// <summary>The same for all names that look the same.</summary>
    public static string Appearance(string name) =>
        Ascii.IsValid(name)
            ? name
            : string.Concat(name.Select(letter => Foreign.IndexOf(letter) is >= 0 and var place ? Latin[place] : letter));

    /// <summary>True if it has Latin letters, and others that only pass for Latin.</summary>
    public static bool IsMixed(string name) =>
        name.Any(char.IsAsciiLetter)
        && name.Any(letter => char.IsLetter(letter) && Foreign.Contains(letter))
        && Ascii.IsValid(Appearance(name));

    /// <summary>Such as "the Cyrillic letter М (U+041C)", for its first sign that passes for another.</summary>
    public static string? Stranger(string name) =>
        name.Where(Foreign.Contains)
            .Select(letter =>
                $"the {(!char.IsLetter(letter) ? "dash" : letter >= 'Ѐ' ? "Cyrillic letter" : "Greek letter")} {letter} "
                + $"(U+{(int)letter:X4})"
            )
            .FirstOrDefault();

    /// <summary>A sentence on why a name is not the one that it seems to be; null if it is like none of them.</summary>
    public static string? Explain(string typed, IEnumerable<string> names)
    {
        var (appearance, figure) = (Appearance(typed), FigureIn(typed));
        foreach (var name in names)
        {
            if (Words.Same(Appearance(name), appearance) && (Stranger(typed) ?? Stranger(name)) is { } stranger)
            {
                return $" It only looks like '{name}': {(Stranger(typed) is null ? "that" : "it")} has {stranger}.";
            }

            if (
                !Ascii.IsValid(name)
                && Accent().IsMatch(typed) != Accent().IsMatch(name)
                && Words.Same(Accented().Replace(name, "?"), Accented().Replace(typed, "?"))
            )
            {
                return $" It only looks like '{name}': one has its accent as a separate character. Copy the one over the other.";
            }

            if (figure is not null && FigureIn(name) == figure)
            {
                return $" Did you mean '{name}'? A spreadsheet drops the zeros of a number: format the column as text.";
            }
        }

        return null;
    }

    private static decimal? FigureIn(string name) =>
        decimal.TryParse(name, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var figure) ? figure : null;

    [GeneratedRegex(@"\p{Mn}")]
    private static partial Regex Accent();

    [GeneratedRegex(@"\p{L}\p{Mn}+|[^\0-\x7F]")]
    private static partial Regex Accented();
}

using System.Text.RegularExpressions;

namespace Plantwire.Model;

/// <summary>The values of one quantity under which another holds, in SI.</summary>
internal readonly record struct Stretch(Dimension Dimension, double Least, double Most)
{
    public bool Holds(Stretch other) => Least - Slack <= other.Least && other.Most <= Most + Slack;

    private double Slack => 1e-12 * Math.Max(Math.Abs(Least), Math.Abs(Most));
}

/// <summary>What follows the <c>@</c> of a value that depends on others, such as <c>440 V, 50..60 Hz</c>.</summary>
internal static partial class Dependence
{
    /// <summary>Null if the text is no list of quantities, as the name of an operating condition is not.</summary>
    public static List<Stretch>? Parse(string? condition, Notation notation) =>
        Quantities(condition, notation)?.ConvertAll(ends => new Stretch(ends.Most.Dimension, ends.Least.Si, ends.Most.Si));

    /// <summary>As <see cref="Parse"/>, in the user's units.</summary>
    public static List<(Quantity Least, Quantity Most)>? Quantities(string? condition, Notation notation)
    {
        var ranges = Separator().Split(condition ?? "").Select(part => ParseOne(part.Trim(), notation)).ToList();
        return ranges.Contains(null) ? null : [.. ranges.OfType<(Quantity, Quantity)>()];
    }

    public static string Spell(Quantity least, Quantity most) =>
        least.IsSameAs(most) ? $"{most}" : $"{(least.Unit == most.Unit ? least.MagnitudeText : least)}..{most}";

    private static (Quantity Least, Quantity Most)? ParseOne(string text, Notation notation)
    {
        var ends = RangeMark().Split(text, 2);
        if (QuantityParser.Parse(ends[^1], "", notation).Value is not { } last)
        {
            return null;
        }

        return QuantityParser.Parse(ends[0], last.Unit.Symbol, notation).Value is not { } first
            || first.Dimension != last.Dimension
                ? null
            : first.Si <= last.Si ? (first, last)
            : (last, first);
    }

    [GeneratedRegex(@";|,\s|@")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s*(?:\.{2,3}|…|\sto\s|(?<=[0-9])[-–/](?=[1-9]))\s*")]
    private static partial Regex RangeMark();
}

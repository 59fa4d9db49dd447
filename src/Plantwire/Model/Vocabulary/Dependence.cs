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
    public static List<Stretch>? Parse(string? condition, Notation notation)
    {
        var stretches = Separator().Split(condition ?? "").Select(part => ParseOne(part.Trim(), notation)).ToList();
        return stretches.Contains(null) ? null : [.. stretches.OfType<Stretch>()];
    }

    private static Stretch? ParseOne(string text, Notation notation)
    {
        var ends = RangeMark().Split(text, 2);
        if (QuantityParser.Parse(ends[^1], "", notation).Value is not { } most)
        {
            return null;
        }

        return QuantityParser.Parse(ends[0], most.Unit.Symbol, notation).Value is { } least && least.Dimension == most.Dimension
            ? new Stretch(most.Dimension, Math.Min(least.Si, most.Si), Math.Max(least.Si, most.Si))
            : null;
    }

    [GeneratedRegex(@";|,\s|@")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s*(?:\.{2,3}|…|\sto\s|(?<=[0-9])[-–/](?=[1-9]))\s*")]
    private static partial Regex RangeMark();
}

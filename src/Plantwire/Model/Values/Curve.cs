using System.Collections.Immutable;

namespace Plantwire.Model;

/// <summary>One quantity as a function of another, by points: <c>10 A: 60 s; 100 A: 0.1 s</c>.</summary>
public sealed class Curve : Value
{
    /// <summary>Makes a curve.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two points, x falls, or the points' dimensions differ.
    /// </exception>
    public Curve(IEnumerable<(Quantity X, Quantity Y)> points)
    {
        Points = [.. points];
        if (Fault(Points) is { } fault)
        {
            throw new ArgumentException($"The curve {fault}", nameof(points));
        }
    }

    /// <summary>The points, in order of x. Two with the same x make a step.</summary>
    public ImmutableArray<(Quantity X, Quantity Y)> Points { get; }

    /// <inheritdoc/>
    public override bool IsSameAs(Value other) =>
        other is Curve that
        && Points.Length == that.Points.Length
        && Points.Zip(that.Points, (a, b) => a.X.IsSameAs(b.X) && a.Y.IsSameAs(b.Y)).All(same => same);

    /// <inheritdoc/>
    public override string ToString() => string.Join("; ", Points.Select(point => $"{point.X}: {point.Y}"));

    /// <summary>Null if the points make no curve.</summary>
    internal static Curve? TryOf(List<(Quantity X, Quantity Y)> points) => Fault(points) is null ? new Curve(points) : null;

    internal static Parsed<Value> Parse(string text, string xUnit, string yUnit, Notation notation)
    {
        var points = new List<(Quantity X, Quantity Y)>();
        foreach (var point in text.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (point.Split(':', StringSplitOptions.TrimEntries) is not [var xText, var yText])
            {
                return new Problem(Codes.BadValue, "is no curve. Write its points as 'x: y; x: y'.");
            }

            var (x, y) = (QuantityParser.Parse(xText, xUnit, notation), QuantityParser.Parse(yText, yUnit, notation));
            if ((x.Problem ?? y.Problem) is { } problem)
            {
                return new Problem(Codes.BadValue, $"has the point {Words.Quote(point)}, which {problem.Cause}");
            }

            points.Add((x.OrThrow(), y.OrThrow()));
        }

        return Fault(points) is { } fault ? new Problem(Codes.BadValue, fault) : new Curve(points);
    }

    private static string? Fault(IReadOnlyList<(Quantity X, Quantity Y)> points) =>
        points.Count < 2 ? "needs two points or more."
        : points.DistinctBy(point => (point.X.Dimension, point.Y.Dimension)).Count() > 1
            ? "has points in units that do not agree."
        : points.Zip(points.Skip(1)).Any(pair => pair.Second.X.Si < pair.First.X.Si)
            ? "must have its points in order of rising x."
        : null;
}

using Plantwire.Model;

namespace Plantwire.Routing;

/// <summary>The cables' routes, and how full they leave the cableways.</summary>
public sealed class RouteResult : StudyResult
{
    internal RouteResult(StudyStatus status, StudyLog log)
        : base(status, log) { }

    /// <summary>Every cable, routed or not.</summary>
    public IReadOnlyList<CableRoute> Cables { get; internal init; } = [];

    /// <summary>Every section.</summary>
    public IReadOnlyList<SectionFill> Sections { get; internal init; } = [];
}

/// <summary>One cable's route. The lengths are those of one run, and null if it has no route.</summary>
public sealed class CableRoute
{
    internal CableRoute(PlantObject cable) => Cable = cable;

    /// <summary>The cable's id.</summary>
    public string Id => Cable.Id;

    /// <summary>The ids of the sections that it passes, from start to end.</summary>
    public IReadOnlyList<string> Sections => [.. Passes.Select(section => section.Id)];

    /// <summary>The sum of those sections' lengths.</summary>
    public double? RouteMetres { get; internal init; }

    /// <summary>The route's length and both allowances.</summary>
    public double? CutMetres { get; internal init; }

    internal PlantObject Cable { get; }

    internal IReadOnlyList<PlantObject> Passes { get; init; } = [];

    internal int Runs { get; init; } = 1;
}

/// <summary>How full one section is. Areas are in square metres.</summary>
public sealed class SectionFill
{
    internal SectionFill(PlantObject section) => Section = section;

    /// <summary>The section's id.</summary>
    public string Id => Section.Id;

    /// <summary>Its length, if it is known.</summary>
    public double? Metres { get; internal init; }

    /// <summary>The cables in it, counting each parallel run and each pass.</summary>
    public int CableCount { get; internal init; }

    /// <summary>The sum of π/4 · diameter² of those cables.</summary>
    public double CableArea { get; internal init; }

    /// <summary>Its usable cross-section, if it is known.</summary>
    public double? Area { get; internal init; }

    /// <summary>The cables' area over the section's, as a fraction.</summary>
    public double? Fill => CableArea / Area;

    /// <summary>The greatest fill allowed, as a fraction.</summary>
    public double FillLimit { get; internal init; }

    /// <summary>The cables' area beyond the limit; zero within it.</summary>
    public double? Overfill => Area is { } area ? Math.Max(0, CableArea - (area * FillLimit)) : null;

    internal PlantObject Section { get; }

    /// <summary>In metres; empty if the section has no geometry.</summary>
    internal IReadOnlyList<Point> CentreLine { get; init; } = [];

    internal string? Location { get; init; }
}

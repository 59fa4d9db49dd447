using Plantwire.Model;

namespace Plantwire.Routing;

/// <summary>Why a lane is closed to a cable.</summary>
[Flags]
internal enum Bar : byte
{
    None = 0,
    Class = 1,
    Bend = 2,
    Tier = 4,
    Avoid = 8,
    All = Class | Bend | Tier | Avoid,
}

/// <summary>Another cable that this one must keep apart from, and what the two may not share.</summary>
/// <param name="Other">The other cable.</param>
/// <param name="Zones">By section, its compartment or fire zone; −1 for none. Null if only sections count.</param>
/// <param name="Exempt">The sections, and as their complements the zones, that hold their ends.</param>
internal sealed record Partner(Request Other, int[]? Zones, HashSet<int> Exempt)
{
    /// <summary>What both routes use: sections by their numbers, and zones by their complements.</summary>
    public IEnumerable<int> Shared(IEnumerable<int> sections, IEnumerable<int> others) =>
        Places(sections).Intersect(Places(others));

    public IEnumerable<int> Places(IEnumerable<int> sections) =>
        sections
            .Concat(Zones is null ? [] : sections.Where(section => Zones[section] >= 0).Select(section => ~Zones[section]))
            .Where(place => !Exempt.Contains(place));
}

/// <summary>One cable as the router sees it, and where it lies at present.</summary>
internal sealed class Request(PlantObject cable)
{
    public PlantObject Cable => cable;

    public required string? Class { get; init; }

    public required Bulk Bulk { get; init; }

    /// <summary>By lane. Many cables share one array.</summary>
    public required Bar[] Bars { get; init; }

    public int[] Avoided { get; init; } = [];

    /// <summary>Its start, what it must pass, and its end. Empty for a given route with no ends.</summary>
    public List<string> Names { get; set; } = [];

    /// <summary>For each name, the vertices that stand for it.</summary>
    public int[][] Stops { get; set; } = [];

    /// <summary>Outside the cableways, from each device to its section.</summary>
    public (double Start, double End) FreeMetres { get; set; }

    /// <summary>What a metre of it counts, by its priority.</summary>
    public double Weight { get; set; } = 1;

    public int[] ShortestLanes { get; set; } = [];

    public double ShortestMetres { get; set; }

    public double MostMetres { get; set; } = double.PositiveInfinity;

    /// <summary>The sections that it must keep; null if it is free.</summary>
    public int[]? Fixed { get; set; }

    /// <summary>True if those are from an earlier result, and not the user's.</summary>
    public bool IsKept { get; set; }

    public List<Partner> Partners { get; } = [];

    /// <summary>Its route; null while it has none.</summary>
    public int[]? Lanes { get; set; }

    /// <summary>True if it asks the same of the router as one that was read from an earlier form of the plant.</summary>
    public bool IsSameAs(Request other) =>
        Bulk == other.Bulk
        && Names.SequenceEqual(other.Names)
        && (cable == other.Cable || !PlantDiff.Compare(cable, other.Cable).Any());
}

namespace Plantwire.Model;

/// <summary>With no <c>parent</c>, a designation of several levels says what an object is part of: -U1-K2 is in -U1.</summary>
internal static class ImpliedParents
{
    public static Dictionary<PlantObject, PlantObject> Of(Plant plant)
    {
        var parents = new Dictionary<PlantObject, PlantObject>();
        if (!plant.Objects.Any(OwnDesignation.IsWrittenFor))
        {
            return parents;
        }

        var rows = plant.Objects.SelectMany(RowsOf).ToList();
        var byPath = rows.ToLookup(row => (row.Item.Family, row.Path.Key));
        foreach (var row in rows.Where(row => row.Item.Own(Keys.Parent) is null))
        {
            if (Nearest(row, byPath) is [var parent])
            {
                parents[row.Item] = parent.Item;
            }
        }

        return parents;
    }

    /// <summary>Nothing for an object whose own row does not give its whole path.</summary>
    private static IEnumerable<Row> RowsOf(PlantObject item) =>
        OwnDesignation.AspectOf(item) is { } aspect
        && OwnDesignation.Of(item, aspect, null) is var own
        && (own.IsWhole || item.Own(Keys.Parent) is null)
        && own.Set.In($"{aspect}") is { Levels.Length: <= Designations.MostLevels } path
            ? [new Row(item, path, own.Set.Without(aspect))]
            : [];

    private static List<Row> Nearest(Row row, ILookup<(Family, string), Row> byPath)
    {
        bool Agrees(AspectPath other) => row.OtherAspects.In(other.Prefix)?.IsUnder(other) != false;

        return Enumerable
            .Range(1, row.Path.Levels.Length - 1)
            .Select(dropped => new AspectPath(row.Path.Prefix, row.Path.Levels[..^dropped]))
            .Select(above => byPath[(row.Item.Family, above.Key)].Where(other => other.OtherAspects.Paths.All(Agrees)).ToList())
            .FirstOrDefault(candidates => candidates.Count > 0, []);
    }

    private sealed record Row(PlantObject Item, AspectPath Path, Designation OtherAspects);
}

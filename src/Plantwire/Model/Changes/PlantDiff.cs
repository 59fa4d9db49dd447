namespace Plantwire.Model;

/// <summary>Works out the changes between two plants.</summary>
internal static class PlantDiff
{
    /// <summary>Removals come first and additions last, so that an id is free before another object takes it.</summary>
    public static IEnumerable<Change> Compare(Plant before, Plant after)
    {
        var successors = Match(before, after);
        var kept = successors.Values.ToHashSet();
        return
        [
            .. before
                .Given.Where(old => !successors.ContainsKey(old) && !OnlyHoldsResults(before, old))
                .Select(old => new ObjectRemoved(old)),
            .. before.Given.Where(successors.ContainsKey).SelectMany(old => Compare(old, successors[old])),
            .. after
                .Given.Where(item => !kept.Contains(item) && !OnlyHoldsResults(after, item))
                .Select(item => new ObjectAdded(item)),
        ];
    }

    private static Dictionary<PlantObject, PlantObject> Match(Plant before, Plant after)
    {
        var successors = new Dictionary<PlantObject, PlantObject>();
        var unmatched = after.Given.ToDictionary(item => item.GlobalId);

        void Pair(PlantObject old, PlantObject? item)
        {
            if (item is not null && item.Kind.Equals(old.Kind) && item.Family == old.Family && unmatched.Remove(item.GlobalId))
            {
                successors.Add(old, item);
            }
        }

        foreach (var old in before.Given)
        {
            Pair(old, unmatched.GetValueOrDefault(old.GlobalId));
        }

        foreach (var old in before.Given.Where(old => !successors.ContainsKey(old)))
        {
            Pair(old, after.Find(old.Family, old.Id)?.AsGiven());
        }

        return successors;
    }

    public static IEnumerable<Change> Compare(PlantObject old, PlantObject item)
    {
        var added = Given(item).ToDictionary(property => property.Key);
        foreach (var property in Given(old))
        {
            if (!added.Remove(property.Key, out var successor) || !successor.Value.IsSameAs(property.Value))
            {
                yield return new PropertyChanged(old, property, successor);
            }
        }

        foreach (var property in Given(item).Where(property => added.ContainsKey(property.Key)))
        {
            yield return new PropertyChanged(old, null, property);
        }

        if (old.Id != item.Id || old.GlobalId != item.GlobalId)
        {
            yield return new ObjectRenamed(old, item.Id, item.GlobalId);
        }
    }

    private static IEnumerable<Property> Given(PlantObject item) =>
        item.Properties.Where(property => property.Determination != Determination.Calculated);

    /// <summary>A placed object gets a row when results are written onto it, which changes nothing in the design.</summary>
    public static bool OnlyHoldsResults(Plant plant, PlantObject row) =>
        plant.Find(row.Family, row.Id)?.Placement is not null && !Given(row).Any() && !row.HasOwnGlobalId;
}

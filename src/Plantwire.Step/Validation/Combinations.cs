using Plantwire.Step.Express;

namespace Plantwire.Step.Validation;

/// <summary>Which entities one instance may combine (ISO 10303-11, annex B).</summary>
internal static class Combinations
{
    /// <summary>Why no instance may have this layout; null if one may.</summary>
    public static string? Refuse(Layout layout)
    {
        if (layout.Leaves.Find(entity => entity.IsAbstract) is { } bare)
        {
            return $"{bare} is abstract: an instance must be of one of its subtypes.";
        }

        foreach (var entity in layout.Entities)
        {
            if (entity.Constraints.Find(constraint => !constraint.Admits(layout.EntitySet)) is { } broken)
            {
                var present = layout.Entities.FindAll(broken.Subtypes.Contains);
                return present.Count == 0
                    ? $"An instance of {entity} must also be of one of {string.Join(", ", broken.Subtypes)}."
                    : $"The subtypes of {entity} may not be combined as "
                        + $"{string.Join(" with ", present)}{(present.Count == 1 ? " alone" : "")}.";
            }
        }

        return Unrelated(layout.Leaves) is { } stranger
            ? $"{stranger} shares no supertype with {layout.Leaves[0]}, so no instance can be both."
            : null;
    }

    private static Entity? Unrelated(List<Entity> leaves)
    {
        var (related, rest) = (leaves[0].Lineage.ToHashSet(), leaves[1..]);
        while (rest.Find(leaf => related.Overlaps(leaf.Lineage)) is { } next)
        {
            related.UnionWith(next.Lineage);
            rest.Remove(next);
        }

        return rest.FirstOrDefault();
    }
}

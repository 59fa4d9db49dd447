using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>The studies climb from each object to its top, so a chain of many thousands would keep them busy for hours.</summary>
internal static class Nesting
{
    private static readonly RelationDefinition[] Chained = [Keys.Parent, Keys.Type, PositionKeys.RelativeTo];

    /// <summary>False, with an error, if a chain is too long.</summary>
    public static bool IsWithinLimit(List<PlantObject> objects, ReadLog log)
    {
        if (objects.Count <= InputLimits.Nesting)
        {
            return true;
        }

        var identifiers = new Identifiers([.. objects]);
        foreach (var relation in Chained)
        {
            PlantObject? Above(PlantObject item) =>
                item.Own(relation)?.Value is Names { Items: [var name] }
                    ? identifiers.Find(relation.TargetFamilies(item), name)
                    : null;

            if (TooDeep(objects, Above) is { } deep)
            {
                var message =
                    $"{deep.Id}: '{relation.Name}' leads through more than {Words.Fixed(InputLimits.Nesting, 0)} levels, which "
                    + $"is Plantwire's limit.";
                log.Stop(Codes.TooLarge, message, deep.Own(relation)?.Source, deep.Id);
                return false;
            }
        }

        return true;
    }

    private static PlantObject? TooDeep(List<PlantObject> objects, Func<PlantObject, PlantObject?> above)
    {
        var (depths, trail) = (new Dictionary<PlantObject, int>(), new Stack<PlantObject>());
        foreach (var start in objects)
        {
            var top = start;
            for (; top is not null && depths.TryAdd(top, 0); top = above(top))
            {
                trail.Push(top);
            }

            for (var depth = top is null ? -1 : depths[top]; trail.TryPop(out var item);)
            {
                if ((depths[item] = ++depth) > InputLimits.Nesting)
                {
                    return item;
                }
            }
        }

        return null;
    }
}

namespace Plantwire.Exchange.Ap212;

/// <summary>The way from an application object to a value, such as <c>extended_designation.designator</c>.</summary>
internal sealed class ArmPath(string text)
{
    /// <summary>
    /// Each attribute, with the entity of its object if the path names one, as in <c>position=gis_position</c>.
    /// </summary>
    private readonly (string Attribute, string? Entity)[] steps =
    [
        .. text.Split('.', StringSplitOptions.RemoveEmptyEntries)
            .Select(step => step.Split('='))
            .Select(parts => (string.Intern(parts[0]), parts.ElementAtOrDefault(1))),
    ];

    /// <summary>True for <c>plant</c>, which is the definition of the plant as a whole.</summary>
    public bool IsPlant { get; } = text == "plant";

    /// <summary>Of an aggregate on the way, the first member is followed.</summary>
    public object? ValueIn(ArmObject item)
    {
        object? value = item;
        foreach (var (attribute, _) in steps)
        {
            var holder = (value is object[] members ? members.FirstOrDefault() : value) as ArmObject;
            value = holder?.Entity.IndexOf(attribute) is >= 0 and var index ? holder[index] : null;
        }

        return value;
    }

    /// <summary>Makes the objects on the way that are not there yet.</summary>
    /// <param name="item">Where the path starts.</param>
    /// <param name="model">Where new objects go.</param>
    /// <param name="newMembers">The members of aggregates that the instance being read has begun.</param>
    /// <returns>The object that has the last attribute, and that attribute's index; null if the way is broken.</returns>
    public (ArmObject Holder, int Index)? Reach(ArmObject item, ArmModel model, List<ArmObject> newMembers)
    {
        foreach (var (name, entity) in steps.AsSpan(..^1))
        {
            var index = item.Entity.IndexOf(name);
            var attribute = item.Entity.Attributes[index];
            var next = attribute.IsList
                ? (item[index] as object[])?.OfType<ArmObject>().FirstOrDefault(newMembers.Contains)
                : item[index] as ArmObject;
            if (next is null)
            {
                if ((entity ?? attribute.Part) is not { } part)
                {
                    return null;
                }

                (next = model.Add(part)).Number = item.Number;
                newMembers.Add(next);
                item[index] = attribute.IsList ? (object[])[.. item[index] as object[] ?? [], next] : next;
            }

            item = next;
        }

        return (item, item.Entity.IndexOf(steps[^1].Attribute));
    }
}

using System.Collections.Immutable;

namespace Plantwire.Model;

/// <summary>An edit: changes that are applied in order, all or none. Undo and diff are change sets too.</summary>
/// <param name="changes">The changes, in order.</param>
public sealed class ChangeSet(IEnumerable<Change> changes)
{
    /// <summary>The changes, in order.</summary>
    public ImmutableArray<Change> Changes { get; } = [.. changes];

    /// <summary>
    /// What turns one plant into another. Objects are matched by global id, and failing that by id. Units, the order of
    /// rows and calculated values make no difference.
    /// </summary>
    public static ChangeSet Between(Plant before, Plant after) => new(PlantDiff.Compare(before, after));

    /// <summary>Gives an object a new id, and mends every relation that names it. Its global id stays.</summary>
    public static ChangeSet Rename(Plant plant, PlantObject subject, string newId)
    {
        var changes = new List<Change> { new ObjectRenamed(subject, newId, subject.GlobalId) };
        foreach (var item in plant.Objects)
        {
            foreach (var property in item.Properties)
            {
                if (Renamed(plant, item, property, subject, newId) is { } renamed)
                {
                    changes.Add(new PropertyChanged(item, property, renamed));
                }
            }
        }

        return new ChangeSet(changes);
    }

    /// <summary>The change set that undoes this one.</summary>
    public ChangeSet Inverse() => new(Changes.Reverse().Select(change => change.Inverse()));

    private static Property? Renamed(Plant plant, PlantObject item, Property property, PlantObject subject, string newId)
    {
        if (subject.Family == Family.Condition && Words.Same(property.Condition, subject.Id))
        {
            throw new ArgumentException($"'{subject.Id}' cannot be renamed while headings name it.", nameof(subject));
        }

        if (property is not { Definition: RelationDefinition relation, Value: Names names })
        {
            return null;
        }

        string Mend(string name) =>
            plant.Resolve(item, relation, name) is var (target, terminal) && target == subject
                ? newId + (terminal is null ? "" : $":{terminal}")
                : name;

        var mended = new Names(names.Items.Select(Mend));
        return mended.Items.SequenceEqual(names.Items) ? null : property.With(mended);
    }
}

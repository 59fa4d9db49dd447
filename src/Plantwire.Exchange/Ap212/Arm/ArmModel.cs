namespace Plantwire.Exchange.Ap212;

/// <summary>A plant as application objects: the form between Plantwire's model and either sort of file.</summary>
internal sealed class ArmModel
{
    private const int StoreSize = 4096;

    private readonly Dictionary<ArmEntity, List<ArmObject>> byEntity = [];
    private object?[] store = [];
    private int stored;

    /// <summary>In the order in which they were added.</summary>
    public List<ArmObject> Objects { get; } = [];

    /// <summary>In an export, the assembly definition of the plant as a whole.</summary>
    public ArmObject? Plant { get; set; }

    /// <summary>True if it comes from a CAD file, where every assembly is a template and no name shows a kind.</summary>
    public bool IsProductStructure { get; set; }

    /// <summary>In an import from the AIM, the instance whose number the objects that are now added get.</summary>
    public long? InstanceBeingRead { get; set; }

    public ArmObject Add(string entity, params ReadOnlySpan<(string Attribute, object? Value)> values)
    {
        var added = Add(ArmEntities.Named(entity));
        foreach (var (attribute, value) in values)
        {
            added[attribute] = value;
        }

        return added;
    }

    public ArmObject Add(ArmEntity entity)
    {
        if (stored + entity.Attributes.Length > store.Length)
        {
            (store, stored) = (new object?[StoreSize], 0);
        }

        var added = new ArmObject(entity, store, stored) { Number = InstanceBeingRead ?? Objects.Count + 1 };
        stored += entity.Attributes.Length;
        Objects.Add(added);
        if (!byEntity.TryGetValue(entity, out var peers))
        {
            byEntity[entity] = peers = [];
        }

        peers.Add(added);
        return added;
    }

    /// <summary>The objects of an entity and of its subtypes.</summary>
    public List<ArmObject> All(string entity) =>
        [.. byEntity.Where(peers => peers.Key.Is(entity)).SelectMany(peers => peers.Value)];

    /// <summary>The objects of an entity, by what one of their attributes refers to.</summary>
    public ILookup<ArmObject, ArmObject> By(string entity, string attribute) =>
        All(entity)
            .SelectMany(user => user.Objects(attribute), (user, used) => (user, used))
            .ToLookup(link => link.used, link => link.user);
}

namespace Plantwire.Step.Express;

/// <summary>An attribute as one combination of entities has it.</summary>
/// <param name="Original">Its first declaration.</param>
/// <param name="Declarations">That one, and each redeclaration by these entities, supertypes first.</param>
/// <param name="Index">Its place among the instance's stored values or, if it is worked out, among its remembered ones.</param>
internal sealed record Slot(EntityAttribute Original, EntityAttribute[] Declarations, int Index)
{
    /// <summary>The declaration that derives or inverts it; null if its value is stored.</summary>
    public EntityAttribute? Computed { get; } =
        Array.FindLast(Declarations, one => one.Derivation is not null || one.InverseOf is not null);

    public bool IsOptional { get; } = Array.TrueForAll(Declarations, one => one.IsOptional);
}

/// <summary>What all instances of one combination of entities share: their attributes, and where each is kept.</summary>
internal sealed class Layout
{
    private readonly Dictionary<EntityAttribute, Slot> byOriginal = [];
    private readonly Dictionary<string, Slot> byName = [];

    /// <param name="named">The entities that an instance names. Their supertypes are added.</param>
    public Layout(IEnumerable<Entity> named)
    {
        Entities = [.. named.SelectMany(entity => entity.Lineage).Distinct()];
        EntitySet = [.. Entities];
        Parameters = [.. Entities.SelectMany(entity => entity.Attributes).Where(attribute => attribute.IsParameter)];
        foreach (var declarations in Entities.SelectMany(entity => entity.Attributes).GroupBy(attribute => attribute.Original))
        {
            var slot = new Slot(declarations.Key, [.. declarations], Array.IndexOf(Parameters, declarations.Key));
            byOriginal[declarations.Key] = slot = slot.Computed is null ? slot : slot with { Index = ComputedCount++ };
            foreach (var declaration in declarations)
            {
                byName.TryAdd(declaration.Head.Name.Key, slot);
            }
        }

        Slots = [.. byOriginal.Values];
        ParameterSlots = Array.ConvertAll(Parameters, attribute => byOriginal[attribute]);
        Leaves = [.. Entities.Except(Entities.SelectMany(entity => entity.Supertypes))];
        Name = string.Join('+', Leaves);
    }

    /// <summary>Supertypes first.</summary>
    public List<Entity> Entities { get; }

    public HashSet<Entity> EntitySet { get; }

    /// <summary>The entities that are no other's supertype here.</summary>
    public List<Entity> Leaves { get; }

    public string Name { get; }

    /// <summary>The attributes that have a place in a file, in the order of a simple instance's parameters.</summary>
    public EntityAttribute[] Parameters { get; }

    public Slot[] ParameterSlots { get; }

    public Slot[] Slots { get; }

    public int ComputedCount { get; }

    public TypeSet? TypeSet { get; set; }

    /// <summary>The instances in the file that have this layout.</summary>
    public List<Instance> Instances { get; } = [];

    public Slot? SlotOf(EntityAttribute original) => byOriginal.GetValueOrDefault(original);

    /// <summary>Where two entities each have an attribute of this name, the first's.</summary>
    public Slot? SlotOf(string key) => byName.GetValueOrDefault(key);
}

/// <summary>An entity instance: one of a file, or one that a rule has constructed.</summary>
internal sealed class Instance(Layout layout, long id, int place)
{
    public const int Constructed = -1;

    public Layout Layout => layout;

    public long Id => id;

    /// <summary>Its place in the file's index.</summary>
    public int Place => place;

    /// <summary>In the order of the layout's parameters. Empty if the instance could not be decoded.</summary>
    public Value[] Values { get; set; } = [];

    /// <summary>The derived and inverse attributes that have been worked out.</summary>
    public Value[]? Computed { get; set; }

    /// <summary>True if it is malformed or has the wrong number of parameters, so that its attributes are not known.</summary>
    public bool IsUnread { get; set; }

    /// <summary>The layouts of the unread instances that seem to refer to it. One of an unknown entity has none.</summary>
    public HashSet<Layout?>? UnreadUsers { get; set; }

    /// <summary>True if an instance of this entity, or with none of any entity, may refer to it unseen.</summary>
    public bool HasUnreadUser(Entity? entity) =>
        UnreadUsers?.Any(user => user is null || entity is null || user.EntitySet.Contains(entity)) == true;

    public bool Is(Entity entity) => layout.EntitySet.Contains(entity);

    public override string ToString() => place == Constructed ? layout.Name : $"#{id}";
}

using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>Whether an application object becomes a row of the plant.</summary>
internal enum Presence
{
    Row,

    /// <summary>Only if something is said of it, as with a terminal.</summary>
    IfUsed,

    /// <summary>Never, but relations name it.</summary>
    NameOnly,

    /// <summary>Never, and relations to it say nothing.</summary>
    Placeholder,
}

/// <summary>What the file's structure says of an object.</summary>
/// <param name="Key">The column.</param>
/// <param name="Content">A <see cref="Value"/>, an <see cref="ArmObject"/> that holds one, or a <see cref="Mention"/>.</param>
internal readonly record struct Fact(PropertyKey Key, object Content);

/// <summary>
/// One name of a relation. Those of equal order are sorted by name, so that the order of instances does not count.
/// </summary>
internal sealed record Mention(Draft Target, int Order);

/// <summary>
/// An object of the plant while it is being imported. Its id and its units are settled only when all are known.
/// </summary>
internal sealed class Draft(ArmObject anchor, Kind kind, string ownId)
{
    private List<Fact>? facts;
    private List<ArmObject>? elements;

    public ArmObject Anchor => anchor;

    public Kind Kind => kind;

    public bool IsType { get; set; }

    public Presence Presence { get; set; }

    /// <summary>Of a terminal or a port, what has it.</summary>
    public Draft? Owner { get; set; }

    /// <summary>Of a part, the type that it is a part of.</summary>
    public Draft? Template { get; set; }

    /// <summary>Without its owner's.</summary>
    public string OwnId { get; set; } = ownId;

    public string? GivenId { get; set; }

    /// <summary>Of a part, its id within the template.</summary>
    public string Id => GivenId ?? (Owner is null ? OwnId : $"{Owner.Id}:{OwnId}");

    public Family Family =>
        IsType ? Family.Type
        : Template is null ? kind.Family
        : Family.Part;

    /// <summary>The designator that the file marks as following from the structure.</summary>
    public string? DerivedDesignator { get; set; }

    public string? GlobalId { get; set; }

    /// <summary>Null unless a template placed it; else the headings of the cells that it has of its own.</summary>
    public HashSet<string>? OwnCells { get; set; }

    /// <summary>The facts, as <c>heading = value</c>, that were already not the row's when the file was written.</summary>
    public HashSet<string>? Superseded { get; set; }

    /// <summary>True if a relation names it that can name only a row.</summary>
    public bool IsNamed { get; set; }

    public IReadOnlyList<Fact> Facts => facts ?? (IReadOnlyList<Fact>)[];

    public IReadOnlyList<ArmObject> Elements => elements ?? (IReadOnlyList<ArmObject>)[];

    public bool IsRow =>
        Presence == Presence.Row
        || (Presence == Presence.IfUsed && Owner?.CanOwnRows != false && (IsNamed || facts is not null || elements is not null));

    private bool CanOwnRows => Presence is Presence.Row or Presence.IfUsed;

    public static PropertyKey KeyOf(string column) => new(column, Level.Nominal, Determination.Specified, null);

    public void Say(PropertyDefinition column, object? content) => Say(KeyOf(column.Name), content);

    public void Say(string column, object? content) => Say(KeyOf(column), content);

    /// <summary>Null says nothing, and nor does a blank, which CAD programs write for a text that they lack.</summary>
    public void Say(PropertyKey key, object? content)
    {
        if (content is not null && (content is not string blank || !string.IsNullOrWhiteSpace(blank)))
        {
            (facts ??= []).Add(new Fact(key, content is string text ? new Text(text) : content));
        }
    }

    public void Link(PropertyDefinition relation, Draft? target, int order = 0)
    {
        if (target is { Presence: not Presence.Placeholder })
        {
            target.IsNamed |= relation is RelationDefinition { Type: not RelationType.Connects };
            Say(relation, new Mention(target, order));
        }
    }

    public void Link(PropertyDefinition relation, IEnumerable<Draft?> targets)
    {
        foreach (var (order, target) in targets.Index())
        {
            Link(relation, target, order);
        }
    }

    public bool Has(PropertyDefinition column) => facts?.Exists(fact => fact.Key.Name == column.Name) == true;

    public void Add(ArmObject element) => (elements ??= []).Add(element);
}

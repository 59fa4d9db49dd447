using System.Collections.Immutable;

namespace Plantwire.Model;

/// <summary>The objects among which an id is unique.</summary>
public enum Family
{
    /// <summary>Equipment, buses, cables and wires.</summary>
    Device,

    /// <summary>Catalogue entries.</summary>
    Type,

    /// <summary>Nodes and sections.</summary>
    Cableway,

    /// <summary>Decks, rooms and the like.</summary>
    Location,

    /// <summary>Load groups.</summary>
    Group,

    /// <summary>Operating conditions.</summary>
    Condition,

    /// <summary>The plant itself, which holds the settings.</summary>
    Plant,
}

/// <summary>What an object is, such as a motor, and the properties that the dictionary declares for it.</summary>
public sealed class Kind : IEquatable<Kind>
{
    private readonly Lazy<Dictionary<string, PropertyDefinition>> bySpelling;

    internal Kind(string name, string table, Family family, ImmutableArray<PropertyDefinition> properties)
    {
        Name = name;
        Table = table;
        Family = family;
        Properties = properties;
        bySpelling = new(() =>
            properties
                .SelectMany(
                    definition => definition.Spellings.Prepend(definition.Name),
                    (definition, spelling) => (definition, spelling)
                )
                .ToDictionary(entry => Words.Fold(entry.spelling), entry => entry.definition)
        );
    }

    /// <summary>Its name, such as <c>motor</c>.</summary>
    public string Name { get; }

    /// <summary>The family of its objects.</summary>
    public Family Family { get; }

    /// <summary>The properties and relations that the dictionary declares for it.</summary>
    public ImmutableArray<PropertyDefinition> Properties { get; }

    /// <summary>The table that lists objects of this kind.</summary>
    internal string Table { get; }

    internal bool IsUserDefined { get; private init; }

    /// <summary>The built-in kind of this name or, if there is none, a user's own kind of equipment.</summary>
    public static Kind Named(string name) => Kinds.Find(name) ?? UserDefined(name);

    /// <summary>The property of this name, in any of its spellings; null if the dictionary has none for this kind.</summary>
    public PropertyDefinition? FindProperty(string name) => bySpelling.Value.GetValueOrDefault(Words.Fold(name));

    /// <summary>Kinds are equal when their names are.</summary>
    public bool Equals(Kind? other) => Words.Same(Name, other?.Name) && IsUserDefined == other?.IsUserDefined;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Kind);

    /// <inheritdoc/>
    public override int GetHashCode() => Words.Comparer.GetHashCode(Name);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static Kind UserDefined(string name) =>
        new(Words.Tidy(name), Kinds.Equipment.Table, Family.Device, Kinds.Equipment.Properties) { IsUserDefined = true };

    internal bool Admits(PropertyDefinition definition) => definition.IsUserDefined || Properties.Contains(definition);
}

namespace Plantwire.Step.Express;

/// <summary>The names that a schema or an algorithm declares.</summary>
internal class Scope(Scope? outer, Algorithm? owner)
{
    private ILookup<string, DefinedType> Enumerations =>
        field ??= Visible
            .Values.OfType<DefinedType>()
            .Union(outer is null ? Schema.Set?.Types ?? [] : [])
            .SelectMany(type => (type.Underlying as EnumerationType)?.OwnNames ?? [], (type, name) => (name.Key, type))
            .ToLookup(entry => entry.Key, entry => entry.type);

    /// <summary>Null for a schema.</summary>
    public Algorithm? Owner => owner;

    public Schema Schema => outer?.Schema ?? (Schema)this;

    /// <summary>Its own, in the order in which they stand.</summary>
    public List<Declaration> Declarations { get; } = [];

    /// <summary>Its own and the interfaced ones, by the name that they have here.</summary>
    public Dictionary<string, Declaration> Visible { get; } = [];

    /// <summary>Published schemas do declare a name twice. The first counts.</summary>
    public void Declare(Declaration declaration)
    {
        if (Visible.TryAdd(declaration.Name.Key, declaration))
        {
            Declarations.Add(declaration);
        }
        else
        {
            Schema.Warn(declaration.Name, "is declared twice, and the first is used.");
        }
    }

    public Declaration? Find(string key) => Visible.GetValueOrDefault(key) ?? outer?.Find(key);

    /// <summary>An enumeration that has the item, which may be written without its type.</summary>
    public DefinedType? EnumerationOf(string item) => Enumerations[item].FirstOrDefault() ?? outer?.EnumerationOf(item);

    /// <summary>True if only what the item is compared with can tell its type.</summary>
    public bool IsItemOfSeveral(string item) =>
        Enumerations.Contains(item) ? Enumerations[item].Count() > 1 : outer?.IsItemOfSeveral(item) == true;
}

/// <summary>A USE or REFERENCE. With no items it takes all that the other schema has.</summary>
internal sealed record SchemaInterface(Name From, bool IsUse, List<(Name Name, Name Alias)>? Items);

internal sealed class Schema(Name name) : Scope(null, null)
{
    public Name Name => name;

    public List<SchemaInterface> Interfaces { get; } = [];

    /// <summary>The names that it only references, which it does not hand on as a whole.</summary>
    public HashSet<string> Referenced { get; } = [];

    public List<StepProblem> Warnings { get; } = [];

    /// <summary>The schemas that it was linked with.</summary>
    public SchemaSet? Set { get; set; }

    public void Warn(Name subject, string cause) =>
        Warnings.Add(
            subject.Source.Problem(
                StepSeverity.Warning,
                $"In {Path.GetFileName(subject.Source.Path)}, '{subject}' {cause}",
                subject.Offset
            )
        );
}

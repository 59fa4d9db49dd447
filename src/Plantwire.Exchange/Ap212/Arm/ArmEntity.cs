using System.Text.RegularExpressions;

namespace Plantwire.Exchange.Ap212;

/// <summary>An attribute of an application object.</summary>
/// <param name="Name">As the ARM has it.</param>
/// <param name="Marks">
/// ? if it is optional, * if it is an aggregate, ! if it is a logical, - if it says nothing of a plant.
/// </param>
/// <param name="Part">The entity of the object that it holds, where the AIM has no instance for that object alone.</param>
internal sealed record ArmAttribute(string Name, string Marks, string? Part)
{
    public bool IsOptional { get; } = Marks.Contains('?');

    public bool IsList { get; } = Marks.Contains('*');

    public bool IsLogical { get; } = Marks.Contains('!');

    public bool IsFormality { get; } = Marks.Contains('-');
}

/// <summary>An entity of AP212's application reference model, the ARM.</summary>
internal sealed partial class ArmEntity
{
    private readonly ArmEntity? supertype;

    /// <param name="declaration">Such as <c>subtype &lt; supertype: first second?</c>.</param>
    /// <param name="earlier">The entities that are declared above it.</param>
    public ArmEntity(string declaration, IReadOnlyDictionary<string, ArmEntity> earlier)
    {
        var parts = Declaration().Match(declaration).Groups;
        Name = string.Intern(parts["name"].Value);
        supertype = parts["supertype"].Success ? earlier[parts["supertype"].Value] : null;
        var own = Attribute()
            .Matches(parts["attributes"].Value)
            .Select(attribute => attribute.Groups)
            .Select(part => new ArmAttribute(
                string.Intern(part["name"].Value),
                part["marks"].Value,
                part["part"].Success ? part["part"].Value : null
            ));
        Attributes = [.. supertype?.Attributes ?? [], .. own];
    }

    public string Name { get; }

    public ArmAttribute[] Attributes { get; }

    public bool Is(string name) => Name == name || supertype?.Is(name) == true;

    /// <summary>Negative if it has no such attribute.</summary>
    public int IndexOf(string attribute)
    {
        var index = Attributes.Length - 1;
        while (index >= 0 && Attributes[index].Name != attribute)
        {
            index--;
        }

        return index;
    }

    public override string ToString() => Name;

    [GeneratedRegex(@"^(?<name>\w+)(?: < (?<supertype>\w+))?:?(?<attributes>.*)$", RegexOptions.Singleline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(?<name>\w+)(?<marks>[?*!-]*)(?:=(?<part>\w+))?")]
    private static partial Regex Attribute();
}

namespace Plantwire.Model;

/// <summary>
/// The changes that give an object a new id: its own, those of the objects whose ids start with it, and every name of them.
/// </summary>
internal sealed class Renaming
{
    private readonly Plant plant;
    private readonly PlantObject subject;
    private readonly OrderedDictionary<PlantObject, string> newIds = [];

    public Renaming(Plant plant, PlantObject subject, string newId)
    {
        if (subject.Placement is not null)
        {
            throw new ArgumentException(
                $"'{subject.Id}' has its id from a template. Rename the part or its placer.",
                nameof(subject)
            );
        }

        this.plant = plant;
        this.subject = subject;
        newIds[subject] = newId;

        // Placed objects come after their placers. Terminals may stand anywhere, and go last.
        foreach (var item in plant.Objects.OrderBy(item => item.Placement is null && plant.Pins.PinOf(item) is not null))
        {
            if (
                NamedAfter(item) is { } owner
                && newIds.TryGetValue(owner, out var id)
                && item.Id.StartsWith(owner.Id, StringComparison.OrdinalIgnoreCase)
            )
            {
                newIds[item] = id + item.Id[owner.Id.Length..];
            }
        }
    }

    public IEnumerable<Change> Changes() =>
        [
            .. from item in plant.Given
            from property in item.Properties
            let mended = Mend(item, property)
            where mended is not null
            select new PropertyChanged(item, property, mended),
            .. from entry in newIds
            where entry.Key.Placement is not { Row: null }
            select new ObjectRenamed(entry.Key.AsGiven(), entry.Value, entry.Key.GlobalId),
        ];

    private PlantObject? NamedAfter(PlantObject item) =>
        item.Placement?.Placer
        ?? plant.Pins.PinOf(item)?.Owner
        ?? (item.Template is { } template ? plant.Find(Family.Type, template) : null);

    private Property? Mend(PlantObject item, Property property)
    {
        var namesSubject =
            subject.Family == Family.Condition || (subject.Family == Family.Party && property.Definition == StructureKeys.Alias);
        if (namesSubject && Words.Same(property.Condition, subject.Id))
        {
            throw new ArgumentException($"'{subject.Id}' cannot be renamed while headings name it.", nameof(property));
        }

        Value? mended = property switch
        {
            { Definition: RelationDefinition relation, Value: Names names } => new Names(
                names.Items.Select(name => Mend(item, relation, name))
            ),
            { Definition.IsUserDefined: true, Value: Text text } when plant.Templates.IsParameter(property.Definition) =>
                new Text(Mend(item, PowerKeys.From, text.Content)),
            _ => null,
        };
        return mended is null || mended.ToString() == property.Value.ToString() ? null : property.With(mended, null);
    }

    private string Mend(PlantObject item, RelationDefinition relation, string name)
    {
        var isOfAnotherPart =
            item.Template is { } template && plant.Find(Family.Part, $"{template}.{Pins.Split(name)?.Owner ?? name}") is not null;
        return
            !isOfAnotherPart
            && plant.Resolve(item, relation, name) is var (target, terminal)
            && newIds.TryGetValue(target, out var id)
            ? id + (terminal is null ? "" : $":{terminal}")
            : name;
    }
}

using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>Makes a plant of the drafts, in the order of their instances.</summary>
internal sealed class PlantAssembly(ArmImport import)
{
    private readonly List<Draft> rows = [.. import.Drafts.Where(draft => draft.IsRow).OrderBy(draft => draft.Anchor.Number)];

    public Plant Build()
    {
        SettleIds();
        SettleGlobalIds();

        // Units and declarations say how values are read, so they are read ahead.
        List<PlantObject> Ahead(Family family, Vocabulary known) => Objects(rows.FindAll(draft => draft.Family == family), known);

        var units = Ahead(Family.Unit, new Vocabulary([]));
        var objects = Objects(rows, new Vocabulary([.. units, .. Ahead(Family.Property, new Vocabulary(units))]));
        return rows.TrueForAll(draft => draft.OwnCells is null) ? new Plant(objects) : WithPlacements(objects);
    }

    private static string FullId(Draft draft) => draft.Template is null ? draft.Id : $"{draft.Template.Id}.{draft.Id}";

    /// <summary>
    /// The row that overrides a placed object: its own cells, its results, and what else the file has otherwise.
    /// </summary>
    private static PlantObject RowOf(PlantObject whole, HashSet<string> own, PlantObject? placed) =>
        new(
            whole.Kind,
            whole.Id,
            whole.Properties.Where(property =>
                property.Determination == Determination.Calculated
                || own.Contains(property.Heading)
                || (placed is not null && !Has(placed, property))
            )
        )
        {
            GivenGlobalId = own.Contains(Conventions.GlobalId) ? whole.GivenGlobalId : null,
            Source = whole.Source,
        };

    private static bool Has(PlantObject item, Property property) =>
        item.Properties.Any(other => other.Key == property.Key && other.Value.IsSameAs(property.Value));

    private List<PlantObject> Objects(List<Draft> drafts, Vocabulary vocabulary)
    {
        var properties = new PropertyImport(import, vocabulary);
        return drafts.ConvertAll(draft => new PlantObject(draft.Kind, FullId(draft), properties.Of(draft))
        {
            IsType = draft.IsType,
            PartId = draft.Template is null ? null : draft.Id,
            GivenGlobalId = draft.GlobalId,
            Source = import.Translation.At(draft.Anchor),
        });
    }

    /// <summary>The file holds every placed object in full. The plant places them again, and keeps only what differs.</summary>
    private Plant WithPlacements(List<PlantObject> objects)
    {
        var first = rows.Zip(objects, (draft, whole) => draft.OwnCells is { } own ? RowOf(whole, own, null) : whole).ToList();
        var plant = new Plant(first);
        var second = rows.Zip(objects, (draft, whole) =>
                draft.OwnCells is { } own && plant.Find(whole.Family, whole.Id) is { Placement: not null } placed
                    ? RowOf(whole, own, placed)
                    : whole
            )
            .ToList();
        return first.Zip(second).All(pair => pair.First.Properties.Length == pair.Second.Properties.Length)
            ? plant
            : new Plant(second);
    }

    /// <summary>
    /// AP212 lets ids repeat, as in two assemblies. Types come first and terminals last, as their ids build on each other.
    /// </summary>
    private void SettleIds()
    {
        var taken = new Dictionary<Family, HashSet<string>>();
        foreach (var draft in rows.OrderBy(draft => (!draft.IsType, draft.Owner is not null, draft.GivenId is null)))
        {
            taken.TryAdd(draft.Family, new(Words.Comparer));
            var (id, stem) = (FullId(draft), draft.GivenId ?? draft.OwnId);
            for (var count = 2; !taken[draft.Family].Add(FullId(draft)); count++)
            {
                (draft.OwnId, draft.GivenId) = ($"{stem} ({count})", null);
            }

            if (FullId(draft) != id)
            {
                import.Translation.Warn(
                    Codes.DuplicateId,
                    draft.Anchor,
                    $"{draft.Anchor} has the id '{id}' as another has, and is called '{FullId(draft)}'."
                );
            }
        }
    }

    private void SettleGlobalIds()
    {
        var taken = new HashSet<string>();
        foreach (var draft in rows.Where(draft => draft.GlobalId is { } id && !taken.Add(id)))
        {
            import.Translation.Warn(
                Codes.DuplicateId,
                draft.Anchor,
                $"{draft.Id} has the global id '{draft.GlobalId}' as another has, and gets a new one."
            );
            draft.GlobalId = null;
        }
    }
}

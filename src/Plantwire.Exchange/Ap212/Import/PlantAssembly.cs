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
        var plant =
            import.IsOwn && rows.Exists(draft => draft.Template is not null || draft.OwnCells is not null)
                ? new PlacementImport(
                    [.. objects.Zip(rows, (whole, draft) => (whole, draft.OwnCells))],
                    import.Translation
                ).Build()
                : new Plant(objects);
        rows.ForEach(draft => CheckDesignation(draft, plant));
        return plant;
    }

    private static string FullId(Draft draft) => draft.Template is null ? draft.Id : $"{draft.Template.Id}.{draft.Id}";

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

    /// <summary>A derived designation is not read, so one that another system has changed must be reported.</summary>
    private void CheckDesignation(Draft draft, Plant plant)
    {
        // Deriving designations takes time, and one that still ends in the object's id is as it was written.
        if (
            draft.DerivedDesignator is not { } written
            || draft.Template is not null
            || written.EndsWith(draft.Id, StringComparison.Ordinal)
        )
        {
            return;
        }

        var item = plant.Find(draft.Family, draft.Id);
        if (item is not null && OwnDesignation.AspectOf(item) is not null && plant.Designations.Of(item)?.ToString() != written)
        {
            import.Translation.Warn(
                Codes.LeftOut,
                draft.Anchor,
                $"{draft.Id}: the designation {Words.Quote(written)} is left out. It is marked as derived, but does not follow "
                    + "from the plant."
            );
        }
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

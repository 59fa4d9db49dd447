using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>Tells kinds, operating conditions and fault types from plain classes.</summary>
internal sealed class ClassImport(ArmImport import)
{
    private readonly ILookup<ArmObject, ArmObject> associations = import.Model.By(
        "classification_association",
        "classified_element"
    );
    private readonly ILookup<ArmObject, ArmObject> hierarchies = import.Model.By(
        "general_classification_hierarchy",
        "sub_classification"
    );
    private readonly Dictionary<ArmObject, Kind> kinds = [];

    public void Read()
    {
        var ofElements = associations
            .Where(item => item.Key.Is("data_element"))
            .SelectMany(item => ClassesOf(item.Key))
            .ToHashSet();
        foreach (var group in import.Model.All("general_classification"))
        {
            var system = group.Objects("used_classification_system").Select(one => one.Text("id")).ToList();
            var isCondition = system.Contains(Conventions.Conditions) || (ofElements.Contains(group) && !IsFault(group));
            var draft = import.Add(group, isCondition ? Kinds.Condition : ModelKinds.Class);
            if (system.Contains(Conventions.Kinds))
            {
                kinds[group] = Kind.Named(draft.Id);
            }

            ReadSource(draft, group.Object("classification_source"));
            draft.Say(VocabularyKeys.Source, isCondition || draft.Has(VocabularyKeys.Source) ? null : system.FirstOrDefault());
        }

        foreach (var links in hierarchies)
        {
            var above = links
                .Select(link => import.DraftAt(link, "super_classification"))
                .OfType<Draft>()
                .OrderBy(one => one.Id, StringComparer.Ordinal)
                .ToList();
            import.DraftOf(links.Key)?.Link(Keys.Parent, above.FirstOrDefault());
            import.DraftOf(links.Key)?.Link(VocabularyKeys.AlsoUnder, above.Skip(1));
        }
    }

    public static void ReadSource(Draft draft, ArmObject? source)
    {
        draft.Say(VocabularyKeys.Code, source?.Text("external_id") ?? source?.Text("code"));
        draft.Say(VocabularyKeys.Source, source?.Text("library_type") ?? source?.Text("type_of_repository"));
    }

    public IEnumerable<ArmObject> ClassesOf(ArmObject item) =>
        associations[item].Select(link => link.Object("classification")).OfType<ArmObject>();

    /// <summary>The kind that the file states in Plantwire's own system.</summary>
    public Kind? KindOf(ArmObject item) =>
        associations.Contains(item) ? ClassesOf(item).Select(kinds.GetValueOrDefault).OfType<Kind>().FirstOrDefault() : null;

    /// <summary>The ids and descriptions of its classes, and then of those above them.</summary>
    public IEnumerable<string?> NamesOfClasses(ArmObject item) =>
        ClassesOf(item).SelectMany(Lineage).SelectMany(group => new[] { group.Peek("id"), group.Peek("description") });

    public IEnumerable<string> ConditionsOf(ArmObject element) =>
        ClassesOf(element)
            .Select(import.DraftOf)
            .Where(draft => draft?.Kind == Kinds.Condition)
            .Select(draft => draft?.Id ?? "")
            .Order(StringComparer.Ordinal);

    /// <summary>The guide's figure A.21 puts every sort of fault below one class of that name.</summary>
    public bool IsFault(ArmObject group) =>
        Lineage(group)
            .Any(one =>
                one.Peek("id") is { } id
                && (Words.Same(id, "fault") || id.EndsWith(" fault", StringComparison.OrdinalIgnoreCase))
                && !IsCondition(one)
            );

    private static bool IsCondition(ArmObject group) =>
        group.Objects("used_classification_system").Any(system => system.Peek("id") == Conventions.Conditions);

    private List<ArmObject> Lineage(ArmObject group)
    {
        List<ArmObject> lineage = [group];
        HashSet<ArmObject> seen = [group];
        for (var index = 0; index < lineage.Count; index++)
        {
            lineage.AddRange(
                hierarchies[lineage[index]]
                    .Select(link => link.Object("super_classification"))
                    .OfType<ArmObject>()
                    .Where(seen.Add)
            );
        }

        return lineage;
    }
}

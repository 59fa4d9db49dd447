using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>Reads a data element as headings and values: with its level, its determination and its conditions.</summary>
internal sealed class HeadingImport(ArmImport import, ValueImport values)
{
    private const int DeepestNesting = 8;

    private readonly ILookup<ArmObject, ArmObject> byRelated = import.Model.By("data_element_relationship", "related");

    public IEnumerable<(PropertyKey Key, Value Value)> Read(ArmObject element, Kind kind, int depth = 0)
    {
        var conditions = import.Classes.ConditionsOf(element).ToList();
        var dependence = DependenceOf(element, kind);
        var own = ValuesOf(element, kind)
            .SelectMany(
                _ => conditions.DefaultIfEmpty(dependence),
                (entry, condition) => (entry.Key with { Condition = condition }, entry.Value)
            );
        return own.Concat(
            import.Elements.PartsOf(element).Where(_ => depth < DeepestNesting).SelectMany(part => Read(part, kind, depth + 1))
        );
    }

    /// <summary>
    /// A word that Plantwire has no meaning for goes into the name, where no study takes the value for a plain one.
    /// </summary>
    private static PropertyKey Qualified(PropertyKey key, string? word) =>
        word is null || Words.Same(word, "designed")
            ? key
            : Heading.Qualifier(word) switch
            {
                Level level => key with { Level = level },
                Determination determination => key with { Determination = determination },
                _ => key with { Name = $"{word} {key.Name}" },
            };

    private List<(PropertyKey Key, Value Value)> ValuesOf(ArmObject element, Kind kind)
    {
        var data = element.Object("data");
        var predefined = data is null ? null : Predefined.Of(data);
        var content = predefined is null ? element["value_of_data_element"] : data?[predefined.ValueAttribute];
        if ((predefined?.Column ?? NameOf(element.Object("definition"), kind)) is not { } name)
        {
            element.ForgetReading();
            return [];
        }

        var key = Qualified(Qualified(Draft.KeyOf(name), element.Text("qualifier")), element.Text("value_determination"));
        var unit = element.Text("global_unit");
        var contents = content as object?[] ?? [content];
        return
        [
            .. contents.SelectMany(one =>
                one is ArmObject value ? values.Read(key, value, unit)
                : one is string text ? [(key, new Text(text))]
                : []
            ),
        ];
    }

    /// <summary>Another system may give a definition a code for its id, and the property's name as its description.</summary>
    private string? NameOf(ArmObject? definition, Kind kind) =>
        import.DraftOf(definition) is not { } draft ? null
        : !import.IsOwn
        && kind.FindProperty(draft.Id) is null
        && kind.FindProperty(definition?.Peek("description") ?? "") is { } known
            ? known.Name
        : draft.Id;

    private string? DependenceOf(ArmObject element, Kind kind)
    {
        var links = byRelated[element]
            .Where(link => link.Peek("relation_type") == "dependency" && link.Text("relation_type") is not null)
            .OrderBy(link => StepTexts.NumberIn(link.Text("description")));
        var arguments = links.SelectMany(
            link => link.Objects("relating").SelectMany(argument => ValuesOf(argument, kind)),
            (link, entry) => (Place: link.Peek("description"), entry.Key, entry.Value)
        );
        var stretches = arguments
            .GroupBy(argument => (argument.Place, argument.Key.Name), argument => argument)
            .OrderBy(same => StepTexts.NumberIn(same.Key.Place))
            .ThenBy(same => same.Key.Name, StringComparer.Ordinal)
            .Select(same => same.OrderBy(argument => argument.Key.Level).Select(argument => argument.Value).ToList())
            .Select(ends =>
                ends is [Quantity least, .., Quantity most] && least.Dimension == most.Dimension
                    ? Dependence.Spell(least, most)
                    : $"{ends[0]}"
            );
        return string.Join(", ", stretches) is { Length: > 0 } condition ? condition : null;
    }
}

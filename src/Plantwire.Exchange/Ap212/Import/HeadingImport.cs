using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>Reads a data element as headings and values: with its level, its determination and its conditions.</summary>
internal sealed class HeadingImport(ArmImport import, ValueImport values)
{
    private const int DeepestNesting = 8;

    private readonly ILookup<ArmObject, ArmObject> byRelated = import.Model.By("data_element_relationship", "related");

    private ILookup<ArmObject, ArmObject> ByRelating => field ??= import.Model.By("data_element_relationship", "relating");

    private ILookup<ArmObject, ArmObject> Associated =>
        field ??= import.Model.By("data_element_association", "associated_data_element");

    public List<(PropertyKey Key, Value Value)> Read(ArmObject element, Kind kind, int depth = 0)
    {
        var own = ValuesOf(element, kind);
        var dependence = byRelated.Contains(element) || !import.IsOwn ? DependenceOf(element, kind) : null;

        // Plantwire adds a class to a dependence only to keep the heading's spelling.
        var conditions =
            import.Classes.ConditionsOf(element) is [_, ..] named
                ? Array.ConvertAll(named, name => import.IsOwn || dependence is null ? name : $"{name}, {dependence}")
            : dependence is null ? []
            : [dependence];
        if (conditions.Length > 0)
        {
            own =
            [
                .. own.SelectMany(_ => conditions, (entry, condition) => (entry.Key with { Condition = condition }, entry.Value)),
            ];
        }

        foreach (var part in depth < DeepestNesting ? import.Elements.PartsOf(element) : [])
        {
            own.AddRange(Read(part, kind, depth + 1));
        }

        return own;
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
        if (content is ArmObject single)
        {
            return [.. values.Read(key, single, unit)];
        }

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

    /// <summary>
    /// The related element depends on the relating one. Another system may mean the reverse, if nothing has the related one.
    /// </summary>
    private IEnumerable<(ArmObject Link, ArmObject Argument)> ArgumentsOf(ArmObject element)
    {
        var forward = byRelated[element].Select(link => (Link: link, Argument: link.Object("relating")));
        var backward = (import.IsOwn ? [] : ByRelating[element]).Select(link => (Link: link, Argument: link.Object("related")));
        return from use in forward.Concat(backward.Where(use => use.Argument is { } other && !Associated.Contains(other)))
               where
                   use.Link.Peek("relation_type") == "dependency"
                   && use.Link.Text("relation_type") is not null
                   && use.Argument is not null
               select (use.Link, use.Argument);
    }

    private string? DependenceOf(ArmObject element, Kind kind)
    {
        var arguments = ArgumentsOf(element)
            .SelectMany(
                use => ValuesOf(use.Argument, kind),
                (use, entry) => (Place: import.IsOwn ? use.Link.Text("description") : null, entry.Key, entry.Value)
            );
        var stretches = arguments
            .GroupBy(argument => (argument.Place, argument.Key.Name), argument => argument)
            .OrderBy(same => StepTexts.NumberIn(same.Key.Place))
            .ThenByDescending(same =>
                same.Any(argument => argument.Value is Quantity { Dimension: var of } && of == Dimension.Voltage)
            )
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

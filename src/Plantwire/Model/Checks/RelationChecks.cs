namespace Plantwire.Model;

/// <summary>Reports relations that name nothing, name the wrong thing, or run in a circle.</summary>
internal sealed class RelationChecks(Plant plant)
{
    // Looking for the likely name reads every id. A plant whose names are all wrong needs only the first hints.
    private int hintsLeft = 200;

    public IEnumerable<Finding> Run()
    {
        var links = (
            from item in plant.Objects
            from property in item.Properties
            where property is { Definition: RelationDefinition, Value: Names, Determination: Determination.Specified }
            from name in ((Names)property.Value).Items
            select new Link(item, (RelationDefinition)property.Definition, name, property.Source)
        ).ToList();
        return [.. links.Select(Check).OfType<Finding>(), .. UndefinedTypes(links), .. Cycles(Keys.Parent), .. Cycles(Keys.Type)];
    }

    private Finding? Check(Link link)
    {
        if (plant.Resolve(link.Item, link.Relation, link.Name) is not var (target, terminal))
        {
            return Missing(link);
        }

        var wanted =
            link.Relation == Keys.Type && target.Kind != Kinds.Equipment ? link.Item.Kind.Name : link.Relation.TargetKind;
        if (
            wanted is not null
            && !Words.Same(target.Kind.Name, wanted)
            && !Interchangeable(link.Item.Kind, target.Kind, link.Relation)
        )
        {
            return link.Error(Codes.WrongKind, $"is of the kind '{target.Kind}', not '{wanted}'.");
        }

        var terminals = plant.NamesIn(target, Keys.Terminals);
        return terminal is null || terminals.IsEmpty || terminals.Contains(terminal, Words.Comparer)
            ? null
            : link.Error(
                Codes.UnknownTerminal,
                $"names a terminal that {target.Id} does not have. It has {Words.List(terminals, 12)}."
            );
    }

    /// <summary>A board may take a bus's type, and a fuse a switch's: their properties are the same.</summary>
    private static bool Interchangeable(Kind a, Kind b, RelationDefinition relation) =>
        relation == Keys.Type && a.Properties.SequenceEqual(b.Properties);

    /// <summary>A bare name is in order until the plant has a table for such names; then it is likely a slip.</summary>
    private Finding? Missing(Link link)
    {
        var family = link.Relation.TargetFamilies(link.Item)[0];
        if (!link.Relation.AdmitsBareNames)
        {
            return link.Error(Codes.UnknownReference, $"is not in the plant.{Hint(link.Name, family)}");
        }

        var table = link.Relation.TargetKind is { } kind
            ? Kind.Named(kind)
            : Kinds.All.FirstOrDefault(other => other.Family == family);
        if (table is null || !plant.OfKind(table).Any())
        {
            return null;
        }

        var severity = family == Family.Cableway ? Severity.Error : Severity.Warning;
        return link.Error(Codes.UnknownReference, $"is not in the {table.Table} table.{Hint(link.Name, family)}").As(severity);
    }

    private IEnumerable<Finding> UndefinedTypes(List<Link> links) =>
        links
            .Where(link => link.Relation == Keys.Type && plant.Find(Family.Type, link.Name) is null)
            .GroupBy(link => link.Name, Words.Comparer)
            .OrderByDescending(users => users.Count())
            .Select(users =>
                Finding
                    .Warning(
                        Codes.UndefinedType,
                        $"The type {Words.Quote(users.Key)} is only a name, so it gives no values to the "
                            + $"{Words.Count(users.Count(), "row")} "
                            + $"of that type. A row in the types table would.{Hint(users.Key, Family.Type)}",
                        users.First().Source
                    )
                    .About(users.Key)
            );

    private IEnumerable<Finding> Cycles(RelationDefinition relation)
    {
        var visited = new HashSet<PlantObject>();
        foreach (var start in plant.Objects)
        {
            var trail = new List<PlantObject>();
            var next = start;
            for (; next is not null && visited.Add(next); next = plant.Target(next, relation))
            {
                trail.Add(next);
            }

            if (next is not null && trail.IndexOf(next) is >= 0 and var first)
            {
                var circle = Words.List(trail.Skip(first).Select(item => item.Id), 10);
                var message = $"{next.Id}: '{relation.Name}' leads in a circle, through {circle}.";
                yield return Finding.Error(Codes.Cycle, message, next.Own(relation)?.Source).About(next);
            }
        }
    }

    private string Hint(string name, Family family) => hintsLeft-- > 0 ? Spelling.Suggest(name, plant.Ids(family)) : "";

    private sealed record Link(PlantObject Item, RelationDefinition Relation, string Name, SourceLocation? Source)
    {
        public Finding Error(string code, string cause) =>
            Finding.Error(code, $"{Item.Id}: {Relation.Name} {Words.Quote(Name)} {cause}", Source).About(Item);
    }
}

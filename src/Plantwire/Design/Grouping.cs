using Plantwire.Model;

namespace Plantwire.Design;

/// <summary>The headings by which a bill of materials is split: a structure's nodes, or the values of any column.</summary>
internal static class Grouping
{
    private const string None = "(none)";

    /// <param name="plant">The plant.</param>
    /// <param name="by">function, product, location, or a column.</param>
    /// <param name="depth">In a structure, the level to which deeper ones are rolled up, from 1 for the top.</param>
    public static Parsed<Func<PlantObject, string>> Parse(Plant plant, string by, int depth)
    {
        string Node(PlantObject item, PlantObject? lowest, RelationDefinition relation) =>
            lowest is not null
                ? plant.Ancestry(lowest).Reverse().Take(depth).Last().Id
                : plant.Ancestry(item).SelectMany(holder => plant.NamesIn(holder, relation)).FirstOrDefault(None);

        var column = Heading.Parse(by);
        Func<PlantObject, string>? groupOf = Words.Fold(by) switch
        {
            // A product that realises several functions is bought once, and goes under the first.
            "function" => item => Node(item, plant.FunctionsOf(item).FirstOrDefault(), StructureKeys.Realises),
            "location" => item => Node(item, plant.LocationOf(item), Keys.Location),
            "product" => item => Node(item, plant.Target(item, Keys.Parent), Keys.Parent),
            _ => null,
        };
        return groupOf is null && Columns.Fault(plant, column) is { } fault
            ? new Problem(Codes.Usage, fault)
            : groupOf ?? (item => Columns.Read(plant, item, column)?.ToString() ?? None);
    }
}

using System.Text;
using Plantwire.Model;

namespace Plantwire.Tests.Docs;

/// <summary>Writes docs/columns.md from the dictionary.</summary>
internal static class ColumnReference
{
    private const string Introduction = """
        # Columns

        This page is written from Plantwire's dictionary. [Tables](tables.md) says how headings and cells are written. A quantity
        may be in any unit that measures the same as the one shown. `types` and `equipment` have a `kind` column, and take the
        columns of that kind.

        """;

    public static string Write()
    {
        var page = new StringBuilder(Introduction);
        var shared = Kinds.Equipment.Properties;
        AddTable(page, "All equipment", null, shared);
        foreach (var alike in Kinds.All.Where(kind => kind != Kinds.Equipment).GroupBy(Signature))
        {
            var kind = alike.First();
            var isEquipment = shared.All(kind.Properties.Contains);
            AddTable(
                page,
                string.Join(", ", alike.Select(one => one.Table)),
                isEquipment ? "Also the columns of [all equipment](#all-equipment)." : null,
                isEquipment ? kind.Properties.Except(shared) : kind.Properties
            );
        }

        return page.ToString();
    }

    private static string Signature(Kind kind) => $"{kind.Family} {string.Join(',', kind.Properties)}";

    private static void AddTable(StringBuilder page, string title, string? remark, IEnumerable<PropertyDefinition> columns)
    {
        page.Append("\n## ").Append(title).Append("\n\n").Append(remark is null ? "" : remark + "\n\n");
        page.Append("| Column | Takes | Meaning |\n| --- | --- | --- |\n");
        foreach (var column in columns)
        {
            var name = column.VariesByCondition ? $"`{column.Name}` `@…`" : $"`{column.Name}`";
            var spellings = string.Join(", ", column.Spellings.Select(spelling => $"`{spelling}`"));
            var meaning = spellings.Length == 0 ? column.Description : $"{column.Description} Also headed {spellings}.";
            page.Append("| ").AppendJoin(" | ", name, Takes(column), meaning).Append(" |\n");
        }
    }

    private static string Takes(PropertyDefinition column) =>
        column switch
        {
            QuantityDefinition quantity => string.Join(
                " or ",
                quantity.Measures.Select(measure => measure.Unit == Unit.None ? "number" : measure.Unit.Symbol)
            ),
            RelationDefinition relation => relation.IsList ? "ids" : "id",
            TypedDefinition<Names> => "list",
            TypedDefinition<Flag> => "yes or no",
            TypedDefinition<Polyline> => "points",
            _ => "text",
        };
}

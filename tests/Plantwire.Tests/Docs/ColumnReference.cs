using System.Text;
using Plantwire.Exchange.Tables;
using Plantwire.Model;

namespace Plantwire.Tests.Docs;

/// <summary>Writes docs/columns.md from the dictionary.</summary>
internal static class ColumnReference
{
    private const string Introduction = """
        # Columns

        This page is written from Plantwire's dictionary. [Tables](tables.md) says how headings and cells are written. A quantity
        may be in any unit that measures the same as the one shown. `types`, `parts` and `equipment` have a `kind` column,
        and take the columns of that kind.

        """;

    public static string Write()
    {
        var page = new StringBuilder(Introduction);
        var products = Kinds.Circuit.Properties.Except(Keys.Universal).ToList();
        var equipment = Kinds.Bus.Properties.Intersect(Kinds.Cabinet.Properties).Except(Kinds.Circuit.Properties).ToList();
        (string Title, IReadOnlyList<PropertyDefinition> Columns)[] shared =
        [
            ("Every table", Keys.Universal),
            ("All products", products),
            ("All equipment", equipment),
        ];
        foreach (var (title, columns) in shared)
        {
            AddTable(page, title, null, columns);
        }

        foreach (var alike in Kinds.All.GroupBy(Signature))
        {
            var own = alike.First().Properties;
            var included = Array.FindAll(shared, group => group.Columns.All(own.Contains));
            var links = included
                .Skip(1)
                .Select(group => $"[{group.Title.ToLowerInvariant()}](#{group.Title.ToLowerInvariant().Replace(' ', '-')})");
            AddTable(
                page,
                string.Join(", ", alike.Select(kind => kind.Table)),
                included.Length > 1 ? $"Also the columns of {Words.List(links)}." : null,
                [.. own.Except(included.SelectMany(group => group.Columns))]
            );
        }

        AddCommonHeadings(page);
        return page.ToString();
    }

    private static void AddCommonHeadings(StringBuilder page)
    {
        page.Append(
            "\n## Common headings\n\nThese count where a table has no map, and no other column for the same. A note says how "
                + "each was read.\n\n"
        );
        page.Append("| Table | Column | Headings |\n| --- | --- | --- |\n");
        foreach (var (kind, column, headings) in CommonHeadings.All)
        {
            page.Append("| ")
                .AppendJoin(
                    " | ",
                    kind?.Table ?? "Any that has it",
                    $"`{column}`",
                    string.Join(", ", headings.Select(heading => $"`{heading}`"))
                )
                .Append(" |\n");
        }
    }

    private static string Signature(Kind kind) => $"{kind.Family} {string.Join(',', kind.Properties)}";

    private static void AddTable(StringBuilder page, string title, string? remark, IReadOnlyList<PropertyDefinition> columns)
    {
        page.Append("\n## ").Append(title).Append("\n\n").Append(remark is null ? "" : remark + "\n\n");
        page.Append(columns.Count == 0 ? "No columns of its own.\n" : "| Column | Takes | Meaning |\n| --- | --- | --- |\n");
        foreach (var column in columns)
        {
            var name = column.VariesByCondition ? $"`{column.Name}` `@…`" : $"`{column.Name}`";
            var spellings = string.Join(
                ", ",
                column
                    .Spellings.Where(spelling => !columns.Any(other => other.Name == spelling))
                    .Select(spelling => $"`{spelling}`")
            );
            var meaning = spellings.Length == 0 ? column.Description : $"{column.Description} Also headed {spellings}.";
            page.Append("| ").AppendJoin(" | ", name, Takes(column), meaning).Append(" |\n");
        }
    }

    private static string Takes(PropertyDefinition column) =>
        column switch
        {
            QuantityDefinition { Measures: [] } => "any unit",
            ChoiceDefinition choice => string.Join(", ", choice.Choices),
            TypedDefinition<Time> => "date",
            TypedDefinition<Curve> => "curve",
            StepsDefinition => "steps",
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

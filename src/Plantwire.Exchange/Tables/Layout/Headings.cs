using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>The headings that are not properties, and the signs by which a heading row is known.</summary>
internal static class Headings
{
    public const string Id = "id";
    public const string Kind = "kind";
    public const string GlobalId = "global id";
    public const string Setting = "setting";
    public const string Value = "value";
    public const string Template = "template";

    private static readonly HashSet<string> Known =
    [
        Id,
        Kind,
        Setting,
        Value,
        "source",
        "table",
        "heading",
        "column",
        .. Kinds.All.SelectMany(kind => kind.Properties).Distinct().Select(definition => Words.Fold(definition.Name)),
    ];

    public static bool Is(string text, string heading) => Words.Fold(text) == Words.Fold(heading);

    /// <summary>Headings that serve as <c>id</c> where no column has that name.</summary>
    public static bool IsTag(string text) => Words.Fold(text) is "tag" or "tagno" or "tagnumber";

    /// <summary>True for the one heading that a table cannot do without.</summary>
    public static bool IsKey(string text) => Words.Fold(text) is Id or Setting or "heading" || IsTag(text);

    public static int CountKnown(Row row) =>
        row.Filled.Count(cell => IsTag(cell.Text) || Known.Contains(Words.Fold(Heading.Parse(cell.Text).Name)));
}

namespace Plantwire.Model;

/// <summary>The properties by which objects are named, classed and set into the three structures.</summary>
internal static class StructureKeys
{
    public static readonly TypedDefinition<Text> Designation = new(
        "designation",
        "Its IEC 81346 designation: its own level, such as `-K1`, or a whole one, such as `=E1+R2-K1`."
    )
    {
        IsInherited = false,
        Spellings = ["reference designation"],
    };

    public static readonly TypedDefinition<Text> Alias = new(
        "alias",
        "What another organisation calls it, headed `alias @organisation`."
    )
    {
        IsInherited = false,
        TakesQualifiers = true,
    };

    public static readonly RelationDefinition Realises = new(
        "realises",
        "The functions, ports or networks that it realises.",
        RelationType.Realises,
        Family.Function
    )
    {
        IsList = true,
        IsInherited = false,
        AdmitsBareNames = true,
        Spellings = ["realizes", "function"],
    };

    public static readonly RelationDefinition Neighbours = new(
        "neighbours",
        "The locations next to it. Naming a pair on one side is enough.",
        RelationType.Adjoins,
        Family.Location
    )
    {
        IsList = true,
        Spellings = ["neighbors"],
    };

    public static readonly RelationDefinition ClassifiedAs = new(
        "classified as",
        "Its rows of `classes`, or just names.",
        RelationType.BelongsTo,
        Family.Class
    )
    {
        IsList = true,
        AdmitsBareNames = true,
        Spellings = ["class", "classification"],
    };

    public static readonly TypedDefinition<Text> LevelOfDetail = new(
        "level of detail",
        "The coarsest level that shows it: topology, switching, full, or a row of `levels`."
    );

    public static readonly TypedDefinition<Text> Includes = new("includes", "The level whose objects it shows too.");

    public static readonly TypedDefinition<Text> DunsNumber = new(
        "duns number",
        "Nine digits. The plant's gives each object an `nsrp id`."
    )
    {
        Spellings = ["duns"],
    };

    /// <summary>The built-in levels of detail. Each includes those before it.</summary>
    public static readonly string[] Levels = ["topology", "switching", "full"];
}

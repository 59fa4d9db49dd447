namespace Plantwire.Exchange.Ap212;

/// <summary>The pieces that many patterns share.</summary>
internal static class AimParts
{
    public const string Application = "&application_context(~'electrotechnical design')";
    public const string Discipline = $"(&product_context(~'', {Application}, ~'electrotechnical'))";
    public const string Parameters = "&representation_context(~'', ~'parameters')";
    public const string VersionId = "applied_identification_assignment(version_id, &identification_role('version', $), (@))";
    public const string Definition = "design_discipline_item_definition";

    /// <summary>For what AP212 sets in no particular product, such as a cableway.</summary>
    public const string PlantShape = "&product_definition_shape(~'', $, >plant)";

    public static string Context(string name) => $"&product_definition_context('{name}', {Application}, ~'design')";

    /// <summary>As <see cref="Context"/>, but reading takes any.</summary>
    public static string AnyContext(string name) => $"&product_definition_context(~'{name}', {Application}, ~'design')";

    public static string Category(string name, string product = "@") =>
        $"product_related_product_category('{name}', $, ({product}))";

    public static string Shape(string definition) => $"&product_definition_shape(~'', $, {definition})";

    /// <summary>A product as a shape aspect, by which it can be related to locations and cableways.</summary>
    public static string Aspect(string definition) => $"&shape_aspect(~'', $, {Shape(definition)}, .U.)";

    public static string Properties(string item) => $"&property_definition(~'properties', $, {item})";

    public static string Described(string item, string representation) =>
        $"property_definition_representation({Properties(item)}, {representation})";

    /// <summary>A representation of texts, each given as its item's name and its attribute.</summary>
    public static string Texts(string name, string context, params (string Item, string Attribute)[] texts)
    {
        var items = texts.Select(text => $"descriptive_representation_item('{text.Item}', {text.Attribute})");
        return $"representation('{name}', ({string.Join(", ", items)}), {context})";
    }

    /// <summary>The AIM demands one of every occurrence, terminal, location, signal and document.</summary>
    public static string Designation(string sort, string path = "extended_designation") =>
        $"{sort}_designation_assignment({path}.designator, &identification_role({path}.type_of_object_designation, "
        + "'primary'), (@))";

    /// <summary>From the main instance to each object in an attribute.</summary>
    public static string AspectLink(string name, string related, string description = "$") =>
        $"shape_aspect_relationship('{name}', {description}, @, {related})";

    public static AimPattern DefinitionRelationship(string entity, string linked) =>
        new(entity, $"product_definition_relationship(~'', relation_type, description?, relating:{linked}, related:{linked})");

    public static AimPattern VersionRelationship(string entity, string linked) =>
        new(
            entity,
            $"product_definition_formation_relationship(~'', relation_type, description?, relating:{linked}, related:{linked})"
        );

    public static AimPattern AspectRelationship(string entity, string linked, string name = "relation_type") =>
        new(entity, $"shape_aspect_relationship({name}, description?, relating:{linked}, related:{linked})");
}

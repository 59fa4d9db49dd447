using static Plantwire.Exchange.Ap212.AimParts;

namespace Plantwire.Exchange.Ap212;

/// <summary>Data elements, their definitions, and classes.</summary>
internal static class PropertyMapping
{
    private const string Source =
        "applied_identification_assignment({0}.external_id, &identification_role('library reference', {0}.library_type?), (@))";

    public static IEnumerable<AimPattern> Patterns =>
        [
            new("data_element_association", Described("associated_item", "associated_data_element:data_element")),
            new(
                "user_defined_data_element",
                $"representation('property value', (%element()), {Parameters})",
                "+property_definition_representation(%definition(), @)",
                "description_attribute(description, @)"
            ),
            new(
                "predefined_data_element",
                $">representation('property value', (%element()), {Parameters})",
                ">property_definition_representation(%definition(), @)"
            ),
            new(
                "data_element_relationship",
                "representation_relationship(relation_type, description?, relating:data_element, related:data_element)"
            ),
            new(
                "data_element_definition",
                "<externally_defined_general_property(id, description, description, source.external_id, "
                    + "external_source(source.library_type))"
            ),
            new(
                "data_element_definition",
                "general_property(id, <description, description?)",
                VersionId,
                SourceIn("source"),
                $"property_definition_representation(@, {Texts("unit of values", Parameters, ("unit", "allowed_unit"))})"
            ),
            new(
                "data_element_specification",
                Texts("property specification", Parameters, ("definition", "definition")),
                "property_definition_representation(specification_of, @)"
            ),
            new(
                "format_of_value",
                Texts("property value format", Parameters, ("value format", "value_format")),
                "property_definition_representation(associated_definition, @)"
            ),
            new(
                "data_element_definition_relationship",
                "general_property_relationship(relation_type, description?, relating, related)"
            ),
            new("classification_system", "class_system(id, description?)"),
            new(
                "general_classification",
                "<externally_defined_class(id, description, classification_source.external_id, "
                    + "external_source(classification_source.library_type))"
            ),
            new(
                "general_classification",
                "class(id, description?)",
                "applied_classification_assignment(used_classification_system, &classification_role('class system "
                    + "membership', $), (@))",
                VersionId,
                SourceIn("classification_source")
            ),
            new(
                "general_classification_hierarchy",
                "group_relationship('class hierarchy', $, super_classification, sub_classification)"
            ),
            new(
                "classification_attribute",
                "applied_classification_assignment(associated_classification, &classification_role(~'nondefinitional', "
                    + "'required property'), (attribute_definition))"
            ),
            new(
                "classification_association",
                "applied_classification_assignment(classification:general_classification, "
                    + "&classification_role(~'nondefinitional', role?), (classified_element))"
            ),
        ];

    private static string SourceIn(string attribute) => Source.Replace("{0}", attribute, StringComparison.Ordinal);
}

using static Plantwire.Exchange.Ap212.AimParts;

namespace Plantwire.Exchange.Ap212;

/// <summary>Items, devices, functions and systems, after the usage of AP214.</summary>
internal static class ProductMapping
{
    private const string SystemProduct = $"&product(>id, ~'technical system', $, {Discipline})";

    public static IEnumerable<AimPattern> Patterns => [.. Products, .. Functions, .. Devices, .. Relationships];

    private static IEnumerable<AimPattern> Products =>
        [
            new(
                "application_context",
                $"application_protocol_definition(~'international standard', ~'electrotechnical_design', 2001, {Application})"
            ),
            new(null, "product()", $"!{Category("technical system")}"),
            new(null, "product()", $"!{Category("requirement")}"),
            new("functionality", $"product(id, name, description?, {Discipline})", $"!{Category("functionality")}"),
            new("document", $"product(id, name, description?, {Discipline})", $"!{Category("document")}"),
            new(
                "item",
                $"product(id, name, description?, {Discipline})",
                "applied_identification_assignment(extended_designation.id, &identification_role('id', $), (@))"
            ),
            new(
                "specific_item_classification",
                "product_related_product_category(classification_name, description?, (associated_item:item))"
            ),
            new("item_version", "product_definition_formation(version_id, description?, associated_item:item)"),
            new(
                "technical_system",
                $"product_definition(id, description?, product_definition_formation(version_id, $, {SystemProduct}), "
                    + $"{Context("system definition")})",
                $">{Category("technical system", SystemProduct)}",
                Designation("object_reference"),
                "product_definition_relationship(~'', 'system content', $, @, contains)"
            ),
        ];

    private static IEnumerable<AimPattern> Functions =>
        [
            new("function_version", "product_definition_formation(version_id, description?, base_function:functionality)"),
            new(
                "single_function_unit",
                $"product_definition(id, description?, >instanciated_function.version, {Context("functional occurrence")})",
                "name_attribute('single instance', @)",
                "product_definition_usage(~'', 'definition usage', $, instanciated_function, @)",
                Designation("object_reference")
            ),
            new(
                "function_definition",
                $"product_definition(id, name?, version:function_version, {AnyContext("functional definition")})"
            ),
            new(
                "composition_relationship",
                "next_assembly_usage_occurrence(~'', ~'', $, composed_function, functional_component:function_unit, "
                    + ">functional_component.extended_designation.designator)"
            ),
            new(
                "functional_unit_allocation",
                "product_definition_relationship(~'', 'functional unit allocation', description?, allocated_functional_unit, "
                    + "function_implementation)"
            ),
        ];

    private static IEnumerable<AimPattern> Devices =>
        [
            new(
                "quantified_device",
                [
                    .. Occurrence,
                    "!name_attribute('quantified instance', @)",
                    "property_definition_representation(property_definition('occurrence quantity', $, @), "
                        + $"representation('quantity', (%measure'quantity measure'(quantity)), {Parameters}))",
                ]
            ),
            new("single_device", [.. Occurrence, "name_attribute('single instance', @)"]),
            new(
                "physical_instance",
                "product_definition(serial_number, description?, >is_realization_of.associated_item_version, "
                    + $"{Context("physical occurrence")})",
                "name_attribute('physical instance', @)",
                "product_definition_usage(~'', 'physical realization', $, is_realization_of, @)",
                // The role 'inventory number' is open only to a context that a physical instance may not have.
                "applied_identification_assignment(inventory_number, &identification_role('inventory id', $), (@))",
                "<applied_identification_assignment(inventory_number, identification_role('inventory number', $), (@))"
            ),
            new(
                "assembly_definition",
                View,
                $"!product_definition_context_association(@, {Context("assembly definition")}, "
                    + "&product_definition_context_role('part definition type', assembly_type?))"
            ),
            new(Definition, View),
            new(
                "next_higher_assembly",
                "next_assembly_usage_occurrence(~'', ~'', $, relating, related:device, >related.extended_designation.designator)"
            ),
            new(
                "physical_assembly_relationship",
                "assembly_component_usage(~'', 'physical occurrence usage', $, physical_assembly, physical_component, $)",
                $"property_definition_relationship('realized occurrence', ~'', {Properties("is_realization_of")}, "
                    + $"{Properties("@")})"
            ),
        ];

    private static IEnumerable<AimPattern> Relationships =>
        [
            new("alternate_item_relationship", "alternate_product_relationship(~'', $, alternate, base, fulfilled_requirements)"),
            VersionRelationship("item_version_relationship", "item_version"),
            DefinitionRelationship("item_definition_relationship", Definition),
            DefinitionRelationship("technical_system_relationship", "technical_system"),
        ];

    private static string View =>
        $"product_definition(id, name?, associated_item_version:item_version, {AnyContext("part definition")})";

    private static string[] Occurrence =>
        [
            $"product_definition(id, description?, >definition.associated_item_version, {Context("part occurrence")})",
            "product_definition_usage(~'', 'definition usage', $, definition, @)",
            Designation("object_reference"),
        ];
}

using static Plantwire.Exchange.Ap212.AimParts;

namespace Plantwire.Exchange.Ap212;

/// <summary>Documents, parties, and the records of their work.</summary>
internal static class RecordMapping
{
    private const string DocumentParameters = "&representation_context(~'', ~'document parameters')";
    private const string RequirementProduct = $"&product(>id, name, ~'requirement', {Discipline})";

    public static IEnumerable<AimPattern> Patterns => [.. Documents, .. Statements, .. Work, .. Assignments];

    private static IEnumerable<AimPattern> Documents =>
        [
            new("document_version", "product_definition_formation(id, description?, associated_document:document)"),
            VersionRelationship("document_version_relationship", "document_version"),
            new("digital_document", Form("digital", "product_definition_with_associated_documents", ", (file!)")),
            new("digital_document", Form("digital")),
            new("physical_document", Form("physical")),
            new(
                "digital_file",
                "document_file(id, ~'', $, &document_type(~''), ~'', $)",
                "document_representation_type(~'digital', @)"
            ),
            DefinitionRelationship("document_structure", "document_representation"),
            new(
                "requirement_document_assignment",
                "applied_document_reference(%document(documentation), ~'', (documented_requirement:requirement))",
                "role_association(&object_role(~'documentation', $), @)"
            ),
            new(
                "document_assignment",
                "applied_document_reference(%document(assigned_document), ~'', (is_assigned_to))",
                "role_association(&object_role(role, $), @)"
            ),
        ];

    private static IEnumerable<AimPattern> Statements =>
        [
            new(
                "note",
                $"note_representation(id, (descriptive_representation_item(~'text', text_of_note)), {Parameters})",
                "description_attribute(description, @)",
                VersionId
            ),
            new("note_association", Described("associated_item", "assigned_note:note")),
            new(
                "requirement",
                $"product_definition(id, description?, product_definition_formation(version_id, $, {RequirementProduct}), "
                    + $"{Context("requirement definition")})",
                $">{Category("requirement", RequirementProduct.Replace("name", ">name", StringComparison.Ordinal))}"
            ),
            DefinitionRelationship("requirement_relationship", "requirement"),
            new(
                "requirement_assignment",
                "property_definition_relationship(relation_type, description, "
                    + $"{Properties("associated_requirement:requirement")}, {Properties("constrained_element")})"
            ),
            new(
                "contract",
                "contract(id, description, &contract_type(~''))",
                "applied_contract_assignment(@, (contracted_element))"
            ),
        ];

    private static IEnumerable<AimPattern> Work =>
        [
            new(
                "work_request",
                [
                    "versioned_action_request(id, version_id, request_type, description?)",
                    "+action_request_status(status, @)",
                    "applied_action_request_assignment(@, (scope))",
                    Dated("requestor.associated_date", "request"),
                    // The AIM's rule spells this role with a space at its end.
                    .. Party("requestor.person_or_organization", "'requestor '", "@"),
                    .. Party("notified_person_or_organization.person_or_organization", "'notified person or organization'", "@"),
                ]
            ),
            new(
                "work_order",
                "action_directive(id, description?, work_order_type, ~'', (>is_controlling.resolved_request))",
                VersionId
            ),
            new(
                "activity",
                [">directed_action(id, description?, &action_method(activity_type, $, ~'', ~''), %order())", .. Progress]
            ),
            new("activity", "<directed_action(id, description, action_method(activity_type), %order())"),
            new("activity", ["<executed_action(id, description, action_method(activity_type))", .. Progress]),
            new("activity_element", "applied_action_assignment(associated_activity, (element))"),
            new(
                "approval",
                "approval(&approval_status(status.status_name), level)",
                "applied_approval_assignment(@, (is_applied_to))",
                "approval_date_time(%date(actual_date), @)",
                Dated(
                    "is_approved_by.associated_date",
                    "sign off",
                    "approval_person_organization(is_approved_by.person_or_organization, @, &approval_role(~'approver'))"
                )
            ),
        ];

    private static IEnumerable<AimPattern> Assignments =>
        [
            new("organization", "organization(id?, name, organization_type?)"),
            new("organization_relationship", "organization_relationship(relation_type, description?, relating, related)"),
            new(
                "person_in_organization",
                "person_and_organization(person(id, associated_person.last_name?, associated_person.first_name?, $, $, $), "
                    + "associated_organization)",
                "description_attribute(role, @)"
            ),
            new(
                "alias_identification",
                "applied_identification_assignment(alias_id, &identification_role(description!, 'global identification'), "
                    + "(is_applied_to))"
            ),
            new(
                "alias_identification",
                "applied_identification_assignment(alias_id, &identification_role('alias', description?), (is_applied_to))",
                "applied_organization_assignment(alias_scope, &organization_role('alias scope'), (@))"
            ),
            new("date_time_assignment", "applied_date_assignment(%date(assigned_date_time), &date_role(role), (is_applied_to))"),
            new(
                "date_time_assignment",
                "<applied_date_and_time_assignment(%date(assigned_date_time), date_time_role(role), (is_applied_to))"
            ),
            new(
                "organization_in_contract",
                ">applied_organization_assignment(contracted_organization, &organization_role(role_of_organization), (contract))"
            ),
            .. Party("assigned_person_or_organization", "role", "is_applied_to")
                .Select(assignment => new AimPattern("person_organization_assignment", assignment)),
        ];

    private static string Creation =>
        Texts(
            "document creation",
            DocumentParameters,
            ("creating system", "creation.creating_system"),
            ("operating system", "creation.operating_system")
        );

    private static string[] Progress => ["+action_status(status, @)", Dated("planned_end_date", "planned end")];

    private static string[] Form(string medium, string entity = "product_definition", string files = "") =>
        [
            $"{entity}(id, description?, associated_document_version, {Context($"{medium} document definition")}{files})",
            Designation("document", "associated_document_version.associated_document.extended_designation"),
            "applied_external_identification_assignment(~'', &identification_role('common location', $), "
                + "&external_source(IDENTIFIER(common_location.location_name)), (@))",
            $"property_definition_representation(property_definition('document property', $, @), {Creation})",
        ];

    private static string Dated(string attribute, string role, string item = "@") =>
        $"applied_date_assignment(%date({attribute}), &date_role('{role}'), ({item}))";

    private static string[] Party(string attribute, string role, string items) =>
        [
            $"applied_organization_assignment({attribute}:organization, &organization_role({role}), ({items}))",
            $"applied_person_and_organization_assignment({attribute}:person_in_organization, "
                + $"&person_and_organization_role({role}), ({items}))",
        ];
}

using static Plantwire.Exchange.Ap212.AimParts;

namespace Plantwire.Exchange.Ap212;

/// <summary>Terminals, connections, signals, locations and cableways. All but signals are shape aspects.</summary>
internal static class InstallationMapping
{
    /// <summary>The AIM demands a designation even of a definition's terminal, which has none in the ARM.</summary>
    private const string OwnDesignation =
        $"terminal_designation_assignment(>id, &identification_role(~'{Conventions.DerivedDesignation}', 'primary'), (@))";

    /// <summary>The AIM's rules admit no connection that is named a decomposition of another.</summary>
    private const string Bundle = "<relation_type~'hierarchy'";

    public static IEnumerable<AimPattern> Patterns => [.. Connectivity, .. Signals, .. Places, .. Cableways, .. Relationships];

    private static IEnumerable<AimPattern> Connectivity =>
        [
            new(
                "terminal",
                $"terminal(id, description?, {Shape("terminal_of:device")}, .U.)",
                Designation("terminal"),
                "shape_aspect_relationship('definition usage', $, associated_interface_terminal, @)"
            ),
            new(
                "port",
                $"terminal(id, description?, {Shape("port_of:function_unit")}, .U.)",
                Designation("terminal"),
                "shape_aspect_relationship('definition usage', $, associated_interface_port, @)"
            ),
            new(
                "interface_terminal",
                $"terminal(id, description?, {Shape($"interface_terminal_of:{Definition}")}, .U.)",
                OwnDesignation
            ),
            new(
                "interface_port",
                $"terminal(id, description?, {Shape("interface_port_of:function_definition")}, .U.)",
                OwnDesignation
            ),
            new(
                "network",
                $"connectivity_definition(id, description?, {Shape("connectivity_of:function_definition")}, .U.)",
                AspectLink("connectivity", "connected_port", "#")
            ),
            new(
                "connection",
                $"connectivity_definition(id, description?, {Shape("connectivity_of")}, .U.)",
                AspectLink("connectivity", "connected_terminal", "#"),
                AspectLink("implementation", Aspect("implemented_by")),
                VersionId
            ),
            new(
                "port_allocation",
                "shape_aspect_relationship('terminal allocation', description?, allocated_port, port_implementation)"
            ),
            new(
                "connectivity_allocation",
                "shape_aspect_relationship('connectivity allocation', description?, allocated_connectivity_definition, "
                    + "connectivity_implementation)"
            ),
        ];

    private static IEnumerable<AimPattern> Signals =>
        [
            new(
                "signal",
                "signal(id, description?)",
                Designation("signal"),
                VersionId,
                Described("@", Texts("signal characteristics", Parameters, ("signal level indicator", "signal_level_indicator")))
            ),
            new(
                "signal_value",
                $"representation('signal value', (%value(value_of_signal)), {Parameters})",
                "+id_attribute(id, @)",
                Described("associated_signal:signal", "@")
            ),
            new(
                "signal_system_assignment",
                $"property_definition_relationship(role, description, {Properties("associated_signal:signal")}, "
                    + $"{Properties("associated_system")})"
            ),
            new(
                "signal_relationship",
                "characterized_object_relationship(relation_type, description?, relating:signal, related:signal)"
            ),
            new(
                "notification",
                "notification(id, description?)",
                // The rule for a representation named 'notification message' admits no text in it.
                Described("@", Texts("message", Parameters, ("message text", "text_of_message"))),
                $"property_definition_relationship('trigger', ~'', {Properties("@")}, {Properties("trigger")})"
            ),
        ];

    private static IEnumerable<AimPattern> Places =>
        [
            new(
                "location",
                Placed("installation_location"),
                Designation("object_reference"),
                Described("@", "%geometry(position)"),
                VersionId
            ),
            new(
                "hierarchical_location_relationship",
                "shape_aspect_relationship('decomposition hierarchy', description?, relating, related)"
            ),
            new(
                "neighbourhood_location_relationship",
                "shape_aspect_relationship('neighbourhood', relation_type?, relating, related)"
            ),
            new(
                "location_assignment",
                $"shape_aspect_relationship('location assignment', role?, assigned_location, {Aspect("associated_item")})"
            ),
        ];

    private static IEnumerable<AimPattern> Cableways =>
        [
            new(
                "node",
                Placed("installation_node"),
                AspectLink("node residence", "assigned_location"),
                Described("@", "%geometry(position)")
            ),
            new(
                "section",
                Placed("installation_section"),
                Described("@", $"representation('section parameters', ({SectionParameters}), {Parameters})"),
                Described("@", "%geometry(course)"),
                AspectLink("implementation", Aspect("implemented_by")),
                VersionId
            ),
            new(
                "section_end",
                $"installation_section_end(id, $, {PlantShape}, .U.)",
                AspectLink("section end", "of_section"),
                $"<{AspectLink("section termination", "of_section")}",
                AspectLink("section end residence", "located_at")
            ),
            new(
                "section_interface",
                Placed("installation_section_interface"),
                AspectLink("section end joint", "joins"),
                $"<{AspectLink("section join", "joins")}"
            ),
            new("route", Placed("installation_route"), AspectLink("route course sequence", "course", "#")),
            new("routed_segment", Placed("routed_segment"), AspectLink("course sequence", "course", "#")),
            new(
                "routed_object",
                $"shape_aspect_relationship('arrangement sequence', ~'1', {Aspect("associated_object")}, arrangement)"
            ),
        ];

    private static IEnumerable<AimPattern> Relationships =>
        [
            AspectRelationship("terminal_relationship", "terminal"),
            AspectRelationship("interface_terminal_relationship", "interface_terminal"),
            AspectRelationship("port_relationship", "port"),
            AspectRelationship("section_relationship", "section"),
            AspectRelationship("connectivity_definition_relationship", "connection", Bundle),
            AspectRelationship("functional_connectivity_definition_relationship", "network", Bundle),
        ];

    /// <summary>The rule for these admits a ratio, but none that is named 'space factor'.</summary>
    private static string SectionParameters =>
        "%size'section length'(length_of_section), %size'cross section "
        + "area'(cross_sectional_area=cross_section.value_of_cross_section), "
        + "%size'fill limit'(space_factor), %size'bending radius'(bending_radius)";

    private static string Placed(string entity) => $"{entity}(id, description?, {PlantShape}, .U.)";
}

using System.Text.RegularExpressions;

namespace Plantwire.Exchange.Ap212;

/// <summary>
/// The part of the ARM that Plantwire reads or writes, with the names and the order of attributes that ISO 10303-212 gives them.
/// <see cref="ArmAttribute"/> explains the marks.
/// </summary>
internal static partial class ArmEntities
{
    private const string Products = """
        application_context: description?- application_domain- life_cycle_stage-
        item_identification: id coding_type?
        item: description? name extended_designation?=item_identification id
        item_version: description? version_id associated_item
        item_version_relationship: relating related description? relation_type
        alternate_item_relationship: alternate base fulfilled_requirements
        specific_item_classification: associated_item* classification_name description?
        design_discipline_item_definition: name? associated_item_version id- additional_context*- initial_context-
        assembly_definition < design_discipline_item_definition: assembly_type?
        item_definition_relationship: related relating relation_type description?
        object_designation: designator type_of_object_designation?- designation_system?-
        object_reference_designation < object_designation
        terminal_designation < object_designation
        signal_designation < object_designation
        document_designation < object_designation
        alias_identification: alias_id alias_scope? description? is_applied_to
        alias_designation: alias_extended_designation is_applied_to alias_scope? description?
        device: extended_designation?=object_reference_designation definition description? id
        single_device < device
        quantified_device < device: quantity
        selected_device < device: selection_control selected_quantity
        specified_device < device: related_device upper_usage assembly_context?
        assembly_component_relationship: related relating placement?
        next_higher_assembly < assembly_component_relationship
        promissory_usage < assembly_component_relationship
        physical_instance: description? serial_number? inventory_number? lot_id? is_realization_of
        physical_assembly_relationship: physical_component physical_assembly is_realization_of
        technical_system: version_id? description? contains* extended_designation?=object_reference_designation id
        technical_system_relationship: relation_type description? relating related
        """;

    private const string Functions = """
        functionality: description? id- name?
        function_version: base_function description? version_id
        function_definition: version id- additional_context*- name? initial_context-
        function_unit: instanciated_function extended_designation?=object_reference_designation description? id
        single_function_unit < function_unit
        composition_relationship: functional_component composed_function
        functional_unit_allocation: function_implementation description? allocated_functional_unit
        interface_port: description? id interface_port_of
        port: description? port_of id associated_interface_port- extended_designation?=terminal_designation
        port_relationship: relation_type description? relating related
        port_allocation: port_implementation description? allocated_port item_allocation?-
        network: id description? connectivity_of- version_id? connected_port*
        functional_connectivity_definition_relationship: relation_type description? relating related
        connectivity_allocation: connectivity_implementation description? allocated_connectivity_definition
        """;

    private const string Connectivity = """
        interface_terminal: description? interface_terminal_of id uses* maximum_number_of_conductors?
        terminal: description? terminal_of id implemented_by* associated_interface_terminal-
            extended_designation?=terminal_designation
        terminal_relationship: relation_type description? related relating
        interface_terminal_relationship: relating related relation_type description?
        connection: id description? implemented_by* version_id? connectivity_of- connected_terminal*
        predefined_connection < connection
        connectivity_definition_relationship: relation_type description? relating related
        signal: description? associated_parameter* extended_designation?=signal_designation version_id?
            signal_level_indicator? id
        signal_relationship: relating related relation_type description?
        signal_system_assignment: associated_signal role description? associated_system
        signal_value: valued_parameter? value_of_signal characteristic? associated_signal description? id-
        notification: id version_id? description? language_specification? text_of_message? trigger*
        """;

    private const string Installation = """
        numerical_precision: distance_precision- angular_precision-
        cartesian_coordinate_space_3d: length_measure_unit plane_angle_measure_unit- precision-
        cartesian_point: coordinates*
        gis_position: x_axis_delta_x x_axis_delta_y scale x_coordinate y_coordinate height system zone
        location: extended_designation?=object_reference_designation version_id? position? local_coordinate_space?
            description? defining_item- id
        location_assignment: associated_item assigned_location role- description?
        hierarchical_location_relationship: related relating transformation? description?
        neighbourhood_location_relationship: related relating relation_type
        curve_3d
        path_node: defined_in position id-
        path_segment: id- begins_at ends_at defined_in- form-
        path: version_id? id- consists_of*
        node: id implemented_by* assigned_location position? description?
        section: id version_id? length_of_section*? cross_sectional_area*? space_factor*? implemented_by*
            bending_radius*? course? description?
        section_end: of_section located_at? id- kind?
        section_interface: description? id version_id? joins* implemented_by* cross_sectional_area*? space_factor*?
            located_at?
        section_relationship: description? relation_type relating related
        route: id version_id? description? course* encountered_object*
        routed_segment: id- course* description?
        routed_object: associated_object arrangement*
        """;

    private const string Properties = """
        value_with_unit: unit_component? significant_digits?-
        numerical_value < value_with_unit: value_component
        value_range < value_with_unit: upper_limit lower_limit
        value_limit < value_with_unit: limit limit_qualifier
        string_value: value_of_string_value
        logical_value: value_of_logical_value
        binary_value: value_of_binary_value
        data_element_value: name-
        single_value < data_element_value: value_of_single_value
        aggregated_value < data_element_value: member_definition*
        data_element: description? value_determination? qualifier? global_unit?
        user_defined_data_element < data_element: definition value_of_data_element?
        predefined_data_element < data_element: data
        data_element_association: associated_data_element description? definitional!- data_element_context? associated_item
        data_element_relationship: related relating relation_type description?
        external_library_reference: external_id description? library_type
        class_reference: type_of_repository supplier- code version
        property_reference: name_scope code version
        data_element_definition: version_id? admitted_qualifier* description? source?=external_library_reference id
            allowed_unit*
        data_element_definition_relationship: related relating relation_type description?
        data_element_specification: definition note? remark? language_specification?- specification_of
        format_of_value: value_format source_document- default_language_specification?- associated_definition
        rated_current: type_of_rated_current- value_of_rated_current
        rated_voltage: type_of_rated_voltage- value_of_rated_voltage
        rated_power: type_of_rated_power value_of_rated_power
        body_breadth: value_of_body_breadth
        body_height: value_of_body_height
        body_length: value_of_body_length
        outside_diameter: value_of_outside_diameter
        cross_section: value_of_cross_section
        mass: value_of_mass
        operating_temperature: temperature
        storage_temperature: temperature
        material: substance
        mounting_features: fixture
        component_colour: colour_id coding_system?
        classification_system: id description?-
        general_classification: used_classification_system* id description? version_id?
            classification_source?=external_library_reference
        general_classification_hierarchy: super_classification sub_classification
        classification_association: classified_element classification role?- definitional!-
        classification_attribute: allowed_value* id- description? associated_classification name? attribute_definition
        """;

    private const string Records = """
        language: language_code country_code?
        document: id description? name? extended_designation?=document_designation
        document_version: associated_document id description?
        document_version_relationship: relating related relation_type description?
        document_creation_property: creating_interface? operating_system? creating_system
        document_content_property: languages* real_world_scale? geometry_type? detail_level?
        document_format_property: data_format? character_code? size_format
        document_location_property: location_name
        external_file_id_and_location: location external_id
        document_file: id version_id? document_file_type? content? creation? file_format? size? external_id_and_location*
        digital_file < document_file
        hardcopy < document_file
        document_representation: associated_document_version description? id- content?=document_content_property
            creation?=document_creation_property representation_format? size? common_location*=document_location_property
        digital_document < document_representation: file*
        physical_document < document_representation: component*
        document_structure: related relating relation_type description?
        document_assignment: is_assigned_to role assigned_document
        rectangular_size: height- width- density?-
        coded_size < rectangular_size: size referenced_standard-
        drawing: drawing_specification* version_id language_code* extended_designation? name? drawing_type source? id
        drawing_sheet: version_id extended_designation? name? orientation associated_drawing coordinate_space
            sheet_number? size
        organization: name id visitor_address? postal_address? delivery_address? organization_type-
        organization_relationship: related relating relation_type description?
        person: first_name? last_name? middle_names*? prefix_titles*? suffix_titles*? preferred_business_address?
        person_in_organization: role associated_person=person associated_organization location? id
        person_organization_assignment: role is_applied_to* assigned_person_or_organization description?
        date_time: date time?
        date_time_assignment: role assigned_date_time is_applied_to* description?
        date_and_person_or_organization: associated_date person_or_organization
        date_and_person_assignment: role- is_applied_to* assigned_date_and_person description?
        note: version_id? description? id language_specification- text_of_note kind-
        note_association: role- assigned_note associated_item applied_attribute_name?
        requirement: name? description? version_id? id
        requirement_assignment: associated_requirement constrained_element description? relation_type
        requirement_relationship: relating related relation_type description?
        requirement_document_assignment: documented_requirement role_of_document?- description? documentation
        contract: id description? contracted_element*
        organization_in_contract: role_of_organization contracted_organization signature* contract*
        activity: concerned_organization* supplying_organization* activity_type- id- status? description?
            actual_start_date? actual_end_date? planned_start_date? planned_end_date? chosen_method? requestor?
            resolved_request* internal?
        activity_element: role- associated_activity element
        work_order: description? work_order_type- id version_id? is_controlling=activity
        work_request: id version_id? status request_type- description?
            notified_person_or_organization*=date_and_person_or_organization requestor?=date_and_person_or_organization scope*
        approval_status: status_name used_classification_system?
        approval: status=approval_status is_applied_to* level? planned_date? actual_date?
            is_approved_by*=date_and_person_or_organization scope*
        """;

    private static readonly Dictionary<string, ArmEntity> ByName = Declare();

    public static IEnumerable<ArmEntity> All => ByName.Values;

    public static ArmEntity Named(string name) => ByName[name];

    public static ArmEntity? Find(string name) => ByName.GetValueOrDefault(name);

    private static Dictionary<string, ArmEntity> Declare()
    {
        var entities = new Dictionary<string, ArmEntity>();
        foreach (
            var declaration in LineStart()
                .Split(string.Join('\n', Products, Functions, Connectivity, Installation, Properties, Records))
        )
        {
            var entity = new ArmEntity(declaration.TrimEnd(), entities);
            entities.Add(entity.Name, entity);
        }

        return entities;
    }

    [GeneratedRegex(@"\n(?=\w)")]
    private static partial Regex LineStart();
}

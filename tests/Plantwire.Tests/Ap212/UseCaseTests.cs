namespace Plantwire.Tests.Ap212;

/// <summary>
/// Each of the eleven use cases of NSRP 0425, A.3, is written with the instances that the guide describes for it.
/// </summary>
public class UseCaseTests
{
    private const string Feeder = """
        # grids
        id,bus,fault power (max) [MVA],r/x
        NET,B1,20,0.1
        # buses
        id,voltage [V]
        B1,400
        # switches
        id,from,to
        S1,B1,W1
        # cables
        id,from,to,length [m],r [ohm/km],x [ohm/km]
        W1,S1,L1,100,1,0
        # loads
        id,power [kW],power factor
        L1,40,1
        """;

    [Fact]
    public void A_3_1_One_line_diagram_has_devices_in_the_system_and_connections_between_their_terminals()
    {
        var file = Written.Of(Feeder);

        var system = file.One("single_device", "plant")["definition"];
        var constituents = file.Using(system, "next_higher_assembly", "relating").Select(link => link["related"]).ToList();
        Assert.Equal("assembly_definition", system.Entity);
        Assert.Equal(
            ["B1", "L1", "NET", "S1", "W1", "ground"],
            constituents.Select(device => device.Text("id")).Order(StringComparer.Ordinal)
        );
        Assert.All(constituents, device =>
            Assert.Equal("item", device["definition"]["associated_item_version"]["associated_item"].Entity)
        );
        Assert.Equal("-S1", file.One("single_device", "S1")["extended_designation"].Text("designator"));
        var ends = file.One("connection", "S1:from").All("connected_terminal");
        Assert.Equal(["S1", "B1"], ends.Select(terminal => terminal["terminal_of"].Text("id")));
        Assert.All(ends, end =>
            Assert.Equal(end["terminal_of"]["definition"], end["associated_interface_terminal"]["interface_terminal_of"])
        );
        Assert.Equal("-S1:from", ends[0]["extended_designation"].Text("designator"));
    }

    [Fact]
    public void A_3_2_Load_analysis_classifies_each_load_factor_by_its_operating_condition()
    {
        var file = Written.Of(
            "# motors\nid,power [hp],efficiency,power factor,group,load factor @shore [%],load factor @cruise "
                + "[%]\nP1,125,0.95,0.9,propulsion,0,90"
        );

        var motor = file.One("single_device", "P1");
        var factors = file.Elements(motor, "load factor")
            .ToDictionary(factor => file.ClassesOf(factor).Single().Text("id")!, factor => factor.Amount);
        Assert.Equal([("shore", (0, "%")), ("cruise", (90, "%"))], factors.Select(entry => (entry.Key, entry.Value)));
        var roots = factors.Keys.Select(name =>
            file.Using(file.One("general_classification", name), "general_classification_hierarchy", "sub_classification")
                .Single()["super_classification"]
        );
        Assert.Equal("operating conditions", Assert.Single(roots.Distinct())["used_classification_system"].Text("id"));
        Assert.Equal(motor, file.One("technical_system", "propulsion")["contains"]);

        // Table 5 of the guide has 88.3 kW.
        var demand = Assert.Single(file.Elements(motor, "demand"), element =>
            file.ClassesOf(element).Single().Text("id") == "cruise"
        );
        Assert.Equal(("calculated", "kW"), (demand.Text("value_determination"), demand.Amount.Unit));
        Assert.Equal(88.3, demand.Amount.Number, 0.05);
    }

    [Fact]
    public void A_3_3_Voltage_drop_is_a_user_defined_data_element_with_a_specification()
    {
        var file = Written.Of(Feeder, "# terminals\nid,voltage (measured) [V]\nL1:1,219.736");

        // 40 kW through 0.1 ohm from 400 V: U = 200 + √(200² − 4000).
        var drop = Assert.Single(file.Elements(file.One("single_device", "L1"), "voltage drop"));
        Assert.Equal("%", drop.Amount.Unit);
        Assert.Equal((400 - 200 - Math.Sqrt(36_000)) / 4, drop.Amount.Number, 0.001);
        Assert.Equal("calculated", drop.Text("value_determination"));
        Assert.Single(
            file.Using(
                file.Elements(file.One("single_device", "W1"), "r").Single()["definition"],
                "data_element_specification",
                "specification_of"
            )
        );
        var terminal = Assert.Single(file.Using(file.One("single_device", "L1"), "terminal", "terminal_of"), one =>
            one.Text("id") == "1"
        );
        Assert.Equal((219.736, "V"), file.Elements(terminal, "voltage").Single().Amount);
    }

    [Fact]
    public void A_3_4_A_fault_is_a_classified_connection_to_the_ground_that_has_the_current()
    {
        var file = Written.Of(Feeder);

        var fault = file.One("connection", "fault at B1");
        Assert.Equal(["B1", "ground"], fault.All("connected_terminal").Select(terminal => terminal["terminal_of"].Text("id")));
        var type = Assert.Single(file.ClassesOf(fault));
        Thing Above(Thing group) =>
            file.Using(group, "general_classification_hierarchy", "sub_classification").Single()["super_classification"];
        Assert.Equal(
            ["three-phase fault", "fault", "connection"],
            new[] { type, Above(type), Above(Above(type)) }.Select(group => group.Text("id"))
        );
        var current = Assert.Single(file.Elements(fault, "fault current"));
        Assert.Equal(20 / (Math.Sqrt(3) * 0.4), current.Amount.Number, 0.001);
        Assert.Equal(("kA", "calculated"), (current.Amount.Unit, current.Text("value_determination")));
        Assert.Contains(type, file.ClassesOf(current));
    }

    [Fact]
    public void A_3_4_Each_fault_current_holds_under_its_condition()
    {
        var file = Written.Of(Feeder, "# switches\nid,from,to,closed @day,closed @night\nS1,B1,W1,yes,no");

        var currents = file.Elements(file.One("connection", "fault at L1"), "fault current")
            .ToDictionary(current => file.ClassesOf(current).First().Text("id")!, current => current.Amount.Number);
        Assert.Equal(0, currents["night"]);
        Assert.InRange(currents["day"], 2, 3);
    }

    [Fact]
    public void A_3_5_A_breaker_has_its_curve_as_two_levels_of_aggregation_its_setpoint_and_its_maker()
    {
        var file = Written.Of(
            "# types\nid,kind,maker,trip curve (actual)\nAKRU-50,breaker,GE,1200 A: 1000 s; 7200 A: "
                + "20 s\n# breakers\nid,type,plug setting (setpoint) [A]\nQ1,AKRU-50,1200"
        );

        var breaker = file.One("single_device", "Q1");
        var curve = file.Elements(breaker["definition"], "trip curve").Single();
        var points = curve["value_of_data_element"].All("member_definition").SelectMany(point => point.All("member_definition"));
        Assert.Equal([(1200, "A"), (1000, "s"), (7200, "A"), (20, "s")], points.Select(coordinate => coordinate.Amount));
        Assert.Equal("actual", curve.Text("value_determination"));
        Assert.Equal("setpoint", file.Elements(breaker, "plug setting").Single().Text("value_determination"));
        var maker = file.Using(
                breaker["definition"]["associated_item_version"],
                "person_organization_assignment",
                "is_applied_to"
            )
            .Single();
        Assert.Equal(("manufacturer", "GE"), (maker.Text("role"), maker["assigned_person_or_organization"].Text("name")));
    }

    [Fact]
    public void A_3_6_A_signal_is_assigned_to_what_carries_it_and_cables_implement_the_connections()
    {
        var file = Written.Of(
            """
            # equipment
            id
            A1
            W1
            D1
            # terminals
            id,bridged to
            W1:001,002
            # cables
            id,from,to,carries power
            W10,A1:001,W1:001,no
            W11,W1:002,D1:001,no
            # signals
            id,from,to,value
            B,D1:001,A1:001,24.3 °F
            # messages
            id,signal,text
            N1,B,The bearing is hot.
            """
        );

        var (signal, connection) = (file.One("signal", "B"), file.One("connection", "W10"));
        Assert.Equal(
            ["-A1:001", "-W1:001"],
            connection.All("connected_terminal").Select(terminal => terminal["extended_designation"].Text("designator"))
        );
        Assert.Equal(file.One("single_device", "W10"), connection["implemented_by"]);
        var systems = file.Using(signal, "signal_system_assignment", "associated_signal")
            .ToLookup(link => link.Text("role"), link => link["associated_system"]["extended_designation"].Text("designator"));
        Assert.Equal(["-D1:001"], systems["source"]);
        Assert.Equal(["-A1:001"], systems["target"]);
        Assert.Equal(["-W11", "-W1:002", "-W1:001", "-W10"], systems["transmitter"]);
        Assert.Equal((24.3, "°F"), file.Using(signal, "signal_value", "associated_signal").Single()["value_of_signal"].Amount);
        Assert.Equal(
            (signal, "The bearing is hot."),
            (file.One("notification", "N1")["trigger"], file.One("notification", "N1").Text("text_of_message"))
        );
    }

    [Fact]
    public void A_3_7_External_references_are_a_digital_and_a_physical_document_assigned_to_the_bus()
    {
        var file = Written.Of(
            "# buses\nid\nB1\n# documents\nid,about,version,medium,file,made with,operating "
                + "system\nmodel,B1,2,digital,https://example.org/bus.vhd,editor,Linux\nhandbook,B1,1,paper,,,"
        );

        var versions = file.Using(file.One("single_device", "B1"), "document_assignment", "is_assigned_to")
            .Select(link => link["assigned_document"])
            .ToList();
        Assert.Equal(
            [("model", "2"), ("handbook", "1")],
            versions.Select(version => (version["associated_document"].Text("id"), version.Text("id")))
        );
        var procedure = file.Using(versions[0], "digital_document", "associated_document_version").Single();
        Assert.Equal(
            ("https://example.org/bus.vhd", "Linux"),
            (procedure["file"].Text("id"), procedure["creation"].Text("operating_system"))
        );
        Assert.Single(file.Using(versions[1], "physical_document", "associated_document_version"));
    }

    [Fact]
    public void A_3_8_A_component_has_coded_properties_and_breaking_capacities_that_depend_on_others()
    {
        var file = Written.Of(
            """
            # properties
            id,code,source,unit,definition
            insulation voltage,AAE513,IEC 61360-4,V,What the insulation is made for.
            # types
            id,kind,version,order number,insulation voltage,"breaking capacity @440 V, 50..60 Hz [kA]"
            3VU16,breaker,1,3VU16001MN00,750,25
            """
        );

        var type = file.One("design_discipline_item_definition", "3VU16");
        Assert.Equal("1", type["associated_item_version"].Text("version_id"));
        Assert.Equal("3VU16001MN00", type["associated_item_version"]["associated_item"]["extended_designation"].Text("id"));
        var insulation = file.Elements(type, "insulation voltage").Single();
        Assert.Equal(((750, "V"), "AAE513"), (insulation.Amount, insulation["definition"]["source"].Text("external_id")));
        var capacity = file.Elements(type, "breaking capacity").Single();
        var conditions = file.Using(capacity, "data_element_relationship", "related").Select(link => link["relating"]).ToList();
        var frequencies = conditions[1]["value_of_data_element"]["value_of_single_value"];
        Assert.Equal(((25, "kA"), (440, "V")), (capacity.Amount, conditions[0].Amount));
        Assert.Equal(
            ("50", "60", "Hz"),
            (frequencies.Text("lower_limit"), frequencies.Text("upper_limit"), frequencies.Text("unit_component"))
        );
    }

    [Fact]
    public void A_3_9_Sections_meet_at_nodes_or_interfaces_have_paths_and_share_their_raceway()
    {
        var file = Written.Of(
            """
            # types
            id,kind,width [in],height [in]
            tray,section,12,4
            # sections
            id,type,from,to,joins,path [m],length [m]
            S4,tray,N4,N5,,0 0 3 4 0 3 4 2 3,6
            S5,tray,N5,N6,S7,,2
            S7,,,,,,1
            """
        );

        var (first, second) = (file.One("section", "S4"), file.One("section", "S5"));
        Thing NodeAt(Thing section, string side) =>
            file.Using(section, "section_end", "of_section").Single(end => end.Text("id") == side)["located_at"];
        Assert.Equal(NodeAt(first, "DN"), NodeAt(second, "UP"));
        Assert.Equal(first["implemented_by"], second["implemented_by"]);
        Assert.Equal((6, "m"), first["length_of_section"].Amount);
        var segments = first["course"].All("consists_of");
        Assert.Equal(segments[0]["ends_at"], segments[1]["begins_at"]);
        Assert.Equal(
            ["4", "2", "3"],
            segments[1]["ends_at"]["position"].Members("coordinates").Select(number => number.AsString())
        );
        Assert.Equal(
            ["S5", "S7"],
            file.All("section_interface").Single().All("joins").Select(end => end["of_section"].Text("id"))
        );
    }

    [Fact]
    public void A_3_10_Equipment_is_assigned_to_locations_and_cables_to_routes()
    {
        var file = Written.Of(
            """
            # locations
            id,name,parent
            ship,,
            2-204-0,cargo hold 2,ship
            # equipment
            id,location
            FCU18,2-204-0
            # nodes
            id,x [ft],y [ft]
            A,0,0
            B,10,0
            C,10,20
            # sections
            id,from,to
            S1,A,B
            S2,B,C
            # cables
            id,start,end
            P7-101,A,C
            """
        );

        var hold = file.Using(file.One("single_device", "FCU18"), "location_assignment", "associated_item").Single()[
            "assigned_location"
        ];
        Assert.Equal(("2-204-0", "cargo hold 2"), (hold.Text("id"), hold.Text("description")));
        Assert.Equal("ship", file.Using(hold, "hierarchical_location_relationship", "related").Single()["relating"].Text("id"));
        var corner = file.One("node", "C")["position"];
        Assert.Equal("m", corner["defined_in"]["local_coordinate_space"].Text("length_measure_unit"));
        Assert.Equal(["3.048", "6.096", "0"], corner["position"].Members("coordinates").Select(number => number.AsString()));
        var routes = file.Using(file.One("single_device", "P7-101"), "routed_object", "associated_object")
            .Select(routed => routed["arrangement"]["course"]);
        Assert.Equal(
            ["A C", "S1 S2"],
            routes.Select(route => string.Join(' ', route.All("course").Select(stop => stop.Text("id"))))
        );
    }

    [Fact]
    public void A_3_11_A_drawing_has_its_contract_alias_approval_orders_and_hull()
    {
        var file = Written.Of(
            """
            # plant
            setting,value
            ship class,T-AKR 300
            # organisations
            id
            yard
            navy
            # people
            id,organisation,role
            PE,yard,project engineer
            # documents
            id,name,version,alias @navy
            62-01-01,One line diagram,F,320-6975379
            # contracts
            id,customer,supplier
            N00024-93-C-2205,navy,yard
            # change requests
            id,about,by,date
            ECN1,62-01-01,PE,1997-03-14
            # work orders
            id,resolves
            WO1,ECN1
            # requirements
            id,documents
            R4,62-01-01
            # approvals
            id,about,by,date,status
            A1,62-01-01,PE,1997-03-14,approved
            # instances
            id,hull number
            hull,2373
            """
        );

        var version = file.All("document_version").Single();
        Assert.Equal(
            ("F", "62-01-01"),
            (version.Text("id"), version["associated_document"]["extended_designation"].Text("designator"))
        );
        var alias = file.All("alias_identification").Single();
        Assert.Equal(("320-6975379", "navy"), (alias.Text("alias_id"), alias["alias_scope"].Text("id")));
        var parties = file.Using(file.One("contract", "N00024-93-C-2205"), "organization_in_contract", "contract");
        Assert.Equal(
            ["customer navy", "supplier yard"],
            parties.Select(party => $"{party.Text("role_of_organization")} {party["contracted_organization"].Text("id")}")
        );
        var signature = file.Using(version, "approval", "is_applied_to").Single()["is_approved_by"];
        Assert.Equal(
            ("project engineer", "1997-03-14"),
            (signature["person_or_organization"].Text("role"), signature["associated_date"].Text("date"))
        );
        Assert.Equal(version, file.One("work_order", "WO1")["is_controlling"]["resolved_request"]["scope"]);
        Assert.Equal(version, file.All("requirement_document_assignment").Single()["documentation"]);
        var ship = file.One("single_device", "plant");
        Assert.Equal("T-AKR 300", ship["extended_designation"].Text("designator"));
        Assert.Equal(
            "2373",
            file.Using(ship["definition"], "physical_instance", "is_realization_of").Single().Text("serial_number")
        );
    }
}

using System.Runtime.CompilerServices;
using Plantwire.Cabinets;
using Plantwire.Design;
using Plantwire.Exchange.Instances;
using Plantwire.Geometry;
using Plantwire.Model;
using Plantwire.Routing;
using Plantwire.Space;
using static Plantwire.Exchange.Instances.InstanceWriter;

namespace Plantwire.Exchange.Ifc;

/// <summary>
/// Writes a design as IFC. Every object also carries its row. Rows that IFC has no object for go with the project, so that the
/// whole plant can be read again.
/// </summary>
internal sealed class IfcExport
{
    private static readonly ConditionalWeakTable<Plant, HashSet<PlantObject>> Hierarchies = [];

    private readonly IfcWriter ifc;
    private readonly Plant plant;
    private readonly StudyLog log;
    private readonly Cableways ways;
    private readonly ShapeExport shapes;
    private readonly SpaceExport spaces;
    private readonly PropertyExport properties;
    private readonly BoardExport boards;
    private readonly Dictionary<PlantObject, Body> bodies;
    private readonly OrderedDictionary<PlantObject, Rooted> elements = [];
    private readonly Dictionary<PlantObject, IfcClass> classes = [];
    private readonly HashSet<PlantObject> unwritten;

    public IfcExport(PlantDesign design, IfcWriter ifc)
    {
        (this.ifc, plant, log) = (ifc, design.Plant, new StudyLog(design.Plant));
        (ways, unwritten) = (design.Routes.Ways ?? new Cableways(new StudyLog(plant)), [.. plant.Given]);
        bodies = Scene
            .Of(new StudyLog(plant), design.Routes, CabinetBodies.Of(plant, design.Layout))
            .Bodies.ToDictionary(body => body.Item);
        (shapes, properties, boards) = (new ShapeExport(ifc), new PropertyExport(ifc, design), new BoardExport(ifc, log));
        spaces = new SpaceExport(ifc, plant, shapes.Context);
    }

    /// <summary>Null if it has none, or if the parents run in a circle.</summary>
    public static PlantObject? ParentOf(Plant plant, PlantObject item) =>
        plant.Target(item, Keys.Parent) is { } parent
        && parent.Family == item.Family
        && Hierarchies.GetValue(plant, BelowATop).Contains(item)
            ? parent
            : null;

    public IReadOnlyList<Finding> Write()
    {
        spaces.Spaces.ToList().ForEach(space => ifc.AttachRow(space.Value, RowOf(space.Key)));
        var bareNodes = ways
            .AtNode.Where(node => plant.Find(Family.Cableway, node.Key) is null)
            .Select(node => new PlantObject(Kinds.Node, node.Key, []));
        foreach (
            var item in plant
                .Objects.Where(item => item.Family is Family.Device or Family.Cableway)
                .Concat(bareNodes)
                .Union(bodies.Keys)
        )
        {
            WriteElement(item);
        }

        WriteTypes();
        WriteStructure();
        WritePorts();
        WriteCircuits();
        foreach (var item in plant.Given.Where(unwritten.Contains).ToList())
        {
            ifc.AttachRow(spaces.Project, RowOf(item), $"{IfcFile.OwnSet} {IfcGuid.Of(item.GlobalId)}");
        }

        spaces.Finish();
        boards.Report();
        ifc.File.Finish();
        return log.Findings();
    }

    /// <summary>The objects whose parents lead to a top.</summary>
    private static HashSet<PlantObject> BelowATop(Plant plant)
    {
        var parts = plant.Objects.ToLookup(item => plant.Target(item, Keys.Parent));
        var reached = parts[null].ToList();
        for (var next = 0; next < reached.Count; next++)
        {
            reached.AddRange(parts[reached[next]]);
        }

        return [.. reached];
    }

    /// <summary>Null for what a template placed with no row of its own, and for a row that is written already.</summary>
    private OwnRow? RowOf(PlantObject item) => unwritten.Remove(item.Placement?.Row ?? item) ? OwnRow.Of(item.AsGiven()) : null;

    private string EntityOf(IfcClass sort) =>
        sort.Entity == IfcClasses.Board && ifc.Version == IfcVersion.Ifc4x3 ? "IFCDISTRIBUTIONBOARD" : sort.Entity;

    /// <summary>Only the most general entity has no predefined type.</summary>
    private static object?[] Predefined(IfcClass sort) =>
        sort.Entity == IfcClasses.AnyEquipment ? [] : [Item(sort.Predefined ?? "NOTDEFINED")];

    private void WriteElement(PlantObject item)
    {
        if ((item.Kind == Kinds.Node ? FittingClass(item) : IfcClasses.Of(plant, item)) is not { } sort)
        {
            return;
        }

        var body = bodies.GetValueOrDefault(item) ?? (item.Kind == Kinds.Node ? FittingBody(item) : null);
        var axis =
            item.Kind == Kinds.Section ? Sweep.WithoutRepeats(ways.Find(item.Id)?.Line ?? [])
            : item.IsPiping() && body?.Runs is [var run, ..] ? run.Path
            : [];
        var node = plant.Target(item, Keys.Node) is { } stand ? Positions.Of(plant, stand) : null;
        var frame = Bodies.PlacementOf(plant, item)
            ?? Frame.At(((axis.Count > 0 ? axis[0] : body?.Reach.Centre) ?? node ?? default).Rounded(6));
        var shape = shapes.Of(body, axis, frame);
        var name = plant.Get(item, Keys.Name)?.Content ?? plant.Get(item, Keys.Description)?.Content;
        var element = ifc.Root(
            EntityOf(sort),
            IfcGuid.Of(item.GlobalId),
            item.Id,
            name,
            [IfcWriter.Label(sort.UserName), ifc.Placement(frame), shape, IfcWriter.Label(item.Id), .. Predefined(sort)]
        );
        (elements[item], classes[item]) = (element, sort);
        ifc.AttachRow(element, RowOf(item));
        properties.Write(item, element, sort);
        if (item.Kind == Kinds.Board)
        {
            boards.Write(item, element, sort, hasShape: body is not null || plant.Ancestry(item).Any(bodies.ContainsKey));
        }
    }

    private IfcClass FittingClass(PlantObject node)
    {
        var legs = ways.AtNode[node.Id]
            .Where(section => section.Line.Count > 1)
            .Select(section => Sweep.WithoutRepeats(section.Nodes[0] == node.Id ? section.Line : section.Line.Reverse()))
            .Where(line => line.Count > 1)
            .Select(line => line[1].Minus(line[0]).Normalised())
            .ToList();
        return new IfcClass(
            "IFCCABLECARRIERFITTING",
            ways.AtNode[node.Id].Count() switch
            {
                2 when legs is [var a, var b] && a.Dot(b) > -0.999 => "BEND",
                3 => "TEE",
                > 3 => "CROSS",
                _ => null,
            }
        );
    }

    private Point? PlaceOf(PlantObject node) =>
        Positions.Of(plant, node)
        ?? ways.AtNode[node.Id]
            .Where(section => section is { Line.Count: > 0, Nodes.Count: 2 })
            .Select(section => (Point?)section.Line[Words.Same(section.Nodes[0], node.Id) ? 0 : ^1])
            .FirstOrDefault();

    /// <summary>A block that fills the corner between its sections.</summary>
    private Body? FittingBody(PlantObject node)
    {
        var runs = ways.AtNode[node.Id].SelectMany(section => bodies.GetValueOrDefault(section.Item)?.Runs ?? []).ToList();
        var (width, height) =
            runs.Count == 0 ? (0.05, 0.05) : (runs.Max(run => run.Width), runs.Max(run => run.Height ?? run.Width));
        var half = new Point(width / 2, 0, 0);
        return PlaceOf(node) is { } place ? new Body(node, new Run([place.Minus(half), place.Plus(half)], width, height)) : null;
    }

    /// <summary>A type must be of its elements' own entity, so one may become several. A board always has one.</summary>
    private void WriteTypes()
    {
        // A misspelling in IFC4's rule for transformers admits no type at all.
        var typable = elements.Keys.Where(item => ifc.Version != IfcVersion.Ifc4 || classes[item].Entity != "IFCTRANSFORMER");
        var typed = typable.Where(item => plant.TypeOf(item) is not null || item.Kind == Kinds.Board);
        foreach (var same in typed.GroupBy(item => (Type: plant.TypeOf(item), Class: classes[item])))
        {
            var (type, sort) = same.Key;
            var row = type is null ? null : RowOf(type);
            var guid = IfcGuid.Of(row is not null ? type!.GlobalId : $"{type?.GlobalId}/{sort}/{sort.Predefined}");
            var sets = new[] { ifc.Set(guid, IfcFile.OwnSet, ifc.Cells(row), row?.Table ?? IfcFile.NoTable) };
            var name = type?.Id ?? IfcClasses.WordsFor(sort) ?? "board";
            var written = ifc.Root(
                EntityOf(sort) + "TYPE",
                guid,
                name,
                type is null ? null : plant.Get(type, Keys.Name)?.Content,
                [null, sets, null, null, IfcWriter.Label(sort.UserName), .. Predefined(sort)]
            );
            ifc.Relate("IFCRELDEFINESBYTYPE", written, "", same.Select(item => elements[item].Reference), written.Reference);
        }
    }

    /// <summary>A part lies where its whole does.</summary>
    private void WriteStructure()
    {
        foreach (var parts in elements.Keys.GroupBy(item => boards.WholeOf(item, classes[item], classes.GetValueOrDefault)))
        {
            if (parts.Key is { } whole)
            {
                ifc.Relate(
                    "IFCRELAGGREGATES",
                    elements[whole],
                    "",
                    elements[whole].Reference,
                    parts.Select(part => elements[part].Reference)
                );
                continue;
            }

            foreach (var contents in parts.GroupBy(spaces.ContainerOf, item => elements[item].Reference).ToList())
            {
                ifc.Relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", contents.Key, "", contents, contents.Key.Reference);
            }
        }
    }

    private void WritePorts()
    {
        var ports = new PortExport(ifc, plant, elements, properties);
        var byId = elements.Keys.Where(item => item.Family == Family.Cableway).ToDictionary(item => item.Id, Words.Comparer);
        var ends = ways.Sections.SelectMany(section => section.Nodes, (section, node) => (A: section.Id, B: node));
        var joins = ways.Joins.DistinctBy(join => Words.Comparer.Compare(join.A, join.B) < 0 ? join : (join.B, join.A));
        foreach (var (a, b) in ends.Concat(joins).Where(pair => byId.ContainsKey(pair.A) && byId.ContainsKey(pair.B)))
        {
            ports.Join(elements[byId[a]], elements[byId[b]], byId[b].Kind == Kinds.Node ? PlaceOf(byId[b]) : null);
        }

        ports.WriteElectrical();
        ports.WriteConnections();
        ports.Finish();
    }

    /// <summary>A cable in none of the plant's circuits makes one, with what lies at its ends.</summary>
    private void WriteCircuits()
    {
        var listed = plant
            .OfKind(Kinds.Circuit)
            .ToDictionary(circuit => circuit, circuit => plant.Targets(circuit, IfcKeys.Members).ToList());
        foreach (var (circuit, members) in listed)
        {
            ifc.AttachRow(Circuit(IfcGuid.Of(circuit.GlobalId), circuit, members), RowOf(circuit));
        }

        var (links, covered) = (PortExport.Links(plant).ToList(), listed.Values.SelectMany(members => members).ToHashSet());
        var neighbours = links
            .Concat(links.Select(link => (From: link.To, To: link.From)))
            .ToLookup(link => link.From, link => link.To);
        foreach (var cable in plant.OfKind(Kinds.Cable).Where(cable => !covered.Contains(cable) && neighbours.Contains(cable)))
        {
            ifc.AttachRow(
                Circuit(elements[cable].GuidOf("circuit"), cable, neighbours[cable].Prepend(cable), $"Circuit {cable.Id}"),
                null
            );
        }
    }

    private Rooted Circuit(string guid, PlantObject item, IEnumerable<PlantObject> members, string? name = null)
    {
        var circuit = ifc.Root(
            "IFCDISTRIBUTIONCIRCUIT",
            guid,
            name ?? item.Id,
            plant.Get(item, Keys.Name)?.Content,
            null,
            null,
            Item("ELECTRICAL")
        );
        if (
            members.Distinct().Where(elements.ContainsKey).Select(member => elements[member].Reference).ToList() is
            { Count: > 0 } written
        )
        {
            ifc.Relate("IFCRELASSIGNSTOGROUP", circuit, "", written, null, circuit.Reference);
        }

        return circuit;
    }
}

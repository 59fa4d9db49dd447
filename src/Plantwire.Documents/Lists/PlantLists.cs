using Plantwire.Design;
using Plantwire.Model;
using Plantwire.Power;
using Plantwire.Signals;

namespace Plantwire.Documents.Lists;

/// <summary>The lists of what a plant is made of and how it is joined: structures, materials, signals.</summary>
internal static class PlantLists
{
    public static ResultTable Materials(Plant plant, List<Material> bill)
    {
        string? OfItem(Material line, TypedDefinition<Text> key) => plant.Get(line.Example, key)?.Content;

        // A device's name is its duty. Only where it has no type is that also the item's name.
        string? NameOf(Material line) =>
            plant.TypeOf(line.Example) is not null
                ? plant
                    .TypeChain(line.Example)
                    .Skip(1)
                    .Select(type => plant.Get(type, Keys.Name)?.Content)
                    .FirstOrDefault(name => name is not null)
            : line.Objects.Select(item => plant.Get(item, Keys.Name)?.Content).Distinct().ToList() is [var only]
            && plant.NamesIn(line.Example, Keys.Type).IsEmpty
                ? only
            : null;

        return ResultTable
            .Of("materials", "Bill of materials", bill)
            .Text("group", "Under", line => line.Group)
            .Text("id", "Item", line => line.Item)
            .Text("name", "Name", NameOf)
            .Text("specification", "Specification", line => Article.SpecificationOf(line.Example))
            .Text("kind", "Kind", line => line.Example.Kind.Name)
            .Text("order_number", "Order number", line => OfItem(line, ItemKeys.OrderNumber))
            .Text("version", "Version", line => OfItem(line, ItemKeys.Version))
            .Text("maker", "Maker", line => plant.TargetIds(line.Example, RecordKeys.Maker).FirstOrDefault())
            .Number("quantity", "Quantity", line => line.Amount.Magnitude)
            .Text("unit", "Unit", line => line.Amount.Unit.Symbol)
            .Names("alternates", "Alternates", line => [.. plant.TargetIds(line.Example, ItemKeys.Alternates)])
            .Only(Shown.InFilesOnly)
            .Names("objects", "For", line => [.. line.Objects.Select(item => item.Id)])
            .Only(Shown.InReport)
            .Build();
    }

    public static ResultTable Signals(Plant plant, SignalResult result) =>
        ResultTable
            .Of("signals", "I-O list", result.Traces)
            .Text("id", "Signal", trace => trace.Id)
            .Text("name", "Name", trace => plant.Get(trace.Signal, Keys.Name)?.Content)
            .Text("signal_type", "Type", trace => plant.Get(trace.Signal, SignalKeys.SignalType)?.Content)
            .Text("from", "From", trace => trace.From)
            .Text("to", "To", trace => trace.To)
            .Text("address", "Address", trace => plant.Get(trace.Signal, SignalKeys.Address)?.Content)
            .Text("range", "Range", trace => RangeOf(plant, trace.Signal))
            .Text("status", "Trace", trace =>
                trace.Status == TraceStatus.NotWired ? "not wired" : trace.Status.ToString().ToLowerInvariant()
            )
            .Names("cables", "Cables", trace => [.. trace.Steps.Select(step => CableOf(plant, step)).OfType<string>().Distinct()])
            .Only(Shown.InFilesOnly)
            .Names("terminals", "Terminals", trace => trace.Terminals)
            .Only(Shown.InReport)
            .Build();

    public static ResultTable Steps(Plant plant, SignalResult result) =>
        ResultTable
            .Of(
                "steps",
                "Signal ways",
                result.Traces.SelectMany(trace => trace.Steps.Index(), (trace, step) => (trace, step.Index, Hop: step.Item))
            )
            .Text("signal", "Signal", row => row.trace.Id)
            .Text("to", "To", row => row.trace.To)
            .Count("step", "Step", row => row.Index + 1)
            .Text("via", "Through", row => row.Hop.Before is null ? null : row.Hop.Carrier?.Id ?? "bridge")
            .Text("cable", "In cable", row => CableOf(plant, row.Hop))
            .Text("terminal", "Terminal", row => row.Hop.Pin.ToString())
            .Text("name", "Device", row => plant.Get(row.Hop.Pin.Owner, Keys.Name)?.Content)
            .Text("location", "Location", row => plant.LocationOf(row.Hop.Pin.Owner)?.Id)
            .Build();

    public static ResultTable Junctions(IEnumerable<Junction> junctions) =>
        ResultTable
            .Of("junctions", "Junctions", junctions)
            .Text("id", "Junction", row => row.Id)
            .Names("connects", "Connects", row => row.Members)
            .Build();

    /// <summary>
    /// The functions, the locations, and the products that are in an assembly or are one, each below its parent.
    /// </summary>
    public static ResultTable[] Structures(Plant plant)
    {
        var assembled = plant
            .Devices()
            .Where(item =>
                item.Kind != Kinds.Core
                && (plant.Target(item, Keys.Parent) is not null || plant.Referrers(item, Keys.Parent).Any())
            );
        return
        [
            Tree(plant, "functions", "Function", plant.OfKind(ModelKinds.Function))
                .Names("realised_by", "Realised by", row =>
                    [.. plant.Referrers(row.Item, StructureKeys.Realises).Select(item => item.Id)]
                )
                .Build(),
            Tree(plant, "products", "Product", assembled)
                .Text("kind", "Kind", row => row.Item.Kind.Name)
                .Text("type", "Type", row => plant.TargetIds(row.Item, Keys.Type).FirstOrDefault())
                .Build(),
            Tree(plant, "locations", "Location", plant.OfKind(Kinds.Location))
                .Figure("x_m", "x", "m", 2, row => Positions.Of(plant, row.Item)?.X)
                .Figure("y_m", "y", "m", 2, row => Positions.Of(plant, row.Item)?.Y)
                .Figure("z_m", "z", "m", 2, row => Positions.Of(plant, row.Item)?.Z)
                .Figure("easting_m", "Easting", "m", 2, row => Positions.OnMap(plant, row.Item)?.X)
                .Figure("northing_m", "Northing", "m", 2, row => Positions.OnMap(plant, row.Item)?.Y)
                .Text("neighbours", "Next to", row => Columns.Read(plant, row.Item, Heading.Parse("neighbours"))?.ToString())
                .Build(),
        ];
    }

    private static TableBuilder<(PlantObject Item, int Depth)> Tree(
        Plant plant,
        string name,
        string what,
        IEnumerable<PlantObject> members
    ) =>
        ResultTable
            .Of(name, $"{what}s", plant.DepthFirst([.. members]))
            .Text("id", what, row => row.Item.Id)
            .Count("depth", "Level", row => row.Depth)
            .Text("designation", "Designation", row => Columns.DesignationOf(plant, row.Item))
            .Text("name", "Name", row => plant.Get(row.Item, Keys.Name)?.Content)
            .Text("parent", "Part of", row => plant.Target(row.Item, Keys.Parent)?.Id)
            .Only(Shown.InFilesOnly);

    private static string? CableOf(Plant plant, Hop step) =>
        step.Carrier is { } carrier ? Conductors.CableOf(plant, carrier)?.Id : null;

    private static string? RangeOf(Plant plant, PlantObject signal)
    {
        var (least, most) = (
            plant.Lookup(signal, SignalKeys.Range, null, Level.Minimum),
            plant.Lookup(signal, SignalKeys.Range, null, Level.Maximum)
        );
        return (least ?? most) is null ? null : $"{least?.Value} … {most?.Value}".Trim();
    }
}

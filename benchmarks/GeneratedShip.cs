using Plantwire.Tests.Cabinets;

namespace Plantwire.Benchmarks;

/// <summary>
/// A seeded ship of any number of zones. A zone has a transformer, 100 boards in three tiers, 200 consumers, 300 breakers, 300
/// power cables, 200 control cables and a grid of trays. Every other zone has a cabinet, and every ten share an 11 kV board with
/// two generators. No cable has a length, so each takes that of its route.
/// </summary>
internal sealed class GeneratedShip
{
    private const int Side = 10;
    private const int Boards = Side * Side;
    private const int Decks = 5;
    private const int ZonesPerSection = 2 * Decks;

    private static readonly Dictionary<string, string> Headings = new()
    {
        ["plant"] = "setting,value",
        ["types"] = "id,kind,class,cross section [mm2],r [ohm/km],x [ohm/km],rated current [A],outside diameter [mm]",
        ["boards"] = "id,voltage [V],node",
        ["generators"] = "id,bus,rating [kVA],voltage [V],power factor,subtransient reactance [%],resistance [%],earthing",
        ["transformers"] = "id,to,node,rating [kVA],from voltage [V],to voltage [V],uk [%],ukr [%],vector group",
        ["switches"] = "id,from,to",
        ["breakers"] = "id,type,from,to",
        ["motors"] = "id,node,power [kW],efficiency,power factor,starting current,load factor @sea,load factor @harbour",
        ["loads"] = "id,node,power [kW],power factor,load factor @sea,load factor @harbour",
        ["cables"] = "id,type,class,from,to",
        ["nodes"] = "id,x [m],y [m],z [m]",
        ["sections"] = "id,from,to,width [mm],height [mm]",
    };

    private readonly Dictionary<string, List<string>> tables = Headings.ToDictionary(
        table => table.Key,
        table => new List<string> { table.Value }
    );
    private readonly Random random = new(1);
    private readonly int zones;
    private readonly bool isOpen;

    /// <param name="zones">A multiple of ten.</param>
    /// <param name="isOpen">True to leave every power cable and breaker to be sized.</param>
    public GeneratedShip(int zones, bool isOpen)
    {
        (this.zones, this.isOpen) = (zones, isOpen);
        tables["plant"].AddRange(["name,Generated ship", "frequency,60 Hz", "voltage drop limit,6 %", "cable family,ship"]);
        tables["types"]
            .AddRange([
                "P6,cable,power,6,3.08,0.098,36,15.6",
                "P16,cable,power,16,1.15,0.089,67,20.6",
                "P95,cable,power,95,0.193,0.083,205,40",
                "C7,cable,control,1.5,,,,14",
            ]);
        for (var zone = 0; zone < zones; zone++)
        {
            AddSupply(zone);
            for (var board = 0; board < Boards; board++)
            {
                AddBoard(zone, board);
                AddConsumers(zone, board);
                AddTrays(zone, board);
            }

            AddCabinet(zone);
        }
    }

    public string WriteTo(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var (name, lines) in tables)
        {
            File.WriteAllLines(Path.Combine(folder, $"{name}.csv"), lines);
        }

        return folder;
    }

    private static (int X, int Y, int Deck) PlaceOf(int zone, int board) =>
        ((zone / ZonesPerSection * Side) + (board / Side), (zone % 2 * Side) + (board % Side), zone / 2 % Decks);

    private static string Node((int X, int Y, int Deck) place) => $"N{place.X}-{place.Y}-{place.Deck}";

    private void Add(string table, FormattableString row) => tables[table].Add(Invariant(row));

    private void AddSupply(int zone)
    {
        var (section, node) = (zone / ZonesPerSection, Node(PlaceOf(zone, 0)));
        if (zone % ZonesPerSection == 0)
        {
            Add("boards", $"HV{section},11000,{node}");
            Add("generators", $"G{section}A,HV{section},4000,11000,0.8,16,1,unearthed");
            Add("generators", $"G{section}B,HV{section},4000,11000,0.8,16,1,unearthed");
            tables["switches"].AddRange(section > 0 ? [$"TIE{section},HV{section - 1},HV{section}"] : []);
        }

        Add("transformers", $"T{zone},B{zone}-0,{node},630,11000,450,6,1,Dd0");
        AddFeeder($"HV{section}", $"T{zone}", "P95", "VCB 630");
    }

    /// <summary>The first board feeds the first of each row, which feeds the rest of its row.</summary>
    private void AddBoard(int zone, int board)
    {
        Add("boards", $"B{zone}-{board},450,{Node(PlaceOf(zone, board))}");
        if (board % Side > 0)
        {
            AddFeeder($"B{zone}-{board / Side * Side}", $"B{zone}-{board}", "P16", "MCCB 63");
        }
        else if (board > 0)
        {
            AddFeeder($"B{zone}-0", $"B{zone}-{board}", "P95", "MCCB 160");
        }
    }

    /// <summary>Each stands near its board. One control cable in ten leaves its zone.</summary>
    private void AddConsumers(int zone, int board)
    {
        string Near() => Node(PlaceOf(zone, (board + random.Next(1, 2 * Side)) % Boards));

        Add("motors", $"M{zone}-{board},{Near()},{random.Next(8, 40) / 10.0},0.88,0.84,7,0.7,0.3");
        Add("loads", $"E{zone}-{board},{Near()},{random.Next(5, 30) / 10.0},0.95,0.6,0.5");
        foreach (var consumer in (string[])[$"M{zone}-{board}", $"E{zone}-{board}"])
        {
            AddFeeder($"B{zone}-{board}", consumer, "P6", "MCCB 16");
            var farZone = random.Next(10) == 0 ? random.Next(zones) : zone;
            Add("cables", $"WC{consumer},C7,,{consumer},B{farZone}-{random.Next(Boards)}");
        }
    }

    private void AddFeeder(string from, string to, string cable, string breaker)
    {
        Add("breakers", $"Q{to},{(isOpen ? "" : breaker)},{from},W{to}");
        Add("cables", $"W{to},{(isOpen ? "" : cable)},power,Q{to},{to}");
    }

    private void AddTrays(int zone, int board)
    {
        var here = PlaceOf(zone, board);
        Add("nodes", $"{Node(here)},{3 * here.X},{2 * here.Y},{3 * here.Deck}");
        (bool IsThere, (int, int, int) Place)[] neighbours =
        [
            (here.X > 0, here with { X = here.X - 1 }),
            (here.Y > 0, here with { Y = here.Y - 1 }),
            (here.Deck > 0 && here.X % 5 == 0 && here.Y % 5 == 0, here with { Deck = here.Deck - 1 }),
        ];
        foreach (var (_, place) in neighbours.Where(neighbour => neighbour.IsThere))
        {
            Add("sections", $"S{tables["sections"].Count},{Node(place)},{Node(here)},{100 * random.Next(3, 7)},100");
        }
    }

    private void AddCabinet(int zone)
    {
        if (zone % 2 > 0)
        {
            return;
        }

        foreach (var (name, lines) in new GeneratedCabinet(zone, devices: 60, wires: 240, prefix: $"U{zone}").Tables)
        {
            tables.TryAdd(name, [lines.First()]);
            tables[name].AddRange(lines.Skip(1));
        }
    }
}

namespace Plantwire.Tests.Cabinets;

/// <summary>
/// A seeded cabinet whose devices are wired in circuits of about eight, with a few wires between circuits and to the terminals.
/// Its parts list is in no useful order. The benchmarks use it too.
/// </summary>
internal sealed class GeneratedCabinet
{
    private const int CircuitSize = 8;

    private static readonly (int Width, int Height, int Depth, int Clearance, string Mounting)[] Shapes =
    [
        (18, 85, 70, 0, "35x7.5"),
        (18, 85, 70, 0, "35x7.5"),
        (45, 97, 97, 0, "35x7.5"),
        (45, 85, 97, 0, "35x7.5"),
        (16, 80, 75, 0, "35x7.5"),
        (54, 85, 70, 0, "35x7.5"),
        (23, 100, 115, 3, "35x7.5"),
        (60, 110, 125, 5, "35x7.5"),
        (80, 105, 150, 10, "plate"),
    ];

    private readonly Random random;
    private readonly string prefix;
    private readonly Dictionary<int, int> terminalsUsed = [];
    private int stripTerminals;

    public GeneratedCabinet(int seed, int devices, int wires, string prefix = "")
    {
        (random, this.prefix) = (new Random(seed), prefix);
        var order = Enumerable.Range(0, devices).ToArray();
        random.Shuffle(order);
        Devices = order.ToDictionary(number => Invariant($"{prefix}D{number}"), _ => Shapes[random.Next(Shapes.Length)]);
        Wires = Enumerable
            .Range(0, wires)
            .ToDictionary(number => Invariant($"{prefix}W{number}"), number => AnyWire(number % devices, devices));
        Width = 100 * (int)Math.Ceiling(4 + (devices / 14.0));
        Height = devices < 60 ? 1600 : 2200;
    }

    public int Width { get; }

    public int Height { get; }

    public int Depth { get; } = 400;

    /// <summary>In millimetres.</summary>
    public Dictionary<string, (int Width, int Height, int Depth, int Clearance, string Mounting)> Devices { get; }

    public Dictionary<string, (string From, string To)> Wires { get; }

    /// <summary>The lines of each table.</summary>
    public Dictionary<string, IEnumerable<string>> Tables =>
        new()
        {
            ["cabinets"] =
            [
                "id,width [mm],height [mm],depth [mm],installation",
                Invariant($"{prefix}U1,{Width},{Height},{Depth},free-standing"),
            ],
            ["equipment"] = Devices
                .Select(row =>
                    string.Join(
                        ',',
                        row.Key,
                        prefix + "U1",
                        row.Value.Width,
                        row.Value.Height,
                        row.Value.Depth,
                        row.Value.Clearance,
                        row.Value.Mounting
                    )
                )
                .Prepend("id,parent,width [mm],height [mm],depth [mm],clearance [mm],mounting"),
            ["terminal strips"] = Enumerable
                .Range(0, (stripTerminals + 19) / 20)
                .Select(strip => Invariant($"{prefix}X{strip},{prefix}U1"))
                .Prepend("id,parent"),
            ["wires"] = Wires
                .Select(row => $"{row.Key},{row.Value.From},{row.Value.To},1,2.7")
                .Prepend("id,from,to,cross section [mm2],outside diameter [mm]"),
        };

    public string WriteTo(string folder)
    {
        Tables.ToList().ForEach(table => File.WriteAllLines(Path.Combine(folder, $"{table.Key}.csv"), table.Value));
        return folder;
    }

    private (string, string) AnyWire(int device, int devices)
    {
        var draw = random.NextDouble();
        if (draw < 0.08)
        {
            var terminal = stripTerminals++;
            return (NextTerminal(device), Invariant($"{prefix}X{terminal / 20}:{(terminal % 20) + 1}"));
        }

        var inCircuit = (device / CircuitSize * CircuitSize) + ((device + random.Next(1, CircuitSize)) % CircuitSize);
        return (NextTerminal(device), NextTerminal(draw < 0.18 ? random.Next(devices) : inCircuit % devices));
    }

    private string NextTerminal(int device) =>
        Invariant($"{prefix}D{device}:{terminalsUsed[device] = terminalsUsed.GetValueOrDefault(device) + 1}");
}

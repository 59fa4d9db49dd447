using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>Turns the <c>from</c>, <c>to</c> and <c>bus</c> columns into a network of points.</summary>
internal sealed class Wiring
{
    public static readonly RelationDefinition[] EndKeys = [PowerKeys.From, PowerKeys.To, TransformerKeys.Tertiary];

    private static readonly HashSet<string> SignalClasses =
    [
        "control",
        "cont",
        "ctrl",
        "signal",
        "data",
        "instrument",
        "instrumentation",
        "comm",
        "comms",
        "communication",
        "communications",
        "network",
        "automation",
        "alarm",
        "telecom",
        "fibre",
        "fiber",
    ];

    private readonly StudyLog log;
    private readonly Plant plant;
    private readonly DisjointSets points = new();
    private readonly OrderedDictionary<PlantObject, int[]> linkEnds = [];
    private readonly OrderedDictionary<PlantObject, int> devicePoints = [];
    private readonly Dictionary<(PlantObject Device, string Terminal), int> passivePoints = [];

    private Wiring(StudyLog log)
    {
        this.log = log;
        plant = log.Plant;
        foreach (var device in plant.Devices())
        {
            if (device.IsLink() && CarriesPower(device))
            {
                linkEnds[device] = HasTertiary(device)
                    ? [points.Add(), points.Add(), points.Add()]
                    : [points.Add(), points.Add()];
            }
            else if (device.IsBusbar() || device.IsSource() || device.IsConsumer())
            {
                devicePoints[device] = points.Add();
            }
        }
    }

    public static PowerNetwork Build(StudyLog log) => new Wiring(log).Build();

    private PowerNetwork Build()
    {
        var ofLinks = linkEnds.SelectMany(link => link.Value.Select((point, end) => ConnectionOf(link.Key, EndKeys[end], point)));
        var ofDevices = devicePoints.Select(device => ConnectionOf(device.Key, PowerKeys.Bus, device.Value));
        List<Connection> connections = [.. ofLinks.Concat(ofDevices).OfType<Connection>()];
        var ends = new LinkEnds(plant, connections);
        var targets = connections.ToDictionary(connection => connection, connection => TargetPoint(connection, ends));
        foreach (var connection in connections.Where(connection => connection.Key != PowerKeys.Bus))
        {
            points.Join(connection.Point, targets[connection]);
        }

        var feeders = new Feeders(Snapshot(), log);
        foreach (var connection in connections.Where(connection => connection.Key == PowerKeys.Bus))
        {
            if (!feeders.AlreadyFeed(connection, feeders.PointOf(connection.Point), feeders.PointOf(targets[connection])))
            {
                points.Join(connection.Point, targets[connection]);
            }
        }

        var (count, links, attachments, _) = Snapshot();
        return new PowerNetwork(count, links, attachments);
    }

    private WiringSnapshot Snapshot()
    {
        var (pointOf, count) = points.Number();
        return new WiringSnapshot(
            count,
            [.. linkEnds.Select(link => new Link(link.Key, Array.ConvertAll(link.Value, point => pointOf[point])))],
            [.. devicePoints.Select(device => new Attachment(device.Key, pointOf[device.Value]))],
            pointOf
        );
    }

    private bool CarriesPower(PlantObject link)
    {
        if (plant.Get(link, CableKeys.CarriesPower) is { } flag)
        {
            return flag.IsSet;
        }

        var isSignal = plant.Get(link, CableKeys.Class) is { } name && SignalClasses.Contains(Words.Fold(name.Content));
        if (isSignal && plant.Lookup(link, PowerKeys.To) is not null)
        {
            log.Assume(link, CableKeys.CarriesPower, new Fallback(0, "no, as its class is one for signals"));
        }

        return !isSignal;
    }

    private bool HasTertiary(PlantObject link) =>
        plant.Lookup(link, TransformerKeys.Tertiary) is not null
        || plant.Lookup(link, TransformerKeys.TertiaryVoltage) is not null;

    private Connection? ConnectionOf(PlantObject device, RelationDefinition key, int point) =>
        plant.NamesIn(device, key) is [var name] && plant.Resolve(device, key, name) is var (target, terminal)
            ? new Connection(device, key, point, target, terminal)
            : null;

    private int TargetPoint(Connection connection, LinkEnds ends)
    {
        if (devicePoints.TryGetValue(connection.Target, out var point))
        {
            return point;
        }

        if (linkEnds.TryGetValue(connection.Target, out var link))
        {
            return link[ends.Choose(connection, link.Length)];
        }

        // Any other device is a junction: each of its terminals is a point, and nothing passes between them.
        var key = (connection.Target, connection.Terminal?.ToUpperInvariant() ?? "");
        if (!passivePoints.TryGetValue(key, out point))
        {
            passivePoints[key] = point = points.Add();
        }

        return point;
    }
}

/// <summary>One filled <c>from</c>, <c>to</c>, <c>tertiary</c> or <c>bus</c> cell.</summary>
internal sealed record Connection(PlantObject Device, RelationDefinition Key, int Point, PlantObject Target, string? Terminal)
{
    /// <summary>True if, going from supply to load, the device comes before the target.</summary>
    public bool FeedsTarget => Key == PowerKeys.Bus ? Device.IsSource() : Key != PowerKeys.From;
}

/// <summary>The wiring so far, with its points numbered from zero.</summary>
internal sealed record WiringSnapshot(int PointCount, List<Link> Links, List<Attachment> Attachments, int[] PointOf);

using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>A cable, transformer or switch, with the points at its ends: from, to and, if it has one, tertiary.</summary>
internal sealed class Link(PlantObject device, int[] points)
{
    public PlantObject Device => device;

    public int[] Points => points;

    public bool IsTransformer => device.Kind == Kinds.Transformer;

    public bool Conducts(StudyLog log, string condition) =>
        log.Plant.Get(device, PowerKeys.Earths)?.IsSet != true
        && log.IsSet(device, PowerKeys.Closed, condition)
        && log.IsSet(device, PowerKeys.Running, condition);
}

/// <summary>A bus, source or consumer, and the point that it is connected to.</summary>
internal sealed record Attachment(PlantObject Device, int Point);

/// <summary>
/// A place that gets a row in the results: a bus or board or, where a point has none, the device at that point.
/// </summary>
internal sealed record Station(string Id, PlantObject Device, int Point);

/// <summary>How the plant is wired, whatever its switches do. A point is a set of terminals with nothing between them.</summary>
internal sealed class PowerNetwork
{
    public PowerNetwork(int pointCount, List<Link> links, List<Attachment> attachments)
    {
        PointCount = pointCount;
        Attachments = attachments;
        AllLinks = links;
        Links = WithoutDeadEnds(links);
        Stations = FindStations();
    }

    public int PointCount { get; }

    /// <summary>Those that can carry power.</summary>
    public IReadOnlyList<Link> Links { get; }

    public IReadOnlyList<Link> AllLinks { get; }

    public IReadOnlyList<Attachment> Attachments { get; }

    public IReadOnlyList<Station> Stations { get; }

    public static ILookup<int, Link> LinksByPoint(IEnumerable<Link> links) =>
        links
            .SelectMany(link => link.Points.Distinct(), (link, point) => (link, point))
            .ToLookup(end => end.point, end => end.link);

    /// <summary>The points that the given links hold together.</summary>
    public DisjointSets JoinedBy(IEnumerable<Link> links)
    {
        var sets = new DisjointSets(PointCount);
        foreach (var link in links)
        {
            sets.JoinAll(link.Points);
        }

        return sets;
    }

    /// <summary>A spare breaker, or a cable to a sensor, carries no power and so needs no electrical data.</summary>
    private List<Link> WithoutDeadEnds(List<Link> links)
    {
        var linksAt = LinksByPoint(links);
        var uses = new int[PointCount];
        foreach (var point in links.SelectMany(link => link.Points).Concat(Attachments.Select(attachment => attachment.Point)))
        {
            uses[point]++;
        }

        var dead = new HashSet<Link>();
        var pending = new Stack<Link>(links);
        while (pending.TryPop(out var link))
        {
            if (link.Points.Count(point => uses[point] > 1) > 1 || !dead.Add(link))
            {
                continue;
            }

            foreach (var next in link.Points.Where(point => --uses[point] == 1).SelectMany(point => linksAt[point]))
            {
                pending.Push(next);
            }
        }

        return links.FindAll(link => !dead.Contains(link));
    }

    private List<Station> FindStations()
    {
        var busPoints = Attachments.Where(at => at.Device.IsBusbar()).Select(at => at.Point).ToHashSet();
        var devices = Attachments.Where(at => at.Device.IsBusbar() || !busPoints.Contains(at.Point));
        var named = Attachments.Select(at => at.Point).ToHashSet();
        var windings =
            from link in Links
            where link.IsTransformer
            from end in link.Points.Index()
            where !named.Contains(end.Item)
            select new Station($"{link.Device.Id}:{Wiring.EndKeys[end.Index].Name}", link.Device, end.Item);
        return
        [
            .. devices.OrderBy(at => !at.Device.IsBusbar()).Select(at => new Station(at.Device.Id, at.Device, at.Point)),
            .. windings,
        ];
    }
}

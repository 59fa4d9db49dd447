using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>A part of the network that hangs together under one operating condition.</summary>
internal sealed class Island(string condition)
{
    public string Condition => condition;

    public List<int> Points { get; } = [];

    /// <summary>Its cables, transformers and closed switches.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>The grids and generators that are running.</summary>
    public List<Attachment> Sources { get; } = [];

    /// <summary>The consumers that are running.</summary>
    public List<Attachment> Consumers { get; } = [];

    public bool IsLive => Sources.Count > 0;

    public static List<Island> Find(PowerNetwork network, StudyLog log, string condition)
    {
        var conducting = network.Links.Where(link => link.Conducts(log, condition)).ToList();
        var (islandOf, count) = network.JoinedBy(conducting).Number();
        var islands = Enumerable.Range(0, count).Select(_ => new Island(condition)).ToList();
        for (var point = 0; point < islandOf.Length; point++)
        {
            islands[islandOf[point]].Points.Add(point);
        }

        foreach (var link in conducting)
        {
            islands[islandOf[link.Points[0]]].Links.Add(link);
        }

        foreach (
            var at in network.Attachments.Where(at => !at.Device.IsBusbar() && log.IsSet(at.Device, PowerKeys.Running, condition))
        )
        {
            var island = islands[islandOf[at.Point]];
            (at.Device.IsSource() ? island.Sources : island.Consumers).Add(at);
        }

        return islands;
    }
}

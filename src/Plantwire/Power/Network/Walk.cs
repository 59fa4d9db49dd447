namespace Plantwire.Power;

/// <summary>One step of a walk: through a link, from one of its ends to another.</summary>
internal readonly record struct Walk(Link Link, int FromEnd, int ToEnd)
{
    public int From => Link.Points[FromEnd];

    public int To => Link.Points[ToEnd];

    /// <summary>Breadth first, reaching each point once.</summary>
    public static IEnumerable<Walk> Outward(IEnumerable<int> starts, IEnumerable<Link> links)
    {
        var linksAt = PowerNetwork.LinksByPoint(links);
        var reached = starts.ToHashSet();
        var pending = new Queue<int>(reached);
        while (pending.TryDequeue(out var point))
        {
            foreach (var link in linksAt[point])
            {
                for (var end = 0; end < link.Points.Length; end++)
                {
                    if (reached.Add(link.Points[end]))
                    {
                        pending.Enqueue(link.Points[end]);
                        yield return new Walk(link, Array.IndexOf(link.Points, point), end);
                    }
                }
            }
        }
    }
}

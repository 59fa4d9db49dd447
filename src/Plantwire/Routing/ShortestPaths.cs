namespace Plantwire.Routing;

/// <summary>A way through the graph: its vertices, and the sum of their costs.</summary>
internal sealed record Trail(long Cost, int[] Vertices)
{
    /// <summary>This trail, then one that starts at its last vertex.</summary>
    public Trail Then(Trail next, CablewayGraph graph) =>
        new(Cost + next.Cost - graph.Cost(next.Vertices[0]), [.. Vertices, .. next.Vertices.AsSpan(1)]);
}

/// <summary>
/// Shortest trails for many cables at once. Legs that start at the same vertex share one run of Dijkstra's search.
/// </summary>
internal sealed class ShortestPaths
{
    private readonly CablewayGraph graph;
    private readonly bool[] closed;
    private readonly Dictionary<int, Dictionary<int, Trail>> legs;

    /// <param name="graph">The cableways.</param>
    /// <param name="closed">The vertices that may not be used.</param>
    /// <param name="journeys">For each cable its stops in order, each stop being the vertices that stand for it.</param>
    public ShortestPaths(CablewayGraph graph, bool[] closed, IEnumerable<List<int[]>> journeys)
    {
        this.graph = graph;
        this.closed = closed;
        var wanted =
            from stops in journeys
            from leg in stops.Zip(stops.Skip(1))
            from start in leg.First
            from end in leg.Second
            group end by start;
        legs = wanted.ToList().AsParallel().Select(ends => (ends.Key, Search(ends.Key, [.. ends]))).ToDictionary();
    }

    /// <summary>The shortest trail through the stops, or else the index of the first stop that cannot be reached.</summary>
    public (Trail? Trail, int FailedStop) Through(List<int[]> stops)
    {
        var best = stops[0].Select(vertex => new Trail(graph.Cost(vertex), [vertex])).ToList();
        for (var stop = 1; stop < stops.Count; stop++)
        {
            var sofar = best;
            best =
            [
                .. stops[stop]
                    .Select(end => sofar.Select(trail => Extend(trail, end)).MinBy(trail => trail?.Cost))
                    .OfType<Trail>(),
            ];
            if (best.Count == 0)
            {
                return (null, stop);
            }
        }

        return (best.MinBy(trail => trail.Cost), 0);
    }

    private Trail? Extend(Trail trail, int end) =>
        legs[trail.Vertices[^1]].TryGetValue(end, out var leg) ? trail.Then(leg, graph) : null;

    private Dictionary<int, Trail> Search(int start, HashSet<int> ends)
    {
        var trails = new Dictionary<int, Trail>();
        var cameFrom = new Dictionary<int, int> { [start] = start };
        var frontier = new PriorityQueue<int, (long Cost, int Vertex)>();
        frontier.Enqueue(start, (graph.Cost(start), start));
        while (!closed[start] && trails.Count < ends.Count && frontier.TryDequeue(out var vertex, out var reached))
        {
            if (ends.Contains(vertex))
            {
                trails[vertex] = new Trail(reached.Cost, Retrace(cameFrom, vertex));
            }

            // The cost lies on the vertex and not on the edge, so the first way to reach a vertex is the best.
            foreach (var next in graph.Successors(vertex))
            {
                if (!closed[next] && cameFrom.TryAdd(next, vertex))
                {
                    frontier.Enqueue(next, (reached.Cost + graph.Cost(next), next));
                }
            }
        }

        return trails;
    }

    private static int[] Retrace(Dictionary<int, int> cameFrom, int end)
    {
        var vertices = new Stack<int>([end]);
        while (cameFrom[vertices.Peek()] is var before && before != vertices.Peek())
        {
            vertices.Push(before);
        }

        return [.. vertices];
    }
}

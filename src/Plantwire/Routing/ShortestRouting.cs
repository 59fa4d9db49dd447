using Plantwire.Model;

namespace Plantwire.Routing;

/// <summary>Gives each cable its shortest route through its <c>via</c> stops, whatever room there is.</summary>
internal sealed class ShortestRouting
{
    private readonly StudyLog log;
    private readonly Plant plant;
    private readonly Dictionary<PlantObject, double?> lengths;
    private readonly CablewayGraph graph;

    private ShortestRouting(StudyLog log)
    {
        this.log = log;
        plant = log.Plant;
        lengths = plant.OfKind(Kinds.Section).ToDictionary(section => section, new SectionGeometry(log).Length);
        graph = new CablewayGraph(plant, lengths);
    }

    public static RouteResult Run(StudyLog log)
    {
        if (log.Plant.OfKind(Kinds.Section).Any())
        {
            return new ShortestRouting(log).Run();
        }

        log.NoData("cable routing", "a sections table, and cables with 'start' and 'end'");
        return new RouteResult(StudyStatus.NoData, log);
    }

    private RouteResult Run()
    {
        var ends = new CableEnds(plant);
        var requests = plant.OfKind(Kinds.Cable).Select(cable => RequestFor(cable, ends)).OfType<Request>().ToList();
        var found = requests
            .GroupBy(request => request.Class, Words.Comparer)
            .SelectMany(RouteClass)
            .ToDictionary(route => route.Cable);
        var routes = plant.OfKind(Kinds.Cable).Select(cable => found.GetValueOrDefault(cable) ?? new CableRoute(cable)).ToList();
        new RouteChecks(log, found).Run();
        var sections = FillCheck.Run(log, routes, lengths);
        var failed = routes.Count(route => route.RouteMetres is null && plant.Get(route.Cable, CableKeys.Length) is null);
        return new RouteResult(failed == 0 && !HasGaps(sections, found.Values) ? StudyStatus.Complete : StudyStatus.Partial, log)
        {
            Cables = routes,
            Sections = sections,
        };
    }

    /// <summary>A section that cannot be used may force detours, and a missing size hides overfill.</summary>
    private bool HasGaps(List<SectionFill> sections, IEnumerable<CableRoute> routes) =>
        sections.Exists(section => section.Metres is null || section is { CableCount: > 0, Area: null })
        || routes.Any(route => route.Passes.Count > 0 && plant.Get(route.Cable, CableKeys.OutsideDiameter) is null);

    private Request? RequestFor(PlantObject cable, CableEnds ends)
    {
        var (start, end) = (ends.Start(cable), ends.End(cable));
        if (start is null || end is null)
        {
            var (column, device) = start is null ? ("start", "from") : ("end", "to");
            var message =
                $"it is not routed, and is in no section's fill: '{column}' is empty, and its '{device}' device has no 'node'.";
            log.Warn(Codes.NotRouted, cable, message);
            return null;
        }

        List<string> names = [start, .. plant.TargetIds(cable, CableKeys.Via), end];
        if (names.Find(name => graph.VerticesOf(name).Length == 0) is { } unusable)
        {
            log.Error(Codes.NoRoute, cable, $"it has no route, as {Words.Quote(unusable)} is no usable node or section.");
            return null;
        }

        return new Request(cable, plant.Get(cable, CableKeys.Class)?.Content, names, names.ConvertAll(graph.VerticesOf));
    }

    private IEnumerable<CableRoute> RouteClass(IGrouping<string?, Request> requests)
    {
        var closed = graph.ClosedTo(requests.Key);
        var paths = new ShortestPaths(graph, closed, requests.Select(request => request.Stops));
        var failures = new List<(Request Request, int Stop)>();
        foreach (var request in requests)
        {
            var (trail, failedStop) = paths.Through(request.Stops);
            if (trail is null)
            {
                failures.Add((request, failedStop));
            }
            else
            {
                yield return RouteOf(request.Cable, trail);
            }
        }

        ReportFailures(failures);
    }

    private void ReportFailures(List<(Request Request, int Stop)> failures)
    {
        var anyClass = new ShortestPaths(graph, graph.ClosedTo(null), failures.Select(failure => failure.Request.Stops));
        foreach (var (request, stop) in failures)
        {
            var cause = anyClass.Through(request.Stops).Trail is null
                ? "the cableways between them are not joined"
                : $"every way passes a section whose 'classes' leave out '{request.Class}'";
            log.Error(
                Codes.NoRoute,
                request.Cable,
                $"there is no route from {request.Names[stop - 1]} to {request.Names[stop]}: {cause}."
            );
        }
    }

    private CableRoute RouteOf(PlantObject cable, Trail trail)
    {
        var sections = trail.Vertices.Select(graph.SectionAt).OfType<PlantObject>().ToList();
        var metres = sections.Sum(section => lengths[section]);
        var none = new Fallback(0, "0 m");
        return new CableRoute(cable)
        {
            Passes = sections,
            RouteMetres = metres,
            CutMetres =
                metres + log.GetOr(cable, CableKeys.StartAllowance, none) + log.GetOr(cable, CableKeys.EndAllowance, none),
            Runs = (int)log.GetOr(cable, CableKeys.Parallel, new Fallback(1, "1")),
        };
    }

    private sealed record Request(PlantObject Cable, string? Class, List<string> Names, List<int[]> Stops);
}

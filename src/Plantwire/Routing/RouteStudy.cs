using Plantwire.Model;

namespace Plantwire.Routing;

/// <summary>Reads the cableways and the cables, routes them, and checks the result.</summary>
internal sealed class RouteStudy
{
    private readonly StudyLog log;
    private readonly Plant plant;
    private readonly Cableways ways;
    private readonly Requests reader;
    private readonly List<Request> requests;
    private readonly CablewayGraph graph;
    private readonly Occupancy occupancy;
    private readonly Sweeps sweeps;

    private RouteStudy(StudyLog log)
    {
        (this.log, plant, ways) = (log, log.Plant, new Cableways(log));
        reader = new Requests(ways);
        requests = reader.Read();
        graph = new CablewayGraph(
            ways,
            requests
                .SelectMany(request => request.Names)
                .Concat(plant.OfKind(Kinds.NamedRoute).SelectMany(route => plant.TargetIds(route, RouteKeys.Sections)))
        );
        occupancy = new Occupancy(ways.Lanes);
        sweeps = new Sweeps(ways, graph, occupancy);
    }

    /// <summary>The share of its usual steps that the search may take.</summary>
    private double Effort { get; init; }

    /// <summary>A result for the same cableways, whose routes are taken over if no cable has changed since.</summary>
    private RouteResult? Earlier { get; init; }

    /// <summary>
    /// The shortest routes are each cable's alone, whatever the others do. The previous ones are by the cables' ids.
    /// </summary>
    public static RouteResult Run(
        StudyLog log,
        bool isShortest = false,
        IReadOnlyDictionary<string, IReadOnlyList<string>>? previous = null,
        double effort = 1,
        RouteResult? earlier = null
    )
    {
        if (log.Plant.OfKind(Kinds.Section).Any() || log.Plant.Mentions(RouteKeys.FreeRun))
        {
            return new RouteStudy(log) { Effort = effort, Earlier = earlier }.Run(
                isShortest,
                previous ?? new Dictionary<string, IReadOnlyList<string>>()
            );
        }

        log.NoData("cable routing", "a sections table, and cables with 'start' and 'end'");
        return new RouteResult(StudyStatus.NoData, log);
    }

    private RouteResult Run(bool isShortest, IReadOnlyDictionary<string, IReadOnlyList<string>> previous)
    {
        var given = new GivenRoutes(ways, graph, previous);
        requests.RemoveAll(request => !FindStops(request) || !given.Fix(request));
        RouteEachAlone();
        var partners = new Partners(ways);
        partners.Link(requests);
        var (leastOverfill, leastMetres) = isShortest
            ? (
                null,
                requests.Sum(request => request.Fixed is null ? request.ShortestMetres : sweeps.Search.MetresOf(request.Lanes!))
            )
            : TakeOver() ?? RouteTogether();

        var found = requests.ToDictionary(request => request.Cable, RouteOf);
        List<CableRoute> routes =
        [
            .. plant.OfKind(Kinds.Cable).Select(cable => found.GetValueOrDefault(cable) ?? FreeRun(cable)),
        ];
        new RouteChecks(ways, partners, isShortest).Run(routes);
        new NetworkChecks(ways, graph).Run();
        PartUse.Report(ways, routes);
        var sections = new FillCheck(ways, occupancy).Run(routes);
        var failed = routes.Count(route => route.RouteMetres is null && plant.Get(route.Cable, CableKeys.Length) is null);
        var bottlenecks = Bottlenecks.Of(log, sections, routes);
        var penetrations = new Penetrations(log).Run(sections);
        return new RouteResult(failed == 0 && !HasGaps(sections, found.Values) ? StudyStatus.Complete : StudyStatus.Partial, log)
        {
            Cables = routes,
            Sections = sections,
            Bottlenecks = bottlenecks,
            LeastOverfill = leastOverfill,
            LeastMetres = leastMetres + reader.FreeRuns.Values.Sum(metres => metres ?? 0),
            Ways = ways,
            Penetrations = penetrations,
            Work = sweeps.Work,
            Neighbours = Grouping.Of(ways, occupancy, requests),
        };
    }

    /// <summary>A section that cannot be used may force detours, and a missing size hides overfill.</summary>
    private bool HasGaps(List<SectionFill> sections, IEnumerable<CableRoute> routes) =>
        sections.Exists(section => section.Metres is null || FillCheck.LacksSize(plant, section))
        || routes.Any(route => route.Passes.Count > 0 && plant.Get(route.Cable, CableKeys.OutsideDiameter) is null);

    /// <summary>
    /// False, with an error, if one of them is unknown. A named route is followed in the direction that is shorter.
    /// </summary>
    private bool FindStops(Request request)
    {
        var trunk =
            request.Names.Count > 0 && plant.Target(request.Cable, RouteKeys.NamedRoute) is { } named
                ? plant.TargetIds(named, RouteKeys.Sections).ToList()
                : [];
        if (request.Names.Concat(trunk).FirstOrDefault(name => graph.VerticesOf(name).Length == 0) is { } unusable)
        {
            log.Error(Codes.NoRoute, request.Cable, $"it has no route, as {Words.Quote(unusable)} is no usable node or section.");
            return false;
        }

        var own = request.Names;
        void Follow(IEnumerable<string> sections)
        {
            request.Names = trunk.Count == 0 ? own : [.. own[..^1], .. sections, own[^1]];
            request.Stops = [.. request.Names.Select(graph.VerticesOf)];
        }

        double Metres(IEnumerable<string> sections)
        {
            Follow(sections);
            return sweeps.Search.Better(request, new Aim(1)) is { } lanes
                ? sweeps.Search.MetresOf(lanes)
                : double.PositiveInfinity;
        }

        Follow(trunk.Count > 1 && Metres(Enumerable.Reverse(trunk)) < Metres(trunk) - 1e-9 ? Enumerable.Reverse(trunk) : trunk);
        return true;
    }

    private void RouteEachAlone()
    {
        var shortest = sweeps.Each(requests, (search, request) => search.Shortest(request));
        var unroutable = new Unroutable(ways, graph, sweeps.Search);
        foreach (var (request, lanes) in requests.Zip(shortest))
        {
            request.ShortestLanes = lanes ?? [];
            var kept = request.Fixed?.Sum(section => graph.Metres[section]);
            request.ShortestMetres = lanes is null
                ? kept ?? 0
                : Math.Min(sweeps.Search.MetresOf(lanes), kept ?? double.PositiveInfinity);
            var limit = plant.Get(request.Cable, RouteKeys.DetourLimit) ?? plant.Get(plant.Settings, RouteKeys.DetourLimit);
            request.MostMetres =
                request.ShortestMetres + (limit?.OnBase(request.ShortestMetres) ?? double.PositiveInfinity) + 1e-6;
            request.Fixed = request.IsKept && kept > request.MostMetres ? null : request.Fixed;
            sweeps.Move(request, request.Fixed is null ? lanes : sweeps.Search.Better(request, new Aim(1)));
            if (request.Lanes is null)
            {
                unroutable.Report(request);
            }
        }

        requests.RemoveAll(request => request.Lanes is null);
    }

    /// <summary>The search is deterministic, so it would only find the same routes again. Null if it has to run.</summary>
    private (double? Overfill, double Metres)? TakeOver()
    {
        var known = Earlier?.Cables.Select(route => route.Request).OfType<Request>().ToDictionary(request => request.Cable.Id);
        if (
            Earlier?.LeastOverfill is null
            || known?.Count != requests.Count
            || !requests.TrueForAll(request => known.GetValueOrDefault(request.Cable.Id)?.IsSameAs(request) == true)
        )
        {
            return null;
        }

        requests.ForEach(request => sweeps.Move(request, known[request.Cable.Id].Lanes));
        return (Earlier.LeastOverfill, Earlier.LeastMetres - reader.FreeRuns.Values.Sum(metres => metres ?? 0));
    }

    private (double? Overfill, double Metres) RouteTogether()
    {
        var shortest = requests.Sum(request =>
            request.Fixed is null ? request.ShortestMetres : sweeps.Search.MetresOf(request.Lanes!)
        );
        new Separation(sweeps, requests).Run();
        if (occupancy.Overfill == 0)
        {
            return (0, shortest);
        }

        var (overfill, metres) = new Router(ways, graph, occupancy, sweeps, requests) { Effort = Effort }.Run();
        return (overfill, Math.Max(shortest, metres));
    }

    private CableRoute RouteOf(Request request)
    {
        List<Section> passes = [.. request.Lanes!.Select(ways.SectionOf)];
        var pieces = Piece.Of(log, request.Cable, passes, request.FreeMetres);
        return new CableRoute(request.Cable)
        {
            Request = request,
            Passes = passes.ConvertAll(section => section.Item),
            RouteMetres = passes.Sum(section => section.Metres),
            ShortestMetres = request.ShortestMetres,
            CutMetres = pieces.Sum(piece => piece.CutMetres),
            Runs = request.Bulk.Count,
            Pieces = pieces,
        };
    }

    private CableRoute FreeRun(PlantObject cable)
    {
        var (metres, runs) = (reader.FreeRuns.GetValueOrDefault(cable), (int)(plant.Get(cable, CableKeys.Parallel)?.Si ?? 1));
        var pieces = metres is { } known ? Piece.Of(log, cable, [], (known, 0)) : [];
        return new CableRoute(cable)
        {
            RouteMetres = metres,
            ShortestMetres = metres,
            CutMetres = metres is null ? null : pieces.Sum(piece => piece.CutMetres),
            Runs = runs,
            Pieces = pieces,
        };
    }
}

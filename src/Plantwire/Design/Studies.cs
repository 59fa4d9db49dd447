using Plantwire.Cabinets;
using Plantwire.Model;
using Plantwire.Piping;
using Plantwire.Power;
using Plantwire.Protection;
using Plantwire.Routing;
using Plantwire.Signals;
using Plantwire.Space;

namespace Plantwire.Design;

/// <summary>
/// The entry point for every calculation. Faults in a plant's data never throw: each result has a status, and findings that
/// include those of <see cref="Check"/>.
/// </summary>
public static class Studies
{
    /// <summary>
    /// The checks that need no calculation: unreadable cells, unlikely values, broken relations, piping that does not fit.
    /// </summary>
    public static IReadOnlyList<Finding> Check(Plant plant) => [.. PlantChecks.Run(plant), .. PipingChecks.Run(plant)];

    /// <summary>Connected and demand load, under one operating condition or, with null, under all.</summary>
    /// <exception cref="ArgumentException">The plant has no such condition.</exception>
    public static LoadResult Loads(Plant plant, string? condition = null) =>
        LoadAnalysis.Run(Log(plant, Check(plant)), plant.SelectConditions(condition));

    /// <summary>Load flow and voltage drop, with routed lengths for the cables that have no length.</summary>
    /// <exception cref="ArgumentException">The plant has no such condition.</exception>
    public static FlowResult Flow(Plant plant, string? condition = null)
    {
        var routes = RouteStudy.Run(new StudyLog(plant));
        return LoadFlow.Run(LogAfter(routes, plant, Check(plant)), plant.SelectConditions(condition), routes.CutLengths);
    }

    /// <summary>Short-circuit currents, with routed lengths for the cables that have no length.</summary>
    /// <exception cref="ArgumentException">The plant has no such condition, or the options do not go together.</exception>
    public static FaultResult Faults(Plant plant, string? condition = null, FaultOptions? options = null)
    {
        if (options?.Refusal is { } cause)
        {
            throw new ArgumentException(cause, nameof(options));
        }

        var routes = RouteStudy.Run(new StudyLog(plant));
        return FaultStudy.Run(
            LogAfter(routes, plant, Check(plant)),
            plant.SelectConditions(condition),
            routes.CutLengths,
            options ?? new()
        );
    }

    /// <summary>The voltages while one motor starts or, with null, while each does in turn.</summary>
    /// <exception cref="ArgumentException">The plant has no such condition or motor.</exception>
    public static StartResult Starts(Plant plant, string? condition = null, string? motor = null)
    {
        List<PlantObject> motors =
            motor is null ? [.. plant.OfKind(Kinds.Motor)]
            : plant.Identify([Family.Device], Words.Tidy(motor)) is { } named && named.Kind == Kinds.Motor ? [named]
            : throw new ArgumentException($"The plant has no motor '{motor}'.", nameof(motor));
        var routes = RouteStudy.Run(new StudyLog(plant));
        return StartStudy.Run(
            LogAfter(routes, plant, Check(plant)),
            plant.SelectConditions(condition),
            routes.CutLengths,
            motors
        );
    }

    /// <summary>
    /// Duty, cable protection, disconnection, selectivity and arc flash, under one condition or, with null, all.
    /// </summary>
    /// <exception cref="ArgumentException">The plant has no such condition.</exception>
    public static ProtectionResult Protection(Plant plant, string? condition = null)
    {
        var routes = RouteStudy.Run(new StudyLog(plant));
        var flow = LoadFlow.Run(
            new StudyLog(plant) { Neighbours = routes.Neighbours },
            plant.SelectConditions(condition),
            routes.CutLengths
        );
        return ProtectionStudy.Run(LogAfter(routes, plant, Check(plant)), flow, routes.CutLengths);
    }

    /// <summary>
    /// Chooses every cable, protective device and setting that the plant leaves open, and changes nothing else.
    /// </summary>
    public static SizingResult Size(Plant plant) => Sizer.Run(Log(plant, Check(plant)));

    /// <summary>Each cable's shortest route, whatever room there is, and the fill that results.</summary>
    public static RouteResult ShortestRoutes(Plant plant) => RouteStudy.Run(Log(plant, Check(plant)), isShortest: true);

    /// <summary>All cables together, with the least overfill first and the least length second.</summary>
    /// <param name="plant">The plant.</param>
    /// <param name="previous">
    /// By a cable's id, the ids of its sections in an earlier result. Each such route that still holds is kept.
    /// </param>
    public static RouteResult Routes(Plant plant, IReadOnlyDictionary<string, IReadOnlyList<string>>? previous = null) =>
        RouteStudy.Run(Log(plant, Check(plant)), previous: previous);

    /// <summary>Cableways and equipment against pipes, ducts, structure and each other.</summary>
    /// <param name="plant">The plant.</param>
    /// <param name="against">Another model, whose objects are checked against the plant's and not against each other.</param>
    public static ClashResult Clashes(Plant plant, Plant? against = null) =>
        ClashStudy.Run(Log(plant, Check(plant)), ChosenTrays(plant), against);

    /// <summary>Lays out and wires each cabinet, checks it, and works out its heat.</summary>
    /// <param name="plant">The plant.</param>
    /// <param name="placement">Criteria in place of the cabinets' own, such as <c>wires 2</c> or <c>list</c>.</param>
    public static LayoutResult Layout(Plant plant, IReadOnlyList<string>? placement = null) =>
        LayoutStudy.Run(Log(plant, Check(plant)), placement);

    /// <summary>Follows one signal or, with null, all, from sender to receiver.</summary>
    /// <exception cref="ArgumentException">The plant has no such signal.</exception>
    public static SignalResult Signals(Plant plant, string? id = null)
    {
        var signals = plant.OfKind(ModelKinds.Signal).Where(signal => id is null || Words.Same(signal.Id, id)).ToList();
        return id is null || signals.Count > 0
            ? SignalTracing.Run(Log(plant, Check(plant)), signals)
            : throw new ArgumentException($"The plant has no signal '{id}'.", nameof(id));
    }

    /// <summary>
    /// Everything that the data allows, after sizing whatever is open. A study that cannot run says why, and the others still
    /// run.
    /// </summary>
    public static PlantDesign All(Plant plant) => All(plant, _ => { });

    /// <param name="plant">To study.</param>
    /// <param name="begin">Is told of each study before it runs. It may throw, to stop them.</param>
    internal static PlantDesign All(Plant plant, Action<string> begin) => new DesignRun(plant, begin).Run();

    /// <summary>For the plant as <see cref="All(Plant)"/> completes it, so that the cards agree with the report.</summary>
    internal static InstallResult Installation(Plant plant, IReadOnlyDictionary<string, IReadOnlyList<string>>? previous)
    {
        var sizing = OpenItems.AreIn(plant) ? Sizer.Run(new StudyLog(plant)) : null;
        var log = Log(
            sizing?.Plant ?? plant,
            sizing?.Findings.Where(finding => finding.Code is Codes.Sized or Codes.NoSize) ?? []
        );
        return InstallResult.Of(log, Routes(log.Plant, previous));
    }

    internal static IEnumerable<Finding> BearingOnLengths(RouteResult routes) =>
        routes.Findings.Where(finding =>
            finding.Code
                is Codes.ShortLength
                    or Codes.CountedInFull
                    or Codes.NoRoute
                    or Codes.PassesTwice
                    or Codes.MissingData
                    or Codes.UnusualValue
        );

    internal static Scene SceneOf(Plant plant) =>
        Scene.Of(
            Log(plant, Check(plant)),
            RouteStudy.Run(new StudyLog(plant)),
            CabinetBodies.Of(plant, LayoutStudy.HasData(plant) ? Layout(plant) : null)
        );

    /// <summary>Routing takes time, and changes a shape only where it chooses a tray.</summary>
    internal static RouteResult? ChosenTrays(Plant plant) =>
        plant.Mentions(RouteKeys.TrayFamily)
        || plant.OfKind(Kinds.Section).Any(section => plant.Lookup(section, SizingKeys.Family) is not null)
            ? RouteStudy.Run(new StudyLog(plant))
            : null;

    internal static StudyLog Log(Plant plant, IEnumerable<Finding> findings)
    {
        var log = new StudyLog(plant);
        foreach (var finding in findings)
        {
            log.Add(finding);
        }

        return log;
    }

    /// <summary>Of routing's findings and defaults, a power study carries those that bear on a length.</summary>
    internal static StudyLog LogAfter(RouteResult routes, Plant plant, IEnumerable<Finding> checks)
    {
        var log = Log(plant, checks.Concat(BearingOnLengths(routes)));
        log.Neighbours = routes.Neighbours;
        foreach (
            var route in routes.Cables.Where(route =>
                route.CutMetres is not null && plant.Get(route.Cable, CableKeys.Length) is null
            )
        )
        {
            log.Assume(route.Cable, CableKeys.Length, new Fallback(0, "that of its route, with any allowances"));
        }

        return log;
    }
}

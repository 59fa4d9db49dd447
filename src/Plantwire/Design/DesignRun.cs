using Plantwire.Cabinets;
using Plantwire.Model;
using Plantwire.Power;
using Plantwire.Protection;
using Plantwire.Routing;
using Plantwire.Space;

namespace Plantwire.Design;

/// <summary>The whole pipeline for one plant. Studies that do not need each other's results run side by side.</summary>
internal sealed class DesignRun
{
    private readonly Action<string> begin;
    private readonly SizingResult? sizing;
    private readonly Plant plant;
    private readonly IReadOnlyList<Finding> checks;

    /// <param name="given">To study.</param>
    /// <param name="begin">Is told of each study before it runs, from any thread. It may throw, to stop them.</param>
    public DesignRun(Plant given, Action<string> begin)
    {
        this.begin = begin;
        sizing = OpenItems.AreIn(given) ? Sizer.Run(new StudyLog(given), begin) : null;
        plant = sizing?.Plant ?? given;
        checks = Step("Checking", () => Studies.Check(plant));
    }

    public PlantDesign Run()
    {
        var layout = Task.Run(() => LayoutStudy.HasData(plant) ? Step("Cabinets", () => Studies.Layout(plant)) : null);
        var loads = Task.Run(() => Step("Load balance", () => LoadAnalysis.Run(Log(), plant.Conditions)));
        var routes = Step("Routing", () => RouteStudy.Run(Log(), earlier: sizing?.Routes));
        var clashes = Task.Run(() => Bodies.AreIn(plant) ? Step("Clashes", () => ClashStudy.Run(Log(), routes)) : null);
        var faults = Task.Run(() => Faults(routes));
        var flow = Step("Load flow", () => LoadFlow.Run(LogAfter(routes), plant.Conditions, routes.CutLengths));
        var (starts, protection) = (Starts(routes), sizing?.Protection ?? Protection(routes, flow));
        Task.WhenAll(layout, loads, clashes, faults).GetAwaiter().GetResult();
        return new PlantDesign(
            plant,
            routes,
            loads.Result,
            flow,
            faults.Result[0],
            faults.Result[1..],
            starts,
            protection,
            sizing,
            Studies.Signals(plant),
            clashes.Result,
            layout.Result
        );
    }

    /// <summary>The maximum three-phase faults, and then those others that the plant has data for.</summary>
    private List<FaultResult> Faults(RouteResult routes)
    {
        FaultResult For(FaultOptions options) => FaultStudy.Run(LogAfter(routes), plant.Conditions, routes.CutLengths, options);

        var main = Step("Faults", () => For(new()));
        return
        [
            main,
            .. main.HasFigures ? FurtherFaults.For(plant).Select(options => Step("Further faults", () => For(options))) : [],
        ];
    }

    private StartResult? Starts(RouteResult routes) =>
        StartStudy.HasData(plant)
            ? Step("Motor starts", () =>
                StartStudy.Run(LogAfter(routes), plant.Conditions, routes.CutLengths, [.. plant.OfKind(Kinds.Motor)])
            )
            : null;

    private ProtectionResult? Protection(RouteResult routes, FlowResult flow) =>
        ProtectionStudy.HasData(plant)
            ? Step("Protection", () => ProtectionStudy.Run(LogAfter(routes), flow, routes.CutLengths))
            : null;

    private StudyLog Log() => Studies.Log(plant, checks);

    private StudyLog LogAfter(RouteResult routes) => Studies.LogAfter(routes, plant, checks);

    private T Step<T>(string name, Func<T> study)
    {
        begin(name);
        return study();
    }
}

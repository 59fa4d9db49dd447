using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>The balanced three-phase load flow of every island, under every condition asked for.</summary>
internal sealed class LoadFlow
{
    private readonly NetworkStudy study;
    private readonly ILookup<int, Station> stationsAt;
    private readonly ILookup<int, PlantObject> devicesAt;
    private int solved;
    private int failed;

    private LoadFlow(NetworkStudy study)
    {
        this.study = study;
        stationsAt = study.Network.Stations.ToLookup(station => station.Point);
        devicesAt = study.Network.Attachments.ToLookup(at => at.Point, at => at.Device);
    }

    public static FlowResult Run(
        StudyLog log,
        IReadOnlyList<string> conditions,
        IReadOnlyDictionary<PlantObject, double> routedLengths
    ) =>
        NetworkStudy.Start("load flow", log, routedLengths) is { } study
            ? new LoadFlow(study).Run(conditions)
            : new FlowResult(StudyStatus.NoData, log);

    private FlowResult Run(IReadOnlyList<string> conditions)
    {
        LoadAnalysis.ReportUncounted(study.Log);
        var cases = conditions.Select(Solve).ToList();
        new FlowChecks(study, cases).Run();
        return new FlowResult(StudyResult.StatusOf(solved, failed + study.Unconnected.Count), study.Log)
        {
            Cases = cases,
            Buses = WorstCase.Of(cases.Select(flow => flow.Buses), bus => bus.IsEnergised ? bus.JudgedDrop : double.MinValue),
            Branches = WorstCase.Of(cases.Select(flow => flow.Branches), branch => branch.Amperes),
            Sources = [.. cases.SelectMany(flow => flow.Sources)],
        };
    }

    private FlowCase Solve(string condition)
    {
        var buses = new Dictionary<Station, BusVoltage>();
        var branches = new Dictionary<Link, BranchFlow>();
        var sources = new List<SourceOutput>();
        var islands = Island.Find(study.Network, study.Log, condition);
        foreach (var island in islands.Where(island => island.IsLive))
        {
            var rows = Solve(island);
            foreach (var station in island.Points.SelectMany(point => stationsAt[point]))
            {
                buses[station] = rows?.Bus(station, DropLimit(station))
                    ?? new BusVoltage(station, condition) { IsEnergised = true };
            }

            island.Links.ForEach(link => branches[link] = rows?.Branch(link) ?? new BranchFlow(link.Device, condition));
            sources.AddRange(rows?.Sources() ?? []);
        }

        ReportUnsupplied(islands, condition);
        return new FlowCase(
            condition,
            [
                .. study.Network.Stations.Select(station =>
                    buses.GetValueOrDefault(station) ?? new BusVoltage(station, condition) { PerUnit = 0 }
                ),
            ],
            [.. study.Network.Links.Select(link => branches.GetValueOrDefault(link) ?? Idle(link, condition))],
            sources
        );
    }

    private static BranchFlow Idle(Link link, string condition) =>
        new(link.Device, condition)
        {
            Amperes = 0,
            ToAmperes = 0,
            Watts = 0,
            Vars = 0,
            LossWatts = 0,
        };

    private IslandRows? Solve(Island island)
    {
        var flow = IslandFlow.Solve(study, island);
        var lagHours = flow is null ? null : PhaseShifts.Hours(study, island, flow.Dispatch.Lead.At.Point);
        if (flow is { HasConverged: true } && lagHours is not null)
        {
            solved++;
            return new IslandRows(study, island, flow, lagHours, stationsAt);
        }

        if (flow is { HasConverged: false })
        {
            // The data was usable and the study ran: it is the design that fails.
            solved++;
            ReportCollapse(island, flow);
        }

        failed++;
        return null;
    }

    private void ReportCollapse(Island island, IslandFlow flow)
    {
        var stations = island.Points.SelectMany(point => stationsAt[point]).ToList();
        var weakest = stations.Find(station => flow.Model.NodeOf(station.Point) == flow.WeakestNode) ?? stations[0];
        var message =
            $"{weakest.Id}: the load flow finds no solution{study.UnderCondition(island.Condition)}, "
            + "and the voltage sags most here. "
            + "The load is likely more than its supply can carry. Check the units of 'power', 'length' and 'r'.";
        study.Log.Add(Finding.Error(Codes.NoConvergence, message).About(weakest.Id, weakest.Device.Source));
    }

    /// <summary>Consumers that are never connected have their error already. These are cut off by this condition alone.</summary>
    private void ReportUnsupplied(List<Island> islands, string condition)
    {
        var parts = study.Network.JoinedBy(study.Network.Links);
        var connectable = study
            .Network.Attachments.Where(at => at.Device.IsSource())
            .Select(at => parts.Find(at.Point))
            .ToHashSet();
        var cutOff = islands.Where(island => !island.IsLive).SelectMany(island => island.Consumers);
        foreach (var at in cutOff.Where(at => connectable.Contains(parts.Find(at.Point))))
        {
            if (ConsumerData.LoadFactor(study.Log, at.Device, condition) > 0)
            {
                var message =
                    $"it has a demand{study.UnderCondition(condition)}, but open switches or stopped sources leave it "
                    + "with no supply.";
                study.Log.Warn(Codes.NotSupplied, at.Device, message);
            }
        }
    }

    /// <summary>The strictest limit of the devices at a point, each of which has its own or else the plant's.</summary>
    private double? DropLimit(Station station)
    {
        var general = study.Plant.Get(study.Plant.Settings, PowerKeys.VoltageDropLimit)?.Si;
        var own = devicesAt[station.Point]
            .Select(device => (Device: device, Limit: study.Plant.Get(device, PowerKeys.VoltageDropLimit)?.Si))
            .ToList();
        var ofBus = own.Where(entry => entry.Device.IsBusbar()).Min(entry => entry.Limit) ?? general;
        return own.Count == 0 ? general : own.Min(entry => entry.Limit ?? ofBus);
    }
}

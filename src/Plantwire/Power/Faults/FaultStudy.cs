using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>A fault at every place, in every island, under every condition asked for.</summary>
internal sealed class FaultStudy(NetworkStudy study)
{
    private readonly ILookup<int, Station> stationsAt = study.Network.Stations.ToLookup(station => station.Point);
    private int solved;
    private int failed;

    public static FaultResult Run(
        StudyLog log,
        IReadOnlyList<string> conditions,
        IReadOnlyDictionary<PlantObject, double> routedLengths
    )
    {
        var sources = log.Plant.Devices().Where(Roles.IsSource).ToList();
        if (sources.Count > 0 && !sources.Exists(source => SourceImpedances.HasFaultData(log.Plant, source)))
        {
            log.NoData("fault study", "'fault power (max)' for grids and 'subtransient reactance' for generators");
            return new FaultResult(StudyStatus.NoData, log);
        }

        return NetworkStudy.Start("fault study", log, routedLengths) is { } study
            ? new FaultStudy(study).Run(conditions)
            : new FaultResult(StudyStatus.NoData, log);
    }

    private FaultResult Run(IReadOnlyList<string> conditions)
    {
        var cases = conditions.Select(Solve).ToList();
        var initial = WorstCase.Of(cases, fault => fault.InitialAmperes);
        var peak = WorstCase.Of(cases, fault => fault.PeakAmperes);
        return new FaultResult(StudyResult.StatusOf(solved, failed + study.Unconnected.Count), study.Log)
        {
            Buses = [.. initial.Zip(peak, (fault, highest) => fault with { PeakAmperes = highest.PeakAmperes })],
            Cases = [.. cases.SelectMany(faults => faults)],
            PointOf = study.Network.Attachments.ToDictionary(at => at.Device, at => at.Point),
        };
    }

    private List<BusFault> Solve(string condition)
    {
        var faults = new Dictionary<Station, BusFault>();
        foreach (var island in Island.Find(study.Network, study.Log, condition).Where(island => island.IsLive))
        {
            var currents = IslandFaults.Solve(study, island);
            solved += currents is null ? 0 : 1;
            failed += currents is null ? 1 : 0;
            foreach (var station in island.Points.SelectMany(point => stationsAt[point]))
            {
                faults[station] = new BusFault(station, condition)
                {
                    NominalVolts = study.Levels.At(station.Point),
                    InitialAmperes = currents?[station.Point].Initial,
                    PeakAmperes = currents?[station.Point].Peak,
                };
            }
        }

        BusFault Dead(Station station) =>
            study.Unconnected.Contains(station.Device)
                ? new(station, condition)
                : new(station, condition) { InitialAmperes = 0, PeakAmperes = 0 };

        return [.. study.Network.Stations.Select(station => faults.GetValueOrDefault(station) ?? Dead(station))];
    }
}

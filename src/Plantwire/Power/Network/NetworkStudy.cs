using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>What the load flow and the fault study both start from.</summary>
internal sealed class NetworkStudy
{
    private NetworkStudy(StudyLog log, IReadOnlyDictionary<PlantObject, double> routedLengths)
    {
        Log = log;
        Network = Wiring.Build(log);
        Levels = new VoltageLevels(Network, log);
        Cables = new CableData(log, routedLengths);
    }

    public StudyLog Log { get; }

    public Plant Plant => Log.Plant;

    public PowerNetwork Network { get; }

    public VoltageLevels Levels { get; }

    public CableData Cables { get; }

    /// <summary>Null, with a finding, if the plant has no power network at all.</summary>
    public static NetworkStudy? Start(string name, StudyLog log, IReadOnlyDictionary<PlantObject, double> routedLengths)
    {
        if (!log.Plant.Devices().Any(Roles.IsSource))
        {
            log.NoData(name, "a source (a grids or generators table), and 'bus', or 'from' and 'to', to connect things to it");
            return null;
        }

        var study = new NetworkStudy(log, routedLengths);
        study.ReportUnconnected();
        return study;
    }

    public string UnderCondition(string condition) => Plant.Conditions is [Plant.OnlyCondition] ? "" : $" under {condition}";

    private void ReportUnconnected()
    {
        var parts = Network.JoinedBy(Network.Links);
        var sources = Network.Attachments.Where(at => at.Device.IsSource()).ToList();
        var supplied = sources.Select(at => parts.Find(at.Point)).ToHashSet();
        var used = Network.Attachments.Where(at => !at.Device.IsSource()).Select(at => parts.Find(at.Point)).ToHashSet();
        foreach (var device in Network.Attachments.Where(at => !supplied.Contains(parts.Find(at.Point))).Select(at => at.Device))
        {
            var message =
                $"{device.Id}: no source can reach it, even with every switch closed, so it is left out of the load flow "
                + "and the fault study. Check 'bus', and the 'from' and 'to' of its feeders.";
            var severity = device.IsConsumer() ? Severity.Error : Severity.Warning;
            Log.Add(Finding.Error(Codes.NotConnected, message).As(severity).About(device));
        }

        foreach (var source in sources.Where(at => used.Count > 0 && !used.Contains(parts.Find(at.Point))))
        {
            Log.Error(Codes.NotConnected, source.Device, "it reaches no bus or consumer, so it adds to no figure. Check 'bus'.");
        }
    }
}

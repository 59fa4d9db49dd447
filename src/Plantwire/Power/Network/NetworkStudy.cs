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

    /// <summary>The consumers that no source can reach, and that are therefore in no figure.</summary>
    public HashSet<PlantObject> Unconnected { get; } = [];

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
        study.ReportIdleSwitches();
        study.ReportUnstudied();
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
            Unconnected.UnionWith(device.IsConsumer() ? [device] : []);
            var severity = device.IsConsumer() ? Severity.Error : Severity.Warning;
            Log.Add(Finding.Error(Codes.NotConnected, message).As(severity).About(device));
        }

        foreach (var source in sources.Where(at => used.Count > 0 && !used.Contains(parts.Find(at.Point))))
        {
            Log.Error(Codes.NotConnected, source.Device, "it reaches no bus or consumer, so it adds to no figure. Check 'bus'.");
        }
    }

    /// <summary>
    /// A closed one is reported as shorting the cable. An open one would cut nothing off, and nobody would see it.
    /// </summary>
    private void ReportIdleSwitches()
    {
        static (int, int) Ends(Link link) => (link.Points.Min(), link.Points.Max());

        var cables = Network.Links.Where(link => link.Device.Kind == Kinds.Cable).ToLookup(Ends);
        foreach (var link in Network.Links.Where(link => link.Device.IsSwitch() && cables.Contains(Ends(link))))
        {
            if (Plant.Conditions.Any(condition => !link.Conducts(Log, condition)))
            {
                var cable = cables[Ends(link)].First().Device.Id;
                var message =
                    $"it has the same ends as {cable}, so opening it cuts nothing off. If it feeds that cable, "
                    + $"name {cable} in its 'to'.";
                Log.Warn(Codes.Bypassed, link.Device, message, PowerKeys.To);
            }
        }
    }

    /// <summary>A count multiplies consumers only, so each cable of a counted assembly carries the load of them all.</summary>
    private void ReportCounted()
    {
        var counted =
            from device in Plant.Devices()
            where (device.IsSource() || device.IsLink()) && Plant.CountOf(device) != 1
            let holder = Plant
                .Ancestry(device)
                .First(whole => Plant.Get(whole, ItemKeys.Quantity) is { IsRatio: true, Si: not 1 })
            group device by holder;
        foreach (var devices in counted.Where(devices => devices.Any(IsConnected)))
        {
            var message =
                $"the studies take {Words.List(devices.Select(device => device.Id))} once, whatever the 'quantity', "
                + "with all of the load. Give each a row, or a cable its 'parallel'.";
            Log.Warn(Codes.NotCounted, devices.Key, message, ItemKeys.Quantity);
        }
    }

    private bool IsConnected(PlantObject device) =>
        new[] { PowerKeys.From, PowerKeys.To, PowerKeys.Bus }.Any(end => Plant.Lookup(device, end) is not null);

    private void ReportUnstudied()
    {
        ReportCounted();
        foreach (var device in Plant.Devices())
        {
            if (
                device.Kind.IsGeneric
                && Plant.Lookup(device, PowerKeys.To) is not null
                && Plant.Templates.PartsFor(device).Count == 0
            )
            {
                Log.Warn(
                    Codes.NotCounted,
                    device,
                    $"no power passes from its 'from' to its 'to', as its kind is '{device.Kind}'.",
                    PowerKeys.To
                );
            }
            else if (
                Plant.Get(device, PowerKeys.Earths)?.IsSet == true
                && Plant.Conditions.Any(condition => Plant.Get(device, PowerKeys.Closed, condition)?.IsSet == true)
            )
            {
                Log.Warn(Codes.NotCounted, device, "it is a closed earthing switch, but is studied as open.", PowerKeys.Closed);
            }
        }
    }
}

using System.Numerics;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>Turns a solved island into result rows, in SI.</summary>
internal sealed class IslandRows
{
    private readonly NetworkStudy study;
    private readonly IslandFlow flow;
    private readonly string condition;
    private readonly Dictionary<int, int> lagHours;
    private readonly Dictionary<Link, Complex[]> powers;
    private readonly Dictionary<int, Way> ways = [];
    private readonly double sourceVoltage;

    public IslandRows(
        NetworkStudy study,
        Island island,
        IslandFlow flow,
        Dictionary<int, int> lagHours,
        ILookup<int, Station> stationsAt
    )
    {
        this.study = study;
        this.flow = flow;
        this.lagHours = lagHours;
        condition = island.Condition;
        sourceVoltage = flow.SourceVoltage;
        powers = LinkPowers.Of(flow);
        var impedanceOf = flow.Model.Links.ToDictionary(link => link.Link);
        foreach (var step in Walk.Outward(island.Sources.Select(at => at.Point), island.Links))
        {
            var before = ways.GetValueOrDefault(step.From);
            var segment = Segment.Of(flow, impedanceOf[step.Link], step, powers.GetValueOrDefault(step.Link));
            var isCable = step.Link.Device.Kind == Kinds.Cable;
            ways[step.To] = new Way(
                before.Metres + (isCable ? study.Cables.Length(step.Link.Device) ?? 0 : 0),
                stationsAt[step.From].FirstOrDefault()?.Id ?? before.Upstream,
                Segment.Greater(before.WorstCable, isCable ? segment : null),
                Segment.Greater(before.WorstLink, segment),
                step.Link.IsTransformer ? 0 : before.FeederDrop + segment.Drop
            );
        }
    }

    public BusVoltage Bus(Station station, double? limit)
    {
        var voltage = flow.VoltageAt(station.Point);
        var drop = sourceVoltage - voltage.Magnitude;
        var way = ways.GetValueOrDefault(station.Point);
        var judged = Math.Max(drop, way.FeederDrop);
        return new BusVoltage(station, condition)
        {
            IsEnergised = true,
            NominalVolts = NominalVolts(station.Point),
            PerUnit = voltage.Magnitude,
            Angle = Math.IEEERemainder(voltage.Phase - (lagHours[station.Point] * Math.PI / 6), Math.Tau),
            Drop = drop,
            FeederDrop = way.FeederDrop,
            DropLimit = limit,
            Distance = way.Metres,
            Upstream = way.Upstream,
            Remedy = judged > limit ? DropRemedy.Suggest(study, judged, limit.Value, way.WorstCable, way.WorstLink) : null,
        };
    }

    public BranchFlow Branch(Link link)
    {
        if (!powers.TryGetValue(link, out var ends))
        {
            return new BranchFlow(link.Device, condition)
            {
                LossWatts = 0,
                Drop = 0,
                DropVolts = 0,
            };
        }

        var amperes = ends.Select((power, end) => Amperes(power, link.Points[end])).ToList();
        var drop = flow.VoltageAt(link.Points[0]).Magnitude - flow.VoltageAt(link.Points[1]).Magnitude;
        return new BranchFlow(link.Device, condition)
        {
            Amperes = amperes[0],
            ToAmperes = amperes[1],
            Watts = ends[0].Real * PerUnit.VoltAmperes,
            Vars = ends[0].Imaginary * PerUnit.VoltAmperes,
            LossWatts = ends.Sum(power => power.Real) * PerUnit.VoltAmperes,
            Drop = drop,
            DropVolts = drop * NominalVolts(link.Points[1]),
            Loading = amperes.Select((current, end) => current / RatedAmperes(link, end)).Max(),
        };
    }

    public IEnumerable<SourceOutput> Sources() =>
        flow.Dispatch.Infeeds.Select(infeed =>
        {
            var output = infeed.Output * PerUnit.VoltAmperes;
            var rating = study.Plant.Get(infeed.At.Device, PowerKeys.Rating)?.Si;
            var powerFactor = study.Plant.Get(infeed.At.Device, PowerKeys.PowerFactor)?.Si ?? 1;
            return new SourceOutput(infeed.At.Device, condition)
            {
                Watts = output.Real,
                Vars = output.Imaginary,
                Amperes = Amperes(infeed.Output, infeed.At.Point),
                Loading = Math.Max(output.Magnitude, output.Real / powerFactor) / rating,
            };
        });

    private double NominalVolts(int point) => flow.Model.NominalVolts[flow.Model.NodeOf(point)];

    private double Amperes(Complex power, int point) =>
        power.Magnitude / flow.VoltageAt(point).Magnitude * PerUnit.Amperes(NominalVolts(point));

    private double? RatedAmperes(Link link, int end)
    {
        if (link.IsTransformer)
        {
            var volts = study.Plant.Get(link.Device, VoltageLevels.WindingKey(end))?.Si ?? NominalVolts(link.Points[end]);
            return new TransformerData(study.Log, link).Rating(end) / (Math.Sqrt(3) * volts);
        }

        return study.Plant.Get(link.Device, PowerKeys.RatedCurrent)?.Si
            * (link.Device.IsTie() ? 1 : study.Cables.Runs(link.Device));
    }

    /// <summary>What lies between a point and its nearest source.</summary>
    private readonly record struct Way(
        double Metres,
        string? Upstream,
        Segment? WorstCable,
        Segment? WorstLink,
        double FeederDrop
    );
}

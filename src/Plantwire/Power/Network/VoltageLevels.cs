using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>
/// The nominal voltage of every point. Cables and switches hold a level together, and transformers part levels.
/// </summary>
internal sealed class VoltageLevels
{
    /// <summary>
    /// Rated voltages run some 15 % from nominal ones. Beyond this a device is on the wrong bus or the wrong way round.
    /// </summary>
    private const double WidestRatio = 1.25;

    private static readonly QuantityDefinition[] WindingKeys =
    [
        TransformerKeys.FromVoltage,
        TransformerKeys.ToVoltage,
        TransformerKeys.TertiaryVoltage,
    ];

    private readonly StudyLog log;
    private readonly int[] levelOf;
    private readonly ILookup<int, Rated> ratedIn;
    private readonly Dictionary<int, double?> nominal = [];

    public VoltageLevels(PowerNetwork network, StudyLog log)
    {
        this.log = log;
        levelOf = network.JoinedBy(network.Links.Where(link => !link.IsTransformer)).Number().SetOf;
        var windings = network
            .Links.Where(link => link.IsTransformer)
            .SelectMany(link => link.Points.Select((point, end) => Read(link.Device, WindingKeys[end], point)));
        var devices = network.Attachments.Select(at => Read(at.Device, PowerKeys.Voltage, at.Point));
        ratedIn = devices.Concat(windings).ToLookup(rated => levelOf[rated.Point]);
    }

    public static QuantityDefinition WindingKey(int end) => WindingKeys[end];

    /// <summary>In volts; null, with an error, if it is unknown or contradicted.</summary>
    public double? At(int point)
    {
        var level = levelOf[point];
        if (!nominal.TryGetValue(level, out var volts))
        {
            nominal[level] = volts = Settle([.. ratedIn[level]]);
        }

        return volts;
    }

    public bool SameLevel(int a, int b) => levelOf[a] == levelOf[b];

    private static int Authority(Rated rated) =>
        rated.Device.IsBusbar() ? 0
        : rated.Device.Kind == Kinds.Grid ? 1
        : rated.Device.IsConsumer() ? 3
        : 2;

    private Rated Read(PlantObject device, QuantityDefinition key, int point) =>
        new(device, key, point, log.Plant.Get(device, key));

    private double? Settle(List<Rated> members)
    {
        var given = members.Where(rated => rated.Voltage is not null).OrderBy(Authority).ToList();
        if (given.Count == 0)
        {
            foreach (var rated in members.OrderBy(Authority).Take(1))
            {
                log.Require(rated.Device, rated.Key);
            }

            return null;
        }

        // Among buses, the odd one out is the one to report.
        var leader = given
            .TakeWhile(rated => Authority(rated) == Authority(given[0]))
            .GroupBy(rated => Words.Significant(rated.Volts, 9))
            .OrderByDescending(same => same.Count())
            .ThenByDescending(same => same.Key)
            .First()
            .First();
        if (Authority(leader) > 1)
        {
            log.Assume(
                leader.Device,
                PowerKeys.Voltage,
                new Fallback(0, "its rated voltage as the nominal one, as no bus there has any")
            );
        }

        var dissenters = given.FindAll(rated => !Agrees(rated, leader));
        return dissenters.Count == 0 ? leader.Volts : null;
    }

    private bool Agrees(Rated rated, Rated leader)
    {
        var ratio = Math.Max(rated.Volts, leader.Volts) / Math.Min(rated.Volts, leader.Volts);
        if (ratio <= (rated.Device.IsBusbar() ? 1 + 1e-9 : WidestRatio))
        {
            return true;
        }

        var message = $"'{rated.Key.Name}' is {rated.Voltage}, but it is connected to {leader.Device.Id} at {leader.Voltage}";
        if (rated.Device.IsConsumer() && rated.Device.Kind != Kinds.Motor)
        {
            // Often a 230 V load between a phase and the neutral. Its voltage enters no figure.
            log.Warn(Codes.VoltageMismatch, rated.Device, $"{message}. It is taken as a balanced three-phase load.", rated.Key);
            return true;
        }

        log.Error(
            Codes.VoltageMismatch,
            rated.Device,
            $"{message}, with no transformer between. That network is not studied.",
            rated.Key
        );
        return false;
    }

    private sealed record Rated(PlantObject Device, QuantityDefinition Key, int Point, Quantity? Voltage)
    {
        public double Volts => Voltage?.Si ?? 0;
    }
}

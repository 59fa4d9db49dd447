using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>Decides which end is meant where a cell names a cable, switch or transformer.</summary>
internal sealed class LinkEnds(Plant plant, List<Connection> connections)
{
    private const int From = 0;
    private const int To = 1;
    private const int Tertiary = 2;

    private readonly HashSet<(PlantObject Link, bool AtFrom)> claimed =
    [
        .. connections.Select(other => (other.Target, other.FeedsTarget)),
    ];

    /// <summary>
    /// A terminal with a usual name decides. Next comes the end that names the device back. Otherwise supply arrives at
    /// <c>from</c> and leaves at <c>to</c>, unless that end is taken and the other would be left with nothing.
    /// </summary>
    public int Choose(Connection connection, int endCount)
    {
        var link = connection.Target;
        if (EndOfTerminal(link, connection.Terminal) is { } named && named < endCount)
        {
            return named;
        }

        var (usual, other) = connection.FeedsTarget ? (From, To) : (To, From);
        foreach (var end in (int[])[usual, other, Tertiary])
        {
            if (plant.Target(link, Wiring.EndKeys[end]) == connection.Device)
            {
                return end;
            }
        }

        var otherIsFree = !IsFilled(link, other) && !claimed.Contains((link, other == From));
        return IsFilled(link, usual) && otherIsFree ? other : usual;
    }

    private bool IsFilled(PlantObject link, int end) => plant.Lookup(link, Wiring.EndKeys[end]) is not null;

    private int? EndOfTerminal(PlantObject link, string? terminal) =>
        Words.Fold(terminal ?? "") switch
        {
            "from" or "in" or "line" or "primary" => From,
            "to" or "out" or "load" or "secondary" => To,
            "tertiary" => Tertiary,
            "hv" => IsStepUp(link) ? To : From,
            "lv" => IsStepUp(link) ? From : To,

            // Switchgear has odd terminals on the supply side and even ones on the load side.
            "1" or "3" or "5" or "l1" or "l2" or "l3" when link.IsSwitch() => From,
            "2" or "4" or "6" or "t1" or "t2" or "t3" when link.IsSwitch() => To,
            _ => null,
        };

    private bool IsStepUp(PlantObject link) =>
        plant.Get(link, TransformerKeys.FromVoltage)?.Si < plant.Get(link, TransformerKeys.ToVoltage)?.Si;
}

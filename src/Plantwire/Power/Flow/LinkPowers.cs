using System.Numerics;

namespace Plantwire.Power;

/// <summary>The power at the ends of every link in a solved island.</summary>
internal static class LinkPowers
{
    /// <summary>
    /// A closed switch has no impedance to work its current out from. It carries what the point behind it takes, found by
    /// peeling switches off from the outside in. Those left at the end form loops, in which the split is undetermined.
    /// </summary>
    public static Dictionary<Link, Complex[]> Of(IslandFlow flow)
    {
        var powers = flow.Model.Links.Where(link => !link.IsTie).ToDictionary(link => link.Link, flow.EndPowers);
        var taken = Taken(flow, powers);
        var ties = flow.Model.Links.Where(link => link.IsTie).Select(link => link.Link);
        var tiesAt = PowerNetwork.LinksByPoint(ties).ToDictionary(point => point.Key, point => point.ToHashSet());
        var pending = new Stack<int>(tiesAt.Keys);
        while (pending.TryPop(out var point))
        {
            if (tiesAt[point].Count != 1)
            {
                continue;
            }

            var tie = tiesAt[point].Single();
            var isTo = tie.Points[1] == point;
            var inner = tie.Points[isTo ? 0 : 1];
            var power = inner == point ? 0 : taken.GetValueOrDefault(point);
            powers[tie] = isTo ? [power, -power] : [-power, power];
            taken[inner] = taken.GetValueOrDefault(inner) + power;
            tiesAt[point].Remove(tie);
            tiesAt[inner].Remove(tie);
            pending.Push(inner);
        }

        return powers;
    }

    /// <summary>What leaves each point by other ways than closed switches.</summary>
    private static Dictionary<int, Complex> Taken(IslandFlow flow, Dictionary<Link, Complex[]> powers)
    {
        IEnumerable<(int Point, Complex Power)> leaving =
        [
            .. flow.Demands,
            .. flow.Dispatch.Infeeds.Select(infeed => (infeed.At.Point, -infeed.Output)),
            .. powers.SelectMany(link => link.Key.Points.Zip(link.Value)),
        ];
        return leaving.AggregateBy(entry => entry.Point, Complex.Zero, (sum, entry) => sum + entry.Power).ToDictionary();
    }
}

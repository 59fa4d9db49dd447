using System.Globalization;
using System.Text.RegularExpressions;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>
/// The turn of the angles by transformers' clock numbers. Where all paths agree it changes no magnitude, so the solver leaves
/// it out and it is added afterwards. Where they do not, the loop is a short circuit.
/// </summary>
internal static partial class PhaseShifts
{
    /// <summary>Each point's lag behind the start, in hours of 30°. Null, with an error, if a loop does not close.</summary>
    public static Dictionary<int, int>? Hours(NetworkStudy study, Island island, int start)
    {
        var clocks = island.Links.Where(link => link.IsTransformer).ToDictionary(link => link, link => Clocks(study, link));
        int Lag(Link link, int end) => clocks.GetValueOrDefault(link)?[end] ?? 0;

        // A transformer with no clock number could close any loop, so it is crossed last and not checked.
        var known = island.Links.FindAll(link => !link.IsTransformer || clocks[link] is not null);
        var hours = new Dictionary<int, int>();

        void Spread(int from, int lag)
        {
            hours[from] = lag;
            foreach (var step in Walk.Outward([from], known))
            {
                hours[step.To] = (hours[step.From] + Lag(step.Link, step.ToEnd) - Lag(step.Link, step.FromEnd) + 12) % 12;
            }
        }

        if (clocks.Values.All(clock => clock is null))
        {
            return island.Points.ToDictionary(point => point, _ => 0);
        }

        Spread(start, 0);
        foreach (var step in Walk.Outward([start], island.Links).Where(step => !hours.ContainsKey(step.To)))
        {
            Spread(step.To, hours[step.From]);
        }

        var clash = known.Find(link =>
            link.Points.Select((point, end) => (hours[point] - Lag(link, end) + 12) % 12).Distinct().Count() > 1
        );
        if (clash is null)
        {
            return hours;
        }

        var message =
            $"it closes a loop through transformers whose clock numbers differ{study.UnderCondition(island.Condition)}, "
            + "which is a short circuit. Open the loop or correct 'vector group'.";
        study.Log.Error(Codes.PhaseShift, clash.Device, message, TransformerKeys.VectorGroup);
        return null;
    }

    /// <summary>By end. A vector group names the windings in order of falling voltage.</summary>
    private static int[]? Clocks(NetworkStudy study, Link link)
    {
        var numbers = ClockNumber().Matches(study.Plant.Get(link.Device, TransformerKeys.VectorGroup)?.Content ?? "");
        if (numbers.Count != link.Points.Length - 1)
        {
            study.Log.Assume(
                link.Device,
                TransformerKeys.VectorGroup,
                new Fallback(0, "no clock number, so the angles are not turned")
            );
            return null;
        }

        var clocks = new int[link.Points.Length];
        var lowerWindings = Enumerable
            .Range(0, clocks.Length)
            .OrderByDescending(end => study.Levels.At(link.Points[end]))
            .Skip(1);
        foreach (var (end, number) in lowerWindings.Zip(numbers))
        {
            clocks[end] = int.Parse(number.ValueSpan, CultureInfo.InvariantCulture) % 12;
        }

        return clocks;
    }

    [GeneratedRegex("[0-9]{1,2}")]
    private static partial Regex ClockNumber();
}

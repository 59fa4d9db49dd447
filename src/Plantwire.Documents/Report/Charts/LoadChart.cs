using Plantwire.Model;
using Plantwire.Power;

namespace Plantwire.Documents.Report;

/// <summary>A bar of demand for each condition, stacked by load group, beside the generators that are on line.</summary>
internal sealed class LoadChart(Markup page, LoadResult loads)
{
    private const int MostGroups = 9;
    private const double Left = 150;
    private const double Top = 8;
    private const double RowHeight = 54;
    private const double BarHeight = 26;

    private readonly List<(string Name, double[] Kilowatts)> groups = TopGroups(loads);

    public void Write() => Figure.Write(page, "Demand by operating condition.", "Each bar is split by load group.", () =>
        {
            var bottom = Top + (RowHeight * loads.Conditions.Count);
            var most = loads.Conditions.Select(
                (condition, row) =>
                    Math.Max(groups.Sum(group => Math.Max(0, group.Kilowatts[row])), (condition.GenerationWatts ?? 0) / 1e3)
            );
            var axis = Axis.Covering(0, most.Max() * 1.08, Left, Figure.Width - 30);
            Figure.Svg(page, bottom + Figure.AxisHeight, "Demand by operating condition", () =>
            {
                axis.DrawAcross(page, Top, bottom, "Demand [kW]");
                foreach (var (row, condition) in loads.Conditions.Index())
                {
                    WriteBar(axis, row, condition);
                }
            });
            var legend = groups.Select((group, index) => ($"series{index}", group.Name));
            Figure.Legend(
                page,
                loads.Conditions.Any(row => row.GenerationWatts is not null)
                    ? legend.Append(("capacity", "Generators on line"))
                    : legend
            );
        });

    /// <summary>Groups that are part of no other, largest first, with the smallest put together.</summary>
    private static List<(string, double[])> TopGroups(LoadResult loads)
    {
        var top = loads.Groups.Where(group => group.Group is null).OrderByDescending(group => group.DemandWatts).ToList();
        var named = top.Count > MostGroups ? top[..(MostGroups - 1)] : top;
        var series = named.ConvertAll(group =>
            (group.Name ?? group.Id, group.DemandByCondition.Select(watts => (watts ?? 0) / 1e3).ToArray())
        );
        double[] rest =
        [
            .. loads.Conditions.Select((condition, row) => (condition.DemandWatts / 1e3) - series.Sum(group => group.Item2[row])),
        ];
        return rest.Any(kilowatts => kilowatts > 1e-6) ? [.. series, ("Other groups", rest)] : series;
    }

    private void WriteBar(Axis axis, int row, ConditionLoad condition)
    {
        var y = Top + (row * RowHeight) + ((RowHeight - BarHeight) / 2);
        page.Add(
            $"<text class=\"label\" x=\"{Left - 12}\" y=\"{y + 10}\" text-anchor=\"end\">{Figure.Fit(condition.Id, 18)}</text>"
        );
        page.Add(
            $"<text x=\"{Left - 12}\" y=\"{y + 26}\" text-anchor=\"end\">{Words.Fixed(condition.DemandWatts / 1e3, 1)} kW</text>"
        );
        var sum = 0.0;
        foreach (var (index, (name, kilowatts)) in groups.Index().Where(group => group.Item.Kilowatts[row] > 0))
        {
            var x = axis.Pixel(sum);
            sum += kilowatts[row];
            page.Add(
                $"<rect class=\"series{index}\" x=\"{x}\" y=\"{y}\" width=\"{axis.Pixel(sum) - x}\" height=\"{BarHeight}\">"
            );
            page.Add($"<title>{name}: {Words.Fixed(kilowatts[row], 1)} kW</title></rect>");
        }

        if (condition.GenerationWatts is { } watts)
        {
            var x = axis.Pixel(watts / 1e3);
            page.Add(
                $"<path class=\"capacity\" d=\"M{x} {y - 5}v{BarHeight + 10}\"><title>"
                    + $"{Words.Fixed(watts / 1e3, 0)} kW on line</title></path>"
            );
            page.Add(
                $"<text class=\"halo\" x=\"{x + 7}\" y=\"{y + 17}\">"
                    + $"{Words.Fixed(condition.DemandWatts / watts * 100, 0)} % used</text>"
            );
        }
    }
}

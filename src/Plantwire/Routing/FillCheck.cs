using Plantwire.Model;

namespace Plantwire.Routing;

/// <summary>Fill: the sum of π/4 · diameter² of the cables in a section, over its area.</summary>
internal static class FillCheck
{
    private const double RoundOff = 1e-9;

    public static List<SectionFill> Run(StudyLog log, List<CableRoute> routes, Dictionary<PlantObject, double?> lengths)
    {
        var plant = log.Plant;
        var geometry = new SectionGeometry(log);
        var areas = routes.ToDictionary(route => route, route => CableArea(plant, route));
        var routesIn = routes
            .SelectMany(route => route.Passes, (route, section) => (route, section))
            .ToLookup(pass => pass.section, pass => pass.route);
        var sections = plant
            .OfKind(Kinds.Section)
            .Select(section => new SectionFill(section)
            {
                Metres = lengths[section],
                CableCount = routesIn[section].Sum(route => route.Runs),
                CableArea = routesIn[section].Sum(route => areas[route] ?? 0),
                Area = geometry.Area(section),
                FillLimit = plant.Get(section, CableKeys.FillLimit)?.Si
                    ?? log.GetOr(plant.Settings, CableKeys.FillLimit, new Fallback(0.4, "40 %")),
                CentreLine = geometry.CentreLine(section),
                Location = plant.TargetIds(section, Keys.Location).FirstOrDefault(),
            })
            .ToList();
        ReportOverfill(log, sections);
        ReportGaps(
            log,
            [.. routes.Where(route => route.Passes.Count > 0 && areas[route] is null).Select(route => route.Cable)],
            "no 'outside diameter', so the fill of their sections is too low"
        );
        ReportGaps(
            log,
            [.. sections.Where(fill => fill.CableCount > 0 && fill.Area is null).Select(fill => fill.Section)],
            "no 'area', and no 'width' and 'height', so their fill is not checked"
        );
        return sections;
    }

    private static double? CableArea(Plant plant, CableRoute route) =>
        plant.Get(route.Cable, CableKeys.OutsideDiameter) is { } diameter
            ? route.Runs * Math.PI / 4 * diameter.Si * diameter.Si
            : null;

    private static void ReportOverfill(StudyLog log, List<SectionFill> sections)
    {
        foreach (
            var section in sections
                .Where(section => section.Fill > section.FillLimit + RoundOff)
                .OrderByDescending(section => section.Fill / section.FillLimit)
        )
        {
            var needed =
                section.FillLimit == 0
                    ? ""
                    : $" It would need {Words.Fixed(section.CableArea / section.FillLimit * 1e6, 0)} mm², "
                        + $"and has {Words.Fixed((section.Area ?? 0) * 1e6, 0)} mm².";
            var message =
                $"{Words.PercentOver(section.Fill ?? 0, section.FillLimit)} full with "
                + $"{Words.Count(section.CableCount, "cable")}, "
                + $"limit {Words.Short(section.FillLimit * 100)} %.{needed}";
            log.Error(Codes.Overfill, section.Section, message);
        }
    }

    private static void ReportGaps(StudyLog log, List<PlantObject> items, string gap)
    {
        if (items.Count > 0)
        {
            log.Add(Finding.Warning(Codes.FillUnknown, $"{Words.List(items.Select(item => item.Id))}: {gap}.").About(items[0]));
        }
    }
}

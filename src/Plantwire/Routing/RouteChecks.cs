using Plantwire.Model;

namespace Plantwire.Routing;

/// <summary>Checks routes that have been found.</summary>
internal sealed class RouteChecks(StudyLog log, Dictionary<PlantObject, CableRoute> routes)
{
    private readonly HashSet<(PlantObject, PlantObject)> compared = [];

    public void Run()
    {
        foreach (var route in log.Plant.OfKind(Kinds.Cable).Where(routes.ContainsKey).Select(cable => routes[cable]))
        {
            CheckPasses(route);
            CheckGivenLength(route);
            CheckApart(route);
        }
    }

    private void CheckPasses(CableRoute route)
    {
        var twice = route
            .Passes.CountBy(section => section.Id)
            .Where(entry => entry.Value > 1)
            .Select(entry => entry.Key)
            .ToList();
        if (twice.Count > 0)
        {
            var message =
                $"its 'via' sends it through {Words.List(twice, 3)} more than once, and each pass counts in length and fill.";
            log.Warn(Codes.PassesTwice, route.Cable, message, CableKeys.Via);
        }
    }

    private void CheckGivenLength(CableRoute route)
    {
        const double roundOff = 0.001;
        if (
            log.Plant.Get(route.Cable, CableKeys.Length) is { } given
            && route.CutMetres is { } needed
            && given.Si < needed - roundOff
        )
        {
            var message =
                $"its given length of {given} is used, but its route needs {Words.Short(needed)} m with the allowances.";
            log.Warn(Codes.ShortLength, route.Cable, message, CableKeys.Length);
        }
    }

    private void CheckApart(CableRoute route)
    {
        foreach (var name in log.Plant.TargetIds(route.Cable, CableKeys.ApartFrom))
        {
            if (
                log.Plant.Find(Family.Device, name) is not { } other
                || other == route.Cable
                || compared.Contains((other, route.Cable))
            )
            {
                continue;
            }

            compared.Add((route.Cable, other));
            var shared = route
                .Passes.Intersect(routes.GetValueOrDefault(other)?.Passes ?? [])
                .Select(section => section.Id)
                .ToList();
            if (shared.Count > 0)
            {
                var message =
                    $"it must run apart from {other.Id}, but their shortest routes share {Words.List(shared, 3)}. "
                    + "Part them with 'via'.";
                log.Error(Codes.NotApart, route.Cable, message, CableKeys.ApartFrom);
            }
        }
    }
}

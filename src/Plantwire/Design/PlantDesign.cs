using Plantwire.Model;
using Plantwire.Power;
using Plantwire.Routing;
using Plantwire.Signals;

namespace Plantwire.Design;

/// <summary>A plant with the results of every study.</summary>
public sealed class PlantDesign
{
    internal PlantDesign(
        Plant plant,
        RouteResult routes,
        LoadResult loads,
        FlowResult flow,
        FaultResult faults,
        SignalResult signals
    )
    {
        Plant = plant;
        Routes = routes;
        Loads = loads;
        Flow = flow;
        Faults = faults;
        Signals = signals;
        Findings = [.. Results.SelectMany(result => result.Findings).Distinct().OrderBy(finding => finding.Severity)];
        Defaults =
        [
            .. Results
                .SelectMany(result => result.Defaults)
                .GroupBy(used => (used.Column, used.Value))
                .Select(same => new DefaultUsed
                {
                    Column = same.Key.Column,
                    Value = same.Key.Value,
                    Objects = [.. same.SelectMany(used => used.Objects).Distinct()],
                }),
        ];
    }

    /// <summary>The plant as it was given.</summary>
    public Plant Plant { get; }

    /// <summary>Cable routes and fill.</summary>
    public RouteResult Routes { get; }

    /// <summary>The load analysis.</summary>
    public LoadResult Loads { get; }

    /// <summary>The load flow.</summary>
    public FlowResult Flow { get; }

    /// <summary>The fault study.</summary>
    public FaultResult Faults { get; }

    /// <summary>The signals, traced.</summary>
    public SignalResult Signals { get; }

    /// <summary>The findings of the checks and of all studies, each once, errors first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The defaults of all studies.</summary>
    public IReadOnlyList<DefaultUsed> Defaults { get; }

    /// <summary>Many a whole design has no signals, so their lack is no gap.</summary>
    internal StudyResult[] Results => Signals.HasFigures ? [Loads, Flow, Faults, Routes, Signals] : [Loads, Flow, Faults, Routes];

    /// <summary>
    /// The plant with the main results as calculated properties. They replace earlier calculated ones, and no others.
    /// </summary>
    public Plant WithCalculatedValues() => CalculatedValues.AddTo(this);
}

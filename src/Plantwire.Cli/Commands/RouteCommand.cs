using System.CommandLine;
using Plantwire.Design;
using Plantwire.Documents.Lists;

namespace Plantwire.Cli.Commands;

internal sealed class RouteCommand : PlantCommand
{
    private readonly Argument<string> plant = PlantArgument();
    private readonly Option<bool> shortest = new("--shortest") { Description = "Ignore capacity. So far, routing always does." };

    public RouteCommand()
        : base("route", "Route cables through the cableways, and work out lengths and fill.") => Takes([plant], shortest);

    public override Outcome Run(Invocation invocation)
    {
        var source = invocation.Read(plant);
        var result = Studies.ShortestRoutes(source.Plant);
        var summary = StudySummary.Headline(result) is var (figure, detail) ? $"{figure} {detail}." : null;
        return Outcome.OfStudy(result, StudyTables.Of(result), source.Findings, summary);
    }
}

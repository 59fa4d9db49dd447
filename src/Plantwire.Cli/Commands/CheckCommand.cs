using System.CommandLine;
using Plantwire.Design;
using Plantwire.Documents.Lists;

namespace Plantwire.Cli.Commands;

internal sealed class CheckCommand : PlantCommand
{
    private readonly Argument<string> plant = PlantArgument();

    public CheckCommand()
        : base("check", "Run the same checks as build, and write nothing.") => Takes([plant]);

    public override Outcome Run(Invocation invocation)
    {
        var source = invocation.Read(plant);
        var design = Studies.All(source.Plant, invocation.Terminal.Progress);
        var findings = FindingGroups.Sorted(source.Findings.Concat(design.Findings));
        return new Outcome([DesignTables.Studies(design), DesignTables.Defaults(design.Defaults)], findings)
        {
            Summary = $"{StudySummary.Verdict(design, findings)}.",
        };
    }
}

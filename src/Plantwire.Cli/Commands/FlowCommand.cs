using System.CommandLine;
using Plantwire.Design;
using Plantwire.Documents.Lists;

namespace Plantwire.Cli.Commands;

internal sealed class FlowCommand : PlantCommand
{
    private readonly Argument<string> plant = PlantArgument();
    private readonly Option<string> condition = ConditionOption();

    public FlowCommand()
        : base("flow", "Load flow and voltage drop.") => Takes([plant], condition);

    public override Outcome Run(Invocation invocation)
    {
        var source = invocation.Read(plant);
        var result = Studies.Flow(source.Plant, invocation.Condition(condition, source.Plant));
        return Outcome.OfStudy(result, StudyTables.Of(result, source.Plant), source.Findings);
    }
}

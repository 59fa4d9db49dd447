using System.CommandLine;
using Plantwire.Cli.Output;
using Plantwire.Design;
using Plantwire.Documents.Lists;
using Plantwire.Model;

namespace Plantwire.Cli.Commands;

internal sealed class TraceCommand : PlantCommand
{
    private readonly Argument<string> plant = PlantArgument();
    private readonly Argument<string?> signal = new("SIGNAL")
    {
        Description = "A signal or a message. With none, the I/O list of all.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> output = ListFile.Option();
    private readonly Option<bool> force = ForceOption();

    public TraceCommand()
        : base("trace", "Follow signals from sender to receiver, and name any break.") => Takes([plant, signal], output, force);

    public override Outcome Run(Invocation invocation)
    {
        var source = invocation.Read(plant);
        var asked = invocation.GetOptional(signal) is { } name ? Find(source.Plant, name) : null;
        var result = Studies.Signals(source.Plant, asked?.Id);
        if (!result.HasFigures)
        {
            return Outcome.OfStudy(result, [], source.Findings);
        }

        ResultTable[] tables = [PlantLists.Signals(source.Plant, result), PlantLists.Steps(source.Plant, result)];
        var target = invocation.Get(output);
        return new Outcome(tables, source.Findings.Concat(result.Findings))
        {
            Printed =
                target is not null ? []
                : asked is null ? [tables[0]]
                : tables,
            Summary = target is null ? null : ListFile.Write(target, tables, source, invocation.Get(force)),
            ShowsEveryRow = true,
        };
    }

    private static PlantObject Find(Plant plant, string name) =>
        plant.Identify([Family.Signal], Words.Tidy(name)) is { } found
        && (plant.Target(found, SignalKeys.Signal) ?? found) is var signal
        && signal.Kind == ModelKinds.Signal
            ? signal
            : throw new RefusalException(
                Codes.Usage,
                $"There is no signal '{name}'.{Spelling.Suggest(name, plant.Ids(Family.Signal))}"
            );
}

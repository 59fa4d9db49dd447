using System.CommandLine;
using Plantwire.Design;
using Plantwire.Documents.Lists;
using Plantwire.Model;

namespace Plantwire.Cli.Commands;

internal sealed class FaultCommand : PlantCommand
{
    private readonly Argument<string> plant = PlantArgument();
    private readonly Option<string> type = new("--type") { Description = "The fault: 3ph, which is the only one so far." };
    private readonly Option<string> extreme = new("--case") { Description = "The case: max, which is the only one so far." };
    private readonly Option<string> standard = new("--standard")
    {
        Description = "The method: iec60909, which is the only one so far.",
    };
    private readonly Option<string> at = new("--at") { Description = "Show this bus only.", HelpName = "BUS" };
    private readonly Option<string> condition = ConditionOption();

    public FaultCommand()
        : base("fault", "Short-circuit currents at every bus.") => Takes([plant], type, extreme, standard, at, condition);

    public override Outcome Run(Invocation invocation)
    {
        AcceptOnly(invocation, type, "3ph");
        AcceptOnly(invocation, extreme, "max");
        AcceptOnly(invocation, standard, "iec60909");
        var source = invocation.Read(plant);
        var result = Studies.Faults(source.Plant, invocation.Condition(condition, source.Plant));
        var bus = invocation.Get(at);
        var device = bus is null ? null : source.Plant.Identify([Family.Device], Words.Tidy(bus));
        var faults = result
            .Buses.Where(fault => bus is null || Words.Same(fault.Id, Words.Tidy(bus)) || fault.Station.Device == device)
            .ToList();
        if (faults.Count == 0 && device is not null && result.PointOf.TryGetValue(device, out var point))
        {
            faults = [.. result.Buses.Where(fault => fault.Station.Point == point)];
        }

        if (bus is not null && faults.Count == 0 && result.HasFigures)
        {
            var hint = Spelling.Suggest(bus, result.Buses.Select(fault => fault.Id));
            throw new RefusalException(Codes.Usage, $"'{bus}' is no bus, board, source or consumer.{hint}");
        }

        return Outcome.OfStudy(result, [StudyTables.Of(faults, source.Plant)], source.Findings);
    }

    private static void AcceptOnly(Invocation invocation, Option<string> option, string supported)
    {
        if (invocation.Get(option) is { } asked && Words.Fold(asked) != supported)
        {
            throw new RefusalException(
                Codes.Usage,
                $"'{option.Name} {asked}' is not supported. This version has '{option.Name} {supported}' only."
            );
        }
    }
}

using System.CommandLine;
using Plantwire.Cli.Output;
using Plantwire.Documents.Lists;
using Plantwire.Model;
using Plantwire.Power;

namespace Plantwire.Cli.Commands;

internal sealed class ListCommand : PlantCommand
{
    private readonly Argument<string> plant = PlantArgument();
    private readonly Option<string> where = WhereOption();
    private readonly Option<string> columns = new("--columns")
    {
        Description = "Such as \"id, designation, power [hp]\".",
        HelpName = "HEADINGS",
    };
    private readonly Option<string> detail = new("--detail")
    {
        Description = "topology, switching, full, or a level of your own.",
        HelpName = "LEVEL",
    };
    private readonly Option<string> condition = new("--condition")
    {
        Description = "With --detail, the condition whose switch positions hold.",
    };
    private readonly Option<string> output = ListFile.Option();
    private readonly Option<bool> force = ForceOption();

    public ListCommand()
        : base("list", "List objects with their properties.") => Takes([plant], where, columns, detail, condition, output, force);

    public override Outcome Run(Invocation invocation)
    {
        var source = invocation.Read(plant);
        var view = invocation.Get(detail) is { } level ? DetailView.Of(source.Plant, level).OrRefuse() : null;
        var objects = invocation.Select(where, source.Plant).FindAll(item => view?.Shows(item) != false);
        var headings = invocation.Get(columns) is { } text ? ObjectTable.ParseHeadings(source.Plant, text).OrRefuse() : null;
        var conditions = source.Plant.SelectConditions(invocation.Condition(condition, source.Plant));
        ResultTable[] junctions = view is null ? [] : [PlantLists.Junctions(view.Junctions(conditions))];

        ResultTable Flat() => ObjectTable.Of(source.Plant, objects, headings ?? ObjectTable.AllHeadings(source.Plant, objects));

        var target = invocation.Get(output);
        return new Outcome([ModelTables.Objects(source.Plant, objects, headings), .. junctions], source.Findings)
        {
            Printed =
                target is not null ? []
                : headings is null ? null
                : [Flat(), .. junctions],
            Summary = target is null
                ? $"{Words.Count(objects.Count, "object")}."
                : ListFile.Write(target, [Flat(), .. junctions], source, invocation.Get(force)),
            ShowsEveryRow = true,
        };
    }
}

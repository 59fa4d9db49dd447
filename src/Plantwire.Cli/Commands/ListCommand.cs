using System.CommandLine;
using Plantwire.Documents.Lists;
using Plantwire.Model;

namespace Plantwire.Cli.Commands;

internal sealed class ListCommand : PlantCommand
{
    private readonly Argument<string> plant = PlantArgument();
    private readonly Option<string> where = new("--where")
    {
        Description = "Such as \"kind = motor and power >= 50 kW\".",
        HelpName = "QUERY",
    };

    public ListCommand()
        : base("list", "List objects with their properties.") => Takes([plant], where);

    public override Outcome Run(Invocation invocation)
    {
        var source = invocation.Read(plant);
        var objects = source.Plant.Objects.Where(item => item.Kind != Kinds.Plant).ToList();
        if (invocation.Get(where) is { } text)
        {
            var query = QueryParser.Parse(source.Plant, text);
            objects = query.Success
                ? objects.FindAll(item => query.Value.Matches(source.Plant, item))
                : throw new RefusalException(query.Problem.Code, query.Problem.Cause);
        }

        return new Outcome([ModelTables.Objects(source.Plant, objects)], source.Findings)
        {
            Summary = $"{Words.Count(objects.Count, "object")}.",
            ShowsEveryRow = true,
        };
    }
}

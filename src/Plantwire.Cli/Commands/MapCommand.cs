using System.CommandLine;
using Plantwire.Cli.Output;
using Plantwire.Documents.Lists;
using Plantwire.Exchange;
using Plantwire.Exchange.Tables;
using Plantwire.Model;

namespace Plantwire.Cli.Commands;

internal sealed class MapCommand : PlantCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A workbook or a CSV file with its own headings." };
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the map, as columns.csv beside the file.",
        HelpName = "FILE",
    };
    private readonly Option<bool> force = ForceOption();

    public MapCommand()
        : base("map", "Propose a columns table for a file with its own headings.") => Takes([file], output, force);

    public override Outcome Run(Invocation invocation)
    {
        var log = new ReadLog();
        var rows = (
            from sheet in new SheetFiles(log, invocation.ChosenEncoding()).Open(invocation.Get(file))
            where sheet.Rows.Count > 0
            let proposal = ColumnProposal.Of(sheet)
            from column in proposal.Columns
            select (
                Source: sheet.Location.Sheet is { } name ? $"{sheet.Location.File}#{name}" : sheet.Location.File,
                proposal.Table,
                column.Heading,
                column.Column
            )
        ).ToList();
        if (!log.IsWhole || rows.Count == 0)
        {
            return Outcome.NotDone(
                log.IsWhole ? [Finding.Error(Codes.UnreadableFile, "The file has no headings.")] : log.Findings
            );
        }

        var map = ResultTable
            .Of("columns", "Proposed columns", rows.Where(row => row.Column.Length > 0))
            .Text("source", "source", row => row.Source)
            .Text("table", "table", row => row.Table)
            .Text("heading", "heading", row => row.Heading)
            .Text("column", "column", row => row.Column)
            .Build();
        if (invocation.Get(output) is { } target)
        {
            SafeFiles.WriteOne(target, ResultWorkbook.WriteCsv(map), [invocation.Get(file)], invocation.Get(force));
        }

        var own = rows.FindAll(row => row.Column.Length == 0).ConvertAll(row => Words.Quote(row.Heading));
        return new Outcome([map], log.Findings)
        {
            ShowsEveryRow = true,
            Summary =
                $"These are guesses: check each, and add the units that are "
                + $"missing.{(own.Count > 0 ? $" Kept as your own: {Words.List(own, 12)}." : "")}",
        };
    }
}

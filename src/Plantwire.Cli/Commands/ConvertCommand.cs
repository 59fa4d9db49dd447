using System.CommandLine;
using Plantwire.Cli.Output;
using Plantwire.Exchange.Tables;
using Plantwire.Model;

namespace Plantwire.Cli.Commands;

internal sealed class ConvertCommand : PlantCommand
{
    private static readonly string[] OtherFormats =
    [
        ".csv",
        ".tsv",
        ".xls",
        ".xlsm",
        ".ods",
        ".stp",
        ".step",
        ".ifc",
        ".json",
        ".db",
        ".scd",
        ".ssd",
        ".pdf",
    ];

    private readonly Argument<string> plant = PlantArgument();
    private readonly Argument<string> output = new("OUT") { Description = "A workbook (.xlsx), or a folder for CSV files." };
    private readonly Option<string> format = new("--as")
    {
        Description = "The format: tables, which is the only one so far.",
        HelpName = "FORMAT",
    };
    private readonly Option<bool> force = ForceOption();

    public ConvertCommand()
        : base("convert", "Write a plant as a workbook or as a folder of CSV files.") => Takes([plant, output], format, force);

    public override Outcome Run(Invocation invocation)
    {
        var target = invocation.Get(output);
        var extension = Path.GetExtension(target);
        if (OtherFormats.Contains(extension, Words.Comparer) || !Words.Same(invocation.Get(format) ?? "tables", "tables"))
        {
            throw new RefusalException(
                Codes.Usage,
                "This version writes tables only. Name a workbook (.xlsx), or a folder for CSV files."
            );
        }

        var source = invocation.Read(plant);
        if (Words.Same(extension, ".xlsx"))
        {
            WriteWorkbook(source, target, invocation.Get(force));
        }
        else
        {
            new OutputFolder(target, invocation.Get(force)).Write(PlantTables.ToCsvFiles(source.Plant), source.Path);
        }

        var count = source.Plant.Given.Count(item => item.Kind != Kinds.Plant);
        return new Outcome([], source.Findings) { Summary = $"Wrote {Words.Count(count, "object")} to {target}" };
    }

    private static void WriteWorkbook(Source source, string target, bool force)
    {
        try
        {
            SafeFiles.WriteOne(target, PlantTables.ToWorkbook(source.Plant), source.Path, force);
        }
        catch (NotSupportedException tooLong)
        {
            throw new RefusalException(Codes.CannotWrite, tooLong.Message);
        }
    }
}

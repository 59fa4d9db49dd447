using System.Runtime.CompilerServices;
using Plantwire.Design;
using Plantwire.Model;

namespace Plantwire.Documents.Lists;

/// <summary>The tables of a whole design, and those that every study shares.</summary>
internal static class DesignTables
{
    // The report, the workbook and the JSON all hold it, and it is the dearest table.
    private static readonly ConditionalWeakTable<PlantDesign, ResultTable> Bills = [];

    /// <summary>The figures of each study that has any, and each list that has rows.</summary>
    public static List<ResultTable> Figures(PlantDesign design)
    {
        (StudyResult Result, ResultTable[] Tables)[] studies =
        [
            (design.Loads, LoadTables.Of(design.Loads)),
            (design.Flow, StudyTables.Of(design.Flow, design.Plant)),
            (design.Faults, [FaultTables.Levels("buses", design.Faults, design.Plant)]),
            .. Further(design),
            (design.Routes, RouteTables.Of(design.Routes)),
        ];
        return
        [
            .. studies
                .Where(study => study.Result.HasFigures)
                .SelectMany(study => study.Tables)
                .Where(table => table.Rows.Count > 0),
            .. Lists(design).Where(table => table.Rows.Count > 0),
        ];
    }

    public static ResultTable Materials(PlantDesign design) =>
        Bills.GetValue(design, _ =>
            PlantLists.Materials(
                design.Plant,
                new BillOfMaterials(design.Plant, design.Routes, design.Layout).Sum(design.Plant.Objects)
            )
        );

    /// <summary>Each main table is there, if only empty. The load flow and the fault study share <c>buses</c>.</summary>
    public static List<ResultTable> ForJson(PlantDesign design)
    {
        var flow = StudyTables.Of(design.Flow, design.Plant);
        return
        [
            Studies(design),
            .. LoadTables.Of(design.Loads),
            Merge(flow[0], FaultTables.Levels("buses", design.Faults, design.Plant)),
            .. flow.Skip(1),
            .. Further(design).SelectMany(study => study.Tables),
            .. RouteTables.Of(design.Routes),
            .. Lists(design),
            Defaults(design.Defaults),
        ];
    }

    public static ResultTable Studies(PlantDesign design) =>
        ResultTable
            .Of("studies", "Studies", StudySummary.Of(design))
            .Text("id", "Command", row => row.Command)
            .Only(Shown.InFilesOnly)
            .Text("name", "Study", row => row.Title)
            .Text("status", "Status", row => row.StatusText)
            .Text("summary", "Result", row => row.Sentence)
            .Build();

    public static ResultTable Findings(IEnumerable<Finding> findings) =>
        ResultTable
            .Of("findings", "Findings", findings)
            .Text("severity", "Severity", row => FindingGroups.Name(row.Severity))
            .Text("code", "Code", row => row.Code)
            .Text("object", "Object", row => row.ObjectId)
            .Only(Shown.InFilesOnly)
            .Text("message", "Finding", row => row.Message)
            .Text("source", "Where", row => row.Source?.ToString())
            .Build();

    public static ResultTable Defaults(IEnumerable<DefaultUsed> defaults) =>
        ResultTable
            .Of("defaults", "Defaults used", defaults)
            .Text("column", "Column", row => row.Column)
            .Text("value", "Taken as", row => row.Value)
            .Count("count", "Objects", row => row.Objects.Count)
            .Text("examples", "For", row => Words.List(row.Objects, 3))
            .Names("objects", "All objects", row => row.Objects)
            .Only(Shown.InFilesOnly)
            .Build();

    private static IEnumerable<(StudyResult Result, ResultTable[] Tables)> Further(PlantDesign design)
    {
        foreach (var faults in design.FurtherFaults)
        {
            yield return (faults, FaultTables.Further(faults, design.Plant));
        }

        if (design.Starts is { } starts)
        {
            yield return (starts, [FaultTables.Of(starts, design.Plant)]);
        }

        if (design.Protection is { } protection)
        {
            yield return (protection, ProtectionTables.Of(protection, design.Plant, "protected_cables"));
        }

        if (design.Layout is { } layout)
        {
            yield return (layout, CabinetTables.Of(layout));
        }

        if (design.Clashes is { } clashes)
        {
            yield return (clashes, [SpaceTables.Of(clashes)]);
        }

        if (design.Sizing is { } sizing)
        {
            yield return (sizing, ProtectionTables.Of(sizing, "sized_"));
        }
    }

    private static ResultTable[] Lists(PlantDesign design) =>
        [
            PlantLists.Signals(design.Plant, design.Signals),
            PlantLists.Steps(design.Plant, design.Signals),
            RecordLists.Messages(design.Plant),
            Materials(design),
            ProtectionTables.Generics(design.Plant),
            .. PlantLists.Structures(design.Plant),
            .. RecordLists.Of(design.Plant),
        ];

    /// <summary>Where both studies ran, they list the same places in the same order.</summary>
    private static ResultTable Merge(ResultTable voltages, ResultTable faults)
    {
        if (voltages.Rows.Count != faults.Rows.Count)
        {
            return voltages.Rows.Count > 0 ? voltages : faults;
        }

        var added = faults.Columns.Index().Where(entry => entry.Item.Field is not ("id" or "name" or "nominal_v")).ToList();
        var columns = added.Select(entry =>
            entry.Item.Field == "condition" ? entry.Item with { Field = "fault_condition" } : entry.Item
        );
        return voltages with
        {
            Columns = [.. voltages.Columns, .. columns],
            Rows =
            [
                .. voltages.Rows.Zip(faults.Rows, (voltage, fault) =>
                    (object?[])[.. voltage, .. added.Select(entry => fault[entry.Index])]
                ),
            ],
        };
    }
}

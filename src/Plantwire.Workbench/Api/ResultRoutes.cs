using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Plantwire.Design;
using Plantwire.Documents.Drawings;
using Plantwire.Documents.Lists;
using Plantwire.Documents.Report;
using Plantwire.Model;

namespace Plantwire.Workbench;

internal sealed record TableName(string Name, string Title, int Count);

internal sealed record Verdict(long Version, string Text, int Errors, int Warnings, TableName[] Tables);

internal sealed record Fact(string Table, string Title, string Value);

internal sealed record Remark(string Severity, string Message);

/// <summary>What the studies say of one object, and the sections of its route.</summary>
internal sealed record ObjectResults(Fact[] Facts, Remark[] Findings, string[] Route);

/// <summary>A picture, the names of all that there are, and which of them this is. It is empty if there is none.</summary>
internal sealed record Picture(string Svg, string[] Pages, int Page, string[] Devices);

internal sealed record Demand(string Condition, double DemandKw, double? GenerationKw);

internal sealed record Progress(string? Step);

/// <summary>Reading what is worked out. Each waits for the results of the present version.</summary>
internal static class ResultRoutes
{
    public static void Map(RouteGroupBuilder readers)
    {
        readers
            .MapGet("/progress", (Workspace work) => new Progress(work.Present.Step))
            .WithSummary("The study that is running.");
        readers
            .MapPost("/cancel", (Workspace work) => work.Present.Stop())
            .WithSummary("Stop calculating after the study that is running.");
        readers
            .MapGet("/results", (Workspace work) => With(work, VerdictOf))
            .WithSummary("The verdict, and the result tables that there are.");
        readers
            .MapGet("/results/{name}", (Workspace work, string name, [AsParameters] Paging paging) =>
                With(work, (version, design) =>
                    version.Derived($"result {name}", () => PagedTable.OfResults(TableOf(version, design, name))).Page(paging)
                )
            )
            .WithSummary("A page of a result table.");
        readers
            .MapGet("/object/results", (Workspace work, string key) =>
                With(work, (version, design) => ResultsOf(version, design, Editing.Find(version.Plant, key)))
            )
            .WithSummary("One object's figures and findings.");
        readers
            .MapGet("/one-line", (Workspace work, string? condition, int? sheet, string? showing) =>
                With(work, (version, design) => OneLine(version, design, condition, sheet ?? 0, showing))
            )
            .WithSummary("A sheet of the one-line: the one that is asked for, unless only another shows the object.");
        readers
            .MapGet("/time-current", (Workspace work, string? device) => With(work, (_, design) => Curves(design, device)))
            .WithSummary("The curves from a device up to its source.");
        readers
            .MapGet("/balance", (Workspace work) =>
                With(work, (_, design) =>
                    design
                        .Loads.Conditions.Select(row => new Demand(
                            row.Id,
                            row.DemandWatts * design.Loads.Margin / 1e3,
                            row.GenerationWatts / 1e3
                        ))
                        .ToArray()
                )
            )
            .WithSummary("The demand with its margins, and the generators on line, by condition.");
        readers
            .MapGet("/scene", (Workspace work) =>
                With(work, (version, design) => version.Derived("scene", () => SpaceView.Of(design)))
            )
            .WithSummary("The bodies as triangles, and the clashes.");
        readers
            .MapGet("/cabinets", (Workspace work) => With(work, (_, design) => CabinetEditor.Of(design)))
            .WithSummary("Each cabinet's faces, fittings and devices, in millimetres.");
        readers
            .MapGet("/downloads/{name}", (Workspace work, string name) =>
                With(work, (version, design) =>
                    Results.File(Downloads.Of(name, design, version.ReadingFindings), "application/octet-stream", name)
                )
            )
            .WithSummary($"One of {string.Join(", ", Downloads.Names)}.");
    }

    private static async Task<T> With<T>(Workspace work, Func<PlantVersion, PlantDesign, T> read)
    {
        var version = work.Present;
        return read(version, await version.Design());
    }

    /// <summary>Two studies may give their tables one name, so a repeated one is numbered.</summary>
    private static List<ResultTable> TablesOf(PlantVersion version, PlantDesign design) =>
        version.Derived<List<ResultTable>>("tables", () =>
            [
                .. new[] { DesignTables.Studies(design), DesignTables.Findings(FindingsOf(version, design)) }
                    .Concat(DesignTables.Figures(design))
                    .Append(DesignTables.Defaults(design.Defaults))
                    .GroupBy(table => table.Name)
                    .SelectMany(alike =>
                        alike.Select((table, index) => index == 0 ? table : table with { Name = $"{table.Name}_{index + 1}" })
                    ),
            ]
        );

    private static List<Finding> FindingsOf(PlantVersion version, PlantDesign design) =>
        version.Derived("findings", () => FindingGroups.Sorted(version.ReadingFindings.Concat(design.Findings)));

    private static ResultTable TableOf(PlantVersion version, PlantDesign design, string name) =>
        TablesOf(version, design).Find(table => table.Name == name) ?? new ResultTable(name, "", [], []);

    private static Verdict VerdictOf(PlantVersion version, PlantDesign design) =>
        new(
            version.Number,
            StudySummary.Verdict(design, FindingsOf(version, design)),
            FindingsOf(version, design).Count(finding => finding.Severity == Severity.Error),
            FindingsOf(version, design).Count(finding => finding.Severity == Severity.Warning),
            [.. TablesOf(version, design).Select(table => new TableName(table.Name, table.Title, table.Rows.Count))]
        );

    private static ObjectResults ResultsOf(PlantVersion version, PlantDesign design, PlantObject item)
    {
        var facts =
            from table in TablesOf(version, design)
            where table.Columns[0].Field == "id" && table.Name is not ("studies" or "products")
            from row in table.Rows.Where(row => item.Id.Equals(row[0])).Take(1)
            from cell in table.Columns.Zip(row).Skip(1)
            where
                cell.First is { Shown: Shown.Everywhere, Field: not ("name" or "kind") }
                && cell.Second is not null
                && cell.First.Display(cell.Second).Length > 0
            select new Fact(table.Title, cell.First.Title, $"{cell.First.Display(cell.Second)} {cell.First.Unit}".Trim());
        return new ObjectResults(
            [.. facts],
            [
                .. design
                    .Findings.Where(finding => finding.ObjectId == item.Id)
                    .Select(finding => new Remark(FindingGroups.Name(finding.Severity), finding.Message)),
            ],
            [.. design.Routes.Cables.FirstOrDefault(route => route.Id == item.Id && item.Kind == Kinds.Cable)?.Sections ?? []]
        );
    }

    private static Picture OneLine(PlantVersion version, PlantDesign design, string? condition, int wanted, string? showing)
    {
        condition = design.Plant.Conditions.FirstOrDefault(known => Words.Same(known, condition));
        var sheets = version.Derived($"one-line {condition}", () =>
            new DrawingSet(design, new() { Kinds = [DrawingKind.OneLine], Condition = condition })
                .Drawings.SelectMany(drawing => drawing.Sheets)
                .ToList()
        );
        if (sheets.Count == 0)
        {
            return new Picture("", [], 0, []);
        }

        bool Shows(Sheet sheet) => showing is not null && sheet.Canvas.Elements.Exists(element => element.Of == showing);
        var page = Math.Clamp(wanted, 0, sheets.Count - 1);
        page = !Shows(sheets[page]) && sheets.FindIndex(Shows) is >= 0 and var other ? other : page;
        var (canvas, markup) = (new Canvas(sheets[page].Canvas.Typeface), new Markup());
        canvas.Elements.AddRange(sheets[page].Canvas.Elements.Where(element => element.Layer != Layers.Frame));
        new SvgSheet(markup).Write(sheets[page] with { Canvas = canvas }, "One-line diagram");
        return new Picture(markup.ToString(), [.. sheets.Select((sheet, index) => $"{index + 1}: {sheet.Subject}")], page, []);
    }

    private static Picture Curves(PlantDesign design, string? device)
    {
        if (design.Protection?.Paths is not { } paths || paths.Drawable.ToList() is not [var any, ..] devices)
        {
            return new Picture("", [], 0, []);
        }

        var chosen = devices.Find(known => Words.Same(known.Id, device)) ?? paths.Leading.FirstOrDefault() ?? any;
        var path = paths.Of(chosen);
        var svg = System.Text.Encoding.UTF8.GetString(TimeCurrentChart.Svg(path));
        return new Picture(
            svg,
            [.. devices.Select(known => known.Id)],
            devices.IndexOf(chosen),
            [.. path.Traces.Where(trace => trace.Sort == Protection.TraceSort.Band).Select(trace => trace.Label)]
        );
    }
}

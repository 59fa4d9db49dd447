using ClosedXML.Excel;

namespace Plantwire.Tests.Tables;

public class WorkbookTests
{
    private readonly string folder = Scratch.Folder();

    [Fact]
    public void Sheets_are_tables_and_cells_mean_what_they_show()
    {
        var path = Scratch.Workbook(Path.Combine(folder, "plant.xlsx"), book =>
        {
            Scratch.AddSheet(book, "Cover", ["Hull 12"]);
            var sheet = Scratch.AddSheet(
                book,
                " Motors",
                ["Load list"],
                [null],
                ["ID", "group", "power [kW]", "efficiency [%]"],
                [1, "pumps", 9.5, 0.95],
                [2, null, "19,0", 95]
            );
            sheet.Cell("D4").Style.NumberFormat.Format = "0%";
            sheet.Range("B4:B5").Merge();
        });

        var answer = Tool.Run("loads", path);

        Assert.Equal((10, 20), (answer.Figure("loads", "1", "connected_kw"), answer.Figure("loads", "2", "connected_kw")));
        Assert.Equal(30, answer.Figure("groups", "pumps", "connected_kw"));
        Assert.Equal("plant.xlsx", answer.Finding("unknown-table").File);
    }

    [Fact]
    public void An_error_value_or_an_uncalculated_formula_is_not_an_empty_cell()
    {
        Scratch.Workbook(Path.Combine(folder, "loads.xlsx"), book =>
        {
            var sheet = Scratch.AddSheet(book, "Sheet1", ["id", "power [kW]", "load factor"], ["L1", 10], ["L2", 10]);
            sheet.Cell("C2").Value = XLError.CellReference;
            sheet.Cell("C3").FormulaA1 = "1/2";
        });

        var findings = Tool.Run("loads", folder).Findings("bad-value");

        Assert.Equal(["C2", "C3"], findings.Select(finding => finding.Cell));
        Assert.Contains("#REF!", findings[0].Message);
        Assert.Contains("no stored result", findings[1].Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(2000)]
    public void A_workbook_that_is_cut_short_is_named(int bytesKept)
    {
        var path = Scratch.Workbook(Path.Combine(folder, "loads.xlsx"), book => Scratch.AddSheet(book, "loads", ["id"], ["L1"]));
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..bytesKept]);

        var answer = Tool.Run("check", folder);

        Assert.Equal((2, "loads.xlsx"), (answer.ExitCode, answer.Finding("unreadable-file").File));
    }

    [Fact]
    public void A_map_reads_someone_elses_sheet_as_it_is()
    {
        var plant = Scratch.Plant(
            """
            # columns
            source,table,heading,column
            Verbraucher.xlsx,motors,Kennzeichen,id
            Verbraucher.xlsx,motors,Leistung (hp),power
            Verbraucher.xlsx,motors,eta,efficiency [%]
            """
        );
        Scratch.Workbook(Path.Combine(plant, "verbraucher.xlsx"), book =>
        {
            Scratch.AddSheet(book, "Deckblatt", ["Werft"]);
            Scratch.AddSheet(book, "Liste", ["ID", "KENNZEICHEN", "Leistung (hp)", "eta", "Raum"], [7, "M1", 125, 95, "MR"]);
        });

        Assert.Equal(98.118, Tool.Run("loads", plant).Figure("loads", "M1", "connected_kw"), 0.001);
        Assert.Equal("MR", Tool.Run("list", plant).Property("M1", "Raum").GetString());
    }

    [Theory]
    [InlineData("lst.csv,loads,Nr,id", "Did you mean 'list.csv'?")]
    [InlineData("list.csv,lods,Nr,id", "Did you mean 'loads'?")]
    [InlineData("list.csv,loads,Nr,id\nlist.csv,loads,P,power [kW]", "no heading 'P'")]
    public void A_faulty_map_is_reported_at_its_row(string rows, string advice)
    {
        var finding = Tool.Run("list", Scratch.Plant($"# list\nNr\nL1\n# columns\nsource,table,heading,column\n{rows}"))
            .Finding("bad-map");

        Assert.Equal(("error", "columns.csv"), (finding.Severity, finding.File));
        Assert.Contains(advice, finding.Message);
    }

    [Fact]
    public void Names_that_became_formulas_or_numbers_are_read_as_typed()
    {
        var path = Path.Combine(Scratch.Folder(), "plant.xlsx");
        using (var book = new XLWorkbook())
        {
            var sheet = Scratch.AddSheet(
                book,
                "equipment",
                ["id", "designation", "order number", "version", "parent"],
                ["A", null, 42, 1.1],
                ["B"]
            );
            sheet.Cell("B2").FormulaA1 = "-K1";
            sheet.Cell("C2").Style.NumberFormat.Format = "0000000";
            sheet.Cell("D2").Style.NumberFormat.Format = "0.00";
            sheet.Cell("E3").FormulaA1 = "A2";
            book.SaveAs(path, validate: false, evaluateFormulae: true);
        }

        var answer = Tool.Run("list", path, "--columns", "designation, order number, version");
        Assert.Equal("B2", answer.Finding("bad-designation").Cell);
        Assert.Equal("-K1-B", answer.Property("B", "designation").GetString());
        Assert.Equal("0000042", answer.Property("A", "order number").GetString());
        Assert.Equal("1.10", answer.Property("A", "version").GetString());
    }
}

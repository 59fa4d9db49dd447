using System.Xml.Linq;
using ClosedXML.Excel;

namespace Plantwire.Tests.Cli;

/// <summary>Text that would be markup, a formula, SQL or a path stays text in everything that is written.</summary>
public class UsersTextTests
{
    private const string Markup = "</script></text><img src=x onerror=alert(1)>&amp;]]>";
    private const string Formula = "=A1+B2";
    private const string Climbing = "../../up\\x";
    private const string Sql = "x'); DROP TABLE revisions;--";

    private readonly string plant = Scratch.Folder();
    private readonly string output = Path.Combine(Scratch.Folder(), "a", "b", "out");

    public UsersTextTests()
    {
        Tool.Run("new", plant, "--from", "starter");
        File.WriteAllText(Path.Combine(plant, "plant.csv"), $"setting,value\nname,{Markup}\nclient,{Formula}\nrevision,{Markup}");
        File.WriteAllText(
            Path.Combine(plant, "equipment.csv"),
            $"id,kind,name,bus,power [kW],power factor,group,from,to,rated current [A],characteristic,{Markup}\n"
                + $"{Formula},load,{Markup},{Climbing},1,0.9,{Markup},,,,,@SUM(A1)\n"
                + $"{Markup},load,\"two\n0\nEOF\nlines\",{Climbing},1,0.9,{Sql},,,,,-2+3\n"
                + $"{Climbing},breaker,{Sql},,,,,{Tool.Run("list", plant, "--where", "kind = board").Ids("objects")[^1]},,16,C,"
                + $"+cmd|' /C calc'!A0\n"
        );
    }

    [Fact]
    public void A_build_holds_no_markup_and_no_formula_of_the_users()
    {
        Assert.InRange(Tool.Run("build", plant, "-o", output).ExitCode, 0, 1);

        var report = File.ReadAllText(Path.Combine(output, "report.html"));
        Assert.DoesNotContain("<img src=x", report);
        Assert.Contains("&lt;img src=x", report);
        Assert.All(Files("*.svg").Select(XDocument.Load), sheet =>
            Assert.DoesNotContain(sheet.Descendants(), element => element.Name.LocalName is "img" or "script")
        );
        Assert.Contains(Files("*.svg").SelectMany(path => XDocument.Load(path).Descendants()), element =>
            element.Value == Formula
        );
        Assert.All(Files("*.dxf").Select(File.ReadAllLines), lines =>
            Assert.Equal(lines.Length - 1, Array.IndexOf(lines, "EOF"))
        );
        Assert.DoesNotContain(Files("*.csv").SelectMany(File.ReadAllLines).SelectMany(line => line.Split(',')), cell =>
            cell.TrimStart('"') is ['=' or '@' or '+', ..]
        );

        using var book = new XLWorkbook(Path.Combine(output, "results.xlsx"));
        var cells = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).ToList();
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
        Assert.Contains(cells, cell => cell.Value.IsText && cell.GetText() == Formula);
    }

    [Theory]
    [InlineData("tables")]
    [InlineData("plant.xlsx")]
    [InlineData("plant.stp")]
    [InlineData("plant.ifc")]
    public void It_reads_back_unchanged(string name)
    {
        var target = Path.Combine(output, name);
        Tool.Run(name == "tables" ? ["convert", plant, target, "--as", "tables"] : ["convert", plant, target]);

        Assert.Equal(Markup, Tool.Run("list", target).Text("objects", Formula, "name"));
        Assert.DoesNotContain(Tool.Run("diff", plant, target).Rows("changes"), change =>
            change.ToString().Contains("img", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_store_keeps_it_as_data()
    {
        var store = Path.Combine(Scratch.Folder(), "plant.db");
        Tool.Run("save", plant, "--to", store, "--state", "first", "--comment", Sql, "--author", Sql);

        Assert.Empty(Tool.Run("diff", plant, $"{store}#first").Rows("changes"));
        Assert.Equal(2, Tool.Run("list", $"{store}#{Sql}").ExitCode);
        Assert.Equal(["first"], Tool.Run("states", store).Ids("states"));
    }

    [Fact]
    public void No_id_leads_a_file_out_of_its_folder()
    {
        Tool.Run("protect", plant, "--plot", output);
        var written = Directory.GetFiles(Path.GetFullPath(Path.Combine(output, "../../..")), "*", SearchOption.AllDirectories);

        Assert.Contains(written, path => path.EndsWith(".svg", StringComparison.Ordinal));
        Assert.All(written, path => Assert.Equal(output, Path.GetDirectoryName(path)));
    }

    private string[] Files(string pattern)
    {
        var files = Directory.GetFiles(output, pattern, SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        return files;
    }
}

using System.IO.Compression;

namespace Plantwire.Tests.Tables;

public class LimitTests
{
    [Theory]
    [InlineData("loads.csv", 200_000_001, "200 MB")]
    [InlineData("loads.xlsx", 200_000_001, "200 MB")]
    [InlineData("case.m", 100_000_001, "100 MB")]
    [InlineData("net.json", 100_000_001, "100 MB")]
    [InlineData("bay.scd", 2_000_000_001, "2,000 MB")]
    [InlineData("plant.stp", 2_000_000_001, "2,000 MB")]
    [InlineData("plant.ifc", 2_000_000_001, "2,000 MB")]
    public void A_file_that_is_too_large_is_refused_unread(string name, long length, string limit)
    {
        var path = Scratch.FileOf(name, "");
        using (var file = File.OpenWrite(path))
        {
            file.SetLength(length);
        }

        AssertRefused(path, limit);
        File.Delete(path);
    }

    [Fact]
    public void Too_many_rows_are_refused() =>
        AssertRefused(Scratch.FileOf("loads.csv", $"id\n{new string('\n', 1_048_575)}L1"), "1,048,576 rows");

    [Fact]
    public void Too_many_columns_are_refused() =>
        AssertRefused(Scratch.FileOf("loads.csv", $"id{new string(',', 2000)}name\nL1"), "2,000 columns");

    [Fact]
    public void Empty_columns_up_to_the_edge_of_a_sheet_are_in_order()
    {
        var rest = new string(',', 16_382);

        Assert.Equal(["L1"], Tool.Run("loads", Scratch.FileOf("loads.csv", $"id,power [kW]{rest}\nL1,1{rest}\n")).Ids("loads"));
    }

    [Fact]
    public void A_cell_in_the_far_corner_of_a_sheet_is_refused() =>
        AssertRefused(
            Scratch.Workbook(Path.Combine(Scratch.Folder(), "loads.xlsx"), book =>
                Scratch.AddSheet(book, "loads", ["id"], ["L1"]).Cell("XFD1048576").Value = 1
            ),
            "up to row 1048576, column 16384"
        );

    [Theory]
    [InlineData("loads.xlsx", "xl/sharedStrings.xml")]
    [InlineData("plant.ifczip", "plant.ifc")]
    public void An_archive_that_swells_is_refused_packed(string name, string entry)
    {
        var path = Path.Combine(Scratch.Folder(), name);
        using (var archive = ZipFile.Open(path, ZipArchiveMode.Create))
        {
            using var content = archive.CreateEntry(entry).Open();
            content.Write(new byte[30_000_000]);
        }

        AssertRefused(path, "200 times its size");
    }

    [Theory]
    [InlineData("groups", "parent")]
    [InlineData("types", "type")]
    [InlineData("equipment", "relative to")]
    public void A_chain_may_be_a_thousand_deep(string table, string relation)
    {
        string Chain(int depth) =>
            Scratch.FileOf(
                $"{table}.csv",
                $"id,{relation}\nE0,\n{string.Concat(Enumerable.Range(0, depth).Select(index => $"E{index + 1},E{index}\n"))}"
            );

        Assert.Empty(Tool.Run("list", Chain(1000), "--where", "id = E0").Findings("too-large"));
        AssertRefused(Chain(1001), "1,000 levels");
    }

    [Fact]
    public void Templates_that_are_too_large_together_are_refused_before_any_is_placed()
    {
        var parts = Enumerable.Range(0, 30).Select(index => $"T{index / 10},P{index},equipment,T{(index / 10) + 1}");
        var placers = Enumerable.Range(0, 1000).Select(index => $"A{index},T0");
        var answer = Tool.Run(
            "list",
            Scratch.Plant(["# parts", "template,id,kind,type", .. parts, "# equipment", "id,type", .. placers])
        );

        Assert.Contains("1,000,000 objects", answer.Finding("bad-template").Message);
        Assert.DoesNotContain("A0.P0", answer.Ids("objects"));
    }

    [Fact]
    public void A_cabinet_in_the_wrong_unit_is_not_laid_out()
    {
        var plant = Scratch.Plant(
            "# cabinets\nid,width [m],height [m],depth [m]\nU1,800,2,0.4\n# equipment\nid,parent,width [mm],height [mm],depth "
                + "[mm]\nK1,U1,45,85,97"
        );

        Assert.Equal("B2", Tool.Run("layout", plant).Finding("out-of-range").Cell);
    }

    private static void AssertRefused(string path, string limit)
    {
        var answer = Tool.Run("check", path);

        Assert.Equal((2, Path.GetFileName(path)), (answer.ExitCode, answer.Finding("too-large").File));
        Assert.Contains(limit, answer.Finding("too-large").Message);
    }
}

using ClosedXML.Excel;
using Plantwire.Exchange.Tables;
using Plantwire.Model;

namespace Plantwire.Tests.Tables;

public class RoundTripTests
{
    private static readonly string[] AwkwardTexts = GeneratedPlant.AwkwardTexts;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 25)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_plant_survives_csv_and_a_workbook(int seed)
    {
        var plant = GeneratedPlant.Of(seed);
        var workbook = Path.Combine(Scratch.PlantOf("copy.xlsx", PlantTables.ToWorkbook(plant)), "copy.xlsx");
        var csv = Scratch.Folder();
        Tool.Run("convert", workbook, csv);

        Assert.Empty(
            ChangeSet
                .Between(plant, PlantTables.Read(workbook).Plant!)
                .Changes.OfType<PropertyChanged>()
                .Select(change => change.Before)
        );
        var copy = PlantTables.Read(csv).Plant!;
        Assert.Equal(Describe(plant), Describe(copy));
        Assert.Empty(ChangeSet.Between(plant, copy).Changes);
        Assert.Equal(PlantTables.ToCsvFiles(copy), PlantTables.ToCsvFiles(PlantTables.Read(workbook).Plant!));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_difference_between_two_plants_turns_each_into_the_other(int seed)
    {
        var (before, after) = (GeneratedPlant.Of(seed), GeneratedPlant.Of(seed + 100));
        var changes = ChangeSet.Between(before, after);

        Assert.Equal(Describe(after), Describe(before.Apply(changes)));
        Assert.Equal(Describe(before), Describe(after.Apply(changes.Inverse())));
    }

    [Fact]
    public void Users_text_is_never_a_formula_and_reads_back_unchanged()
    {
        var source = Scratch.Plant(
            "# loads\nid,name\n" + string.Join('\n', AwkwardTexts.Select((text, row) => $"L{row},\"{Quoted(text)}\""))
        );
        var (workbook, csv) = (Path.Combine(Scratch.Folder(), "copy.xlsx"), Scratch.Folder());
        Tool.Run("convert", source, workbook);
        Tool.Run("convert", workbook, csv);

        using var book = new XLWorkbook(workbook);
        Assert.All(book.Worksheet("loads").CellsUsed(), cell =>
            Assert.True(cell is { HasFormula: false, DataType: XLDataType.Text })
        );
        Assert.Contains("L0,'=A1+B2\n", File.ReadAllText(Path.Combine(csv, "loads.csv")));
        Assert.Equal(AwkwardTexts, Tool.Run("list", csv).Rows("objects").Select(row => row.GetProperty("name").GetString()));

        static string Quoted(string text) => (text == "'=x" ? "'" : "") + text.Replace("\"", "\"\"", StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_that_cannot_be_read_stays_so_when_converted()
    {
        var copy = Scratch.Folder();
        Tool.Run(
            "convert",
            Scratch.Plant("# loads\nid;power;reactive power [kvar];power factor\nL1;15;1,234;80 %\nL2;2 kW;;"),
            copy
        );

        var answer = Tool.Run("list", copy);

        Assert.Equal(2, answer.Findings().Count(finding => finding is { Severity: "error", Object: "L1" }));
        Assert.Equal("15", answer.Property("L1", "power").GetString());
    }

    private static IEnumerable<string> Describe(Plant plant) =>
        plant
            .Objects.SelectMany(item => item.Properties.Select(property => $"{item} {property}").Append($"{item}"))
            .Order(StringComparer.Ordinal);
}

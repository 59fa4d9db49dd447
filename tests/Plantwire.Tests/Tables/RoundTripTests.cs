using ClosedXML.Excel;
using Plantwire.Exchange.Tables;
using Plantwire.Model;

namespace Plantwire.Tests.Tables;

public class RoundTripTests
{
    private static readonly string[] AwkwardTexts =
    [
        "=A1+B2",
        "+K1",
        "-Q1",
        "@home",
        "'=x",
        "'plain",
        "007",
        "1.50",
        "1,5",
        "a \"b\", c; d",
        "two\nlines",
        "_x0041_",
        "<b>&amp;</b>",
        "Ø50 Ж 漢 😀",
        "bell\u0007",
        "TRUE",
        "2026-03-01",
        "12345678901234567890",
        "3\" pipe",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_plant_survives_csv_and_a_workbook(int seed)
    {
        var plant = Generate(new Random(seed));
        var workbook = Path.Combine(Scratch.PlantOf("copy.xlsx", PlantTables.ToWorkbook(plant)), "copy.xlsx");
        var csv = Scratch.Folder();
        Tool.Run("convert", workbook, csv);

        Assert.Empty(
            ChangeSet
                .Between(plant, PlantTables.Read(workbook).Plant!)
                .Changes.OfType<PropertyChanged>()
                .Select(change => change.Before)
        );
        Assert.Empty(ChangeSet.Between(plant, PlantTables.Read(csv).Plant!).Changes);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_difference_between_two_plants_turns_each_into_the_other(int seed)
    {
        var (before, after) = (Generate(new Random(seed)), Generate(new Random(seed + 100)));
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

    private static Plant Generate(Random random)
    {
        var kinds = Kinds
            .All.Where(kind => kind.Family is Family.Device or Family.Cableway)
            .Append(Kind.Named("contactor"))
            .ToArray();
        var objects = Enumerable
            .Range(0, 60)
            .Select(number =>
            {
                var kind = random.GetItems(kinds, 1)[0];
                var definitions = kind.Properties.Append(PropertyDefinition.UserDefined("maker")).Where(_ => random.Next(2) == 0);
                return new PlantObject(kind, $"={number}", definitions.Select(definition => PropertyOf(definition, random)))
                {
                    IsType = random.Next(5) == 0,
                };
            });
        return new Plant(
            objects.Append(
                new PlantObject(Kinds.Plant, "plant", Kinds.Plant.Properties.Select(setting => PropertyOf(setting, random)))
            )
        );
    }

    private static Property PropertyOf(PropertyDefinition definition, Random random) =>
        new(definition, ValueOf(definition, random))
        {
            Level = random.Next(4) == 0 ? Level.Maximum : Level.Nominal,
            Determination = random.Next(9) == 0 ? Determination.Measured : Determination.Specified,
            Condition = random.Next(4) == 0 ? "at sea" : null,
        };

    private static Value ValueOf(PropertyDefinition definition, Random random) =>
        definition switch
        {
            QuantityDefinition quantity => QuantityOf(quantity, random),
            RelationDefinition { IsList: false } => new Names([$"={random.Next(60)}"]),
            TypedDefinition<Names> => new Names([$"A{random.Next(9)}", "B 2"]),
            TypedDefinition<Flag> => new Flag(random.Next(2) == 0),
            TypedDefinition<Polyline> => new Polyline([new(-1e-7, random.NextDouble(), 3), new(1, 2, 1e9)], Unit.Parse("ft")),
            TypedDefinition<Text> => new Text(random.GetItems(AwkwardTexts, 1)[0]),
            _ => random.GetItems<Value>(
                [new Text("007"), new Time(new DateTime(2026, 3, 1, 8, 30, 0)), Quantity.Parse("5 kg"), Quantity.Parse("60")],
                1
            )[0],
        };

    private static Quantity QuantityOf(QuantityDefinition definition, Random random)
    {
        var (unit, possible) = random.GetItems<Measure>([.. definition.Measures], 1)[0];
        var least = Math.Max(possible.Least, -1e3);
        var magnitude = unit.FromSi(least + ((Math.Min(possible.Most, 1e4) - least) * random.NextDouble()));
        return new Quantity(definition.IsWhole ? Math.Round(magnitude) : magnitude, unit);
    }
}

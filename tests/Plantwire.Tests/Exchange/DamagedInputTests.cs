using Plantwire.Model;

namespace Plantwire.Tests.Exchange;

/// <summary>Fuzzes the readers of tables, units, designations and queries with changes to the examples.</summary>
public class DamagedInputTests
{
    private static readonly string[] Extremes =
    [
        "",
        "0",
        "-1",
        "1e-12",
        "1e9",
        "0.001",
        "1",
        "2",
        "100",
        "99999",
        "yes",
        "no",
        "x:y",
        "a, b",
        "1..99999999",
    ];

    [Theory]
    [InlineData("starter", 150)]
    [InlineData("substation", 150)]
    [InlineData("ship", 12)]
    [InlineData("cabinet", 6)]
    public void No_change_to_a_table_breaks_a_check_or_a_build(string example, int rounds)
    {
        var (random, plant, output) = (new Random(1), Scratch.Folder(), Scratch.Folder());
        Tool.Run("new", plant, "--from", example);
        var files = Directory.GetFiles(plant, "*.csv", SearchOption.AllDirectories).Order(StringComparer.Ordinal).ToList();
        for (var round = 0; round < Damage.Rounds(rounds); round++)
        {
            var file = files[random.Next(files.Count)];
            var text = File.ReadAllText(file);
            var damaged = round % 3 == 0 ? Damage.Of(text, random) : WithAnotherCell(text, random);
            File.WriteAllText(file, damaged);

            var change = $"{Path.GetFileName(file)}: {string.Join('\n', damaged.Split('\n').Except(text.Split('\n')))}";
            Damage.AssertHandled(change, round % 5 == 0 ? ["build", plant, "-o", output] : ["check", plant]);
            File.WriteAllText(file, text);
        }
    }

    [Theory]
    [InlineData("list.xls")]
    [InlineData("list.xlsm")]
    public void No_change_to_a_workbook_breaks_its_reader(string name)
    {
        var (random, path) = (new Random(1), Path.Combine(Scratch.Folder(), name));
        var bytes = File.ReadAllBytes(Repository.File($"tests/Plantwire.Tests/Tables/Saved/{name}"));
        for (var round = 0; round < Damage.Rounds(200); round++)
        {
            byte[] damaged = [.. bytes];
            var place = random.Next(damaged.Length);
            damaged[place] = (byte)random.Next(256);
            File.WriteAllBytes(path, damaged);

            Damage.AssertHandled($"Byte {place} is {damaged[place]}.", "loads", path);
        }
    }

    [Theory]
    [InlineData("0.153 ohm/1000 ft")]
    [InlineData("1 234,5 N·m^2/s³")]
    [InlineData("4/0 AWG")]
    [InlineData("-40 °F")]
    public void A_changed_quantity_is_refused_or_reads_back_as_it_is_shown(string sample)
    {
        foreach (var text in Changes(sample))
        {
            if (QuantityParser.Parse(text, "", default).Value is { } read)
            {
                Assert.True(double.IsFinite(read.Si), text);
                Assert.Equal(read.Si, QuantityParser.Parse(read.ToString(), "", new Notation(DecimalMark.Point)).OrThrow().Si);
            }
        }
    }

    [Theory]
    [InlineData("=E1=Q01+R1+U2-QA1:13")]
    [InlineData("-A1.2.K3")]
    public void A_changed_designation_is_refused_or_reads_back_as_it_is_shown(string sample)
    {
        foreach (var read in Changes(sample).Select(text => Designation.Parse(text).Value?.ToString()).OfType<string>())
        {
            Assert.Equal(read, Designation.Parse(read).OrThrow().ToString());
        }
    }

    [Theory]
    [InlineData("kind = load and (power >= 5 kW or not name ~ \"light\")")]
    [InlineData("function under =E1 or has rated current (max) @sea [A]")]
    public void A_changed_query_is_refused_or_selects_the_opposite_of_its_negation(string sample)
    {
        var plant = Plantwire.Exchange.PlantFiles.Read(Repository.File("examples/substation")).Plant!;
        foreach (
            var query in Changes(sample)
                .Take(Damage.Rounds(400))
                .Select(text => QueryParser.Parse(plant, text).Value)
                .OfType<Query>()
        )
        {
            Assert.All(plant.Objects, item =>
                Assert.NotEqual(query.Matches(plant, item), new Query.Not(query).Matches(plant, item))
            );
        }
    }

    private static IEnumerable<string> Changes(string sample)
    {
        var random = new Random(1);
        return Enumerable
            .Range(0, Damage.Rounds(3000))
            .Select(round => Damage.Of(round % 2 == 0 ? sample : Damage.Of(sample, random), random));
    }

    /// <summary>An extreme figure or another row's cell passes the reader, and so reaches the studies.</summary>
    private static string WithAnotherCell(string text, Random random)
    {
        var rows = text.TrimEnd().Split('\n').Select(line => line.Split(',')).ToList();
        var (row, other) = (rows[random.Next(1, rows.Count)], rows[random.Next(1, rows.Count)]);
        var column = random.Next(row.Length);
        row[column] =
            random.Next(3) == 0
                ? other[Math.Min(other.Length - 1, column + random.Next(2))]
                : $"\"{Extremes[random.Next(Extremes.Length)]}\"";
        return string.Join('\n', rows.Select(cells => string.Join(',', cells)));
    }
}

using System.Text.RegularExpressions;
using Plantwire.Design;
using Plantwire.Documents;
using Plantwire.Exchange.Tables;
using Plantwire.Model;
using Plantwire.Step;

namespace Plantwire.Tests.Docs;

/// <summary>Holds the docs to the code.</summary>
public partial class DocsTests
{
    [Fact]
    public void The_column_reference_is_that_of_the_dictionary()
    {
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") is not null)
        {
            File.WriteAllText(Repository.File("docs/columns.md"), ColumnReference.Write());
        }

        Assert.Equal(ColumnReference.Write(), Page("columns"));
    }

    [Fact]
    public void Every_finding_code_is_explained() =>
        Assert.Equal(
            typeof(Codes)
                .GetFields()
                .Concat(typeof(StepCodes).GetFields())
                .Select(field => (string?)field.GetRawConstantValue())
                .Distinct()
                .Order(),
            FirstCell().Matches(Page("findings")).Select(row => row.Groups[1].Value).Order()
        );

    [Fact]
    public void Every_JSON_field_of_a_build_is_named()
    {
        var answer = Tool.Run("build", Repository.File("examples/ship"), "-o", Scratch.Folder());
        var fields = answer
            .Json.EnumerateObject()
            .SelectMany(table => table.Value.EnumerateArray().Take(1))
            .SelectMany(row => row.EnumerateObject());

        Assert.All(fields, field => Assert.Contains($"`{field.Name}`", Page("commands")));
    }

    [Fact]
    public void The_library_sample_runs()
    {
        var folder = Repository.File("examples/starter");

        var reading = PlantTables.Read(folder);
        var plant = reading.Plant ?? throw new InvalidDataException(string.Join('\n', reading.Findings));

        var pump = plant.Find(Family.Device, "P1")!;
        var power = new Property(pump.Kind.FindProperty("power")!, Quantity.Parse("100 hp"));
        var edited = plant.Apply(new ChangeSet([PropertyChanged.Set(pump, power)]));

        var design = Studies.All(edited);
        var watts = design.Loads.Loads.Single(load => load.Id == "P1").ConnectedWatts;
        var report = new DesignDocuments(design, reading.Findings).Report("Pump house");

        Assert.Equal(74_569.987 / 0.946, watts!.Value, 0.01);
        Assert.StartsWith("<!DOCTYPE html>", System.Text.Encoding.UTF8.GetString(report));
    }

    [Fact]
    public void Every_sample_in_the_docs_stands_in_a_test()
    {
        var tests = string.Concat(Directory.GetFiles(Repository.File("tests/Plantwire.Tests/Docs")).Select(File.ReadAllText));
        var samples = Directory
            .GetFiles(Repository.File("docs"), "*.md")
            .SelectMany(page => Sample().Matches(File.ReadAllText(page)));

        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.Contains(Words.Tidy(sample.Groups[1].Value), Words.Tidy(tests)));
    }

    private static string Page(string name) => File.ReadAllText(Repository.File($"docs/{name}.md"));

    [GeneratedRegex(@"^\| `([a-z-]+)` \|", RegexOptions.Multiline)]
    private static partial Regex FirstCell();

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Sample();
}

using Plantwire.Cli;
using Plantwire.Tests.Step;

namespace Plantwire.Tests.Cli;

public class ValidateTests
{
    private readonly string folder = Scratch.Plant($"# wiring.exp\nSCHEMA s; {ValidationTests.Wiring} END_SCHEMA;");

    [Fact]
    public void The_summary_names_the_schema_and_counts_instances_and_rules()
    {
        var answer = Tool.Run("validate", Saved(ValidationTests.Valid), "--schema", folder);

        Assert.Equal(0, answer.ExitCode);
        Assert.Equal("S 6 8", string.Join(' ', "schema instances rules_run".Split(' ').Select(answer.Json.GetProperty)));
    }

    [Fact]
    public void A_fault_names_its_file_line_column_and_instance()
    {
        var (exitCode, output, _) = Tool.Plain("validate", Saved("#1=A(1,,2);"));

        Assert.Equal(1, exitCode);
        Assert.Contains("#1: Expected a parameter, but found ','.  (plant.stp, line 8, column 8)", output);
    }

    [Theory]
    [InlineData("attributes", "attribute-missing")]
    [InlineData("rules", "where-rule")]
    public void One_part_of_the_schema_can_be_checked_alone(string part, string code) =>
        Assert.Equal(
            code,
            Assert.Single(Tool.Run("validate", Saved("#1=FUSE('a',$);"), "--schema", folder, "--only", part).Findings()).Code
        );

    [Fact]
    public void The_environment_may_name_the_schemas()
    {
        using var output = new StringWriter();
        var terminal = new Terminal(output, output) { Setting = name => name == "PLANTWIRE_SCHEMAS" ? folder : null };

        Assert.Equal(1, PlantwireTool.Run(["validate", Saved("#1=RELAY();")], terminal));
        Assert.Contains("has no entity RELAY", output.ToString());
    }

    [Fact]
    public void A_schema_that_was_asked_for_and_cannot_be_had_is_no_pass()
    {
        var (path, faulty) = (Saved("#1=A();"), Scratch.Plant("# s.exp\nSCHEMA s; ENTITY"));

        Assert.Equal(2, Tool.Run("validate", path, "--schema", Scratch.Folder()).ExitCode);
        Assert.Equal(2, Tool.Run("validate", path, "--schema", "nowhere").ExitCode);
        Assert.Equal("s.exp", Tool.Run("validate", path, "--schema", faulty).Finding("bad-schema").File);
    }

    private string Saved(string instances)
    {
        var path = Path.Combine(folder, "plant.stp");
        File.WriteAllText(path, Sample.Text(instances));
        return path;
    }
}

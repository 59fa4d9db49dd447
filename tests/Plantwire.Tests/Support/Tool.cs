using System.Text.Json;
using Plantwire.Cli;

namespace Plantwire.Tests.Support;

/// <summary>Runs the command line in this process.</summary>
internal static class Tool
{
    /// <summary>For a test that needs a process of its own.</summary>
    public static string Program => typeof(PlantwireTool).Assembly.Location;

    public static (int ExitCode, string Output, string Error) Plain(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exitCode = PlantwireTool.Run(arguments, new Terminal(output, error) { AskPassword = () => "a long enough password" });
        return (exitCode, output.ToString(), error.ToString());
    }

    public static Answer Run(params string[] arguments)
    {
        var (exitCode, output, _) = Plain([.. arguments, "--json"]);
        var answer = new Answer(exitCode, JsonElement.Parse(output));
        Assert.Empty(answer.Findings("internal-error"));
        return answer;
    }
}

/// <summary>A finding as JSON gives it.</summary>
internal sealed record Reported(
    string Severity,
    string Code,
    string? Object,
    string Message,
    string? File,
    int? Row,
    string? Column,
    string? Cell
);

/// <summary>What a command printed with --json.</summary>
internal sealed record Answer(int ExitCode, JsonElement Json)
{
    public List<JsonElement> Rows(string table) => [.. Json.GetProperty(table).EnumerateArray()];

    public List<string> Ids(string table) => Rows(table).ConvertAll(row => row.GetProperty("id").ToString());

    public JsonElement Row(string table, string id) => Assert.Single(Rows(table), row => row.GetProperty("id").GetString() == id);

    public double Figure(string table, string id, string field) => Row(table, id).GetProperty(field).GetDouble();

    public string? Text(string table, string id, string field) => Row(table, id).GetProperty(field).GetString();

    public bool IsNull(string table, string id, string field) =>
        Row(table, id).GetProperty(field).ValueKind == JsonValueKind.Null;

    public string Route(string cable) => string.Join(' ', Row("cables", cable).GetProperty("sections").EnumerateArray());

    /// <summary>A property's value, from <c>list</c>.</summary>
    public JsonElement Property(string id, string heading) =>
        Row("objects", id).GetProperty("properties").GetProperty(heading).GetProperty("value");

    public List<Reported> Findings(string? code = null) =>
        [.. Rows("findings").Select(Read).Where(finding => code is null || finding.Code == code)];

    public Reported Finding(string code) => Assert.Single(Findings(), finding => finding.Code == code);

    public string DefaultFor(string column) =>
        Assert.Single(Rows("defaults"), row => row.GetProperty("column").GetString() == column).GetProperty("value").ToString();

    private static Reported Read(JsonElement finding)
    {
        var source = finding.GetProperty("source");
        JsonElement? Place(string name) =>
            source.ValueKind == JsonValueKind.Object && source.GetProperty(name) is { ValueKind: not JsonValueKind.Null } value
                ? value
                : null;

        return new Reported(
            finding.GetProperty("severity").ToString(),
            finding.GetProperty("code").ToString(),
            finding.GetProperty("object").GetString(),
            finding.GetProperty("message").ToString(),
            Place("file")?.GetString(),
            Place("row")?.GetInt32(),
            Place("column")?.GetString(),
            Place("cell")?.GetString()
        );
    }
}

using System.Text;
using System.Text.RegularExpressions;
using Plantwire.Exchange;
using Plantwire.Model;
using Plantwire.Step;

namespace Plantwire.Tests.Ap212;

/// <summary>Takes plants into STEP and out of it, in memory.</summary>
internal static partial class StepTrip
{
    private static readonly Lazy<ExpressSchema> Aim = new(() => Load("ELECTROTECHNICAL_DESIGN"));
    private static readonly Lazy<ExpressSchema> Arm = new(() => Load("AP212_ARM"));

    public static ExpressSchema SchemaOf(Ap212Form form) => (form == Ap212Form.Aim ? Aim : Arm).Value;

    public static string Write(Plant plant, Ap212Form form)
    {
        using var stream = new MemoryStream();
        Ap212File.Write(plant, stream, form);
        return Encoding.ASCII.GetString(stream.ToArray());
    }

    public static StepFile Parse(string text) => StepFile.Parse(Encoding.UTF8.GetBytes(text));

    public static PlantReading Read(string text) => Ap212File.Read(Parse(text), "plant.stp");

    public static void AssertValid(string text, Ap212Form form)
    {
        var report = StepValidator.Validate(Parse(text), SchemaOf(form));
        AssertNone(report.Problems.Where(problem => problem.Severity != StepSeverity.Note));
    }

    /// <summary>
    /// Compares every object with all its properties, the placed and the calculated ones too, letter for letter.
    /// </summary>
    public static void AssertSame(Plant plant, PlantReading reading)
    {
        static IEnumerable<string> Lines(Plant plant) =>
            plant.Objects.SelectMany(item =>
                item.Properties.Select(property => $"{item}: {property}").Append($"{item}: {item.Kind} {item.GlobalId}")
            );

        AssertNone(reading.Findings.Where(finding => finding.Code is Codes.LeftOut or Codes.UnreadableFile));
        AssertNone(
            Lines(plant)
                .Except(Lines(reading.Plant!))
                .Select(line => $"lost {line}")
                .Concat(Lines(reading.Plant!).Except(Lines(plant)))
        );
        Assert.Empty(ChangeSet.Between(plant, reading.Plant!).Changes);
    }

    /// <summary>The same instances in another order and under other numbers.</summary>
    public static string Shuffled(string text, int seed)
    {
        var lines = text.Split('\n');
        var (first, count) = (Array.IndexOf(lines, "DATA;") + 1, lines.Count(line => line.StartsWith('#')));
        var (random, numbers) = (new Random(seed), Enumerable.Range(1000, count + 1).ToArray());
        random.Shuffle(numbers);
        random.Shuffle(lines.AsSpan(first, count));
        return StringOrNumber()
            .Replace(string.Join('\n', lines), match =>
                match.Value[0] == '#' ? $"#{numbers[int.Parse(match.ValueSpan[1..], provider: null)]}" : match.Value
            );
    }

    private static void AssertNone(IEnumerable<object> faults)
    {
        var first = faults.Take(6).ToList();
        Assert.True(first.Count == 0, string.Join('\n', first));
    }

    private static ExpressSchema Load(string name) => ExpressSchema.Find(name, Repository.Shared("schemas/ap212"))!;

    [GeneratedRegex("'[^']*'|#[0-9]+")]
    private static partial Regex StringOrNumber();
}

using System.Text.RegularExpressions;
using Plantwire.Exchange;
using Plantwire.Model;

namespace Plantwire.Tests.Ap212;

/// <summary>No damage to a file may crash the import, and a part of a plant is never taken for the whole.</summary>
public partial class DamagedFileTests
{
    private const int Rounds = 15;

    private static readonly string[] Replacements = ["$", "''", "()", "'x'", "-1.", ".T.", "*", "(#1,#1)", "' '"];

    [Theory]
    [InlineData(Ap212Form.Aim)]
    [InlineData(Ap212Form.Arm)]
    public void A_file_that_is_cut_off_gives_no_plant(Ap212Form form)
    {
        var text = StepTrip.Write(GeneratedPlant.Of(1), form);

        var reading = StepTrip.Read(text[..(text.IndexOf('\n', text.Length / 2) + 1)]);

        Assert.Null(reading.Plant);
        Assert.Contains(reading.Findings, finding => finding.Code == "truncated");
    }

    [Fact]
    public void A_file_of_a_later_mapping_is_refused()
    {
        var reading = StepTrip.Read(
            StepTrip.Write(GeneratedPlant.Of(1), Ap212Form.Aim).Replace("mapping 1'", "mapping 2'", StringComparison.Ordinal)
        );

        Assert.Null(reading.Plant);
        Assert.Contains("later version", Assert.Single(reading.Findings).Message);
    }

    [Theory]
    [InlineData(Ap212Form.Aim, true)]
    [InlineData(Ap212Form.Aim, false)]
    [InlineData(Ap212Form.Arm, true)]
    [InlineData(Ap212Form.Arm, false)]
    public void Wrong_parameters_give_a_plant_or_an_error(Ap212Form form, bool isOwn)
    {
        var whole = StepTrip.Write(PlantFiles.Read(Repository.File("examples/substation")).Plant!, form);
        var text = isOwn ? whole : whole.Replace("Plantwire", "Other", StringComparison.Ordinal);
        var (random, count) = (new Random(1), text.Count('\n') - 9);
        for (var round = 0; round < Rounds; round++)
        {
            var damaged = Parameter()
                .Replace(text, match => random.Next(200) > 0 ? match.Value
                    : random.Next(2) == 0 ? $"#{1 + random.Next(count)}"
                    : Replacements[random.Next(Replacements.Length)]);

            var reading = StepTrip.Read(damaged);

            Assert.True(reading.Plant is not null || reading.Findings.Any(finding => finding.Severity == Severity.Error));
        }
    }

    [GeneratedRegex(@"(?<=^#.*[(,])(?:#[0-9]+|'[^',()]*'|\$)(?=[,)])", RegexOptions.Multiline)]
    private static partial Regex Parameter();
}

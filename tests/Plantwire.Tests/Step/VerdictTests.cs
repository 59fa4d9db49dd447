using System.Text.RegularExpressions;
using Plantwire.Step;

namespace Plantwire.Tests.Step;

/// <summary>Files of other programs, and what is known to be wrong with them.</summary>
public partial class VerdictTests
{
    private const string OfEveryAp214File =
        "application_protocol_definition_required.wr1 product_requires_id_owner.wr1 subtype_mandatory_founded_item.wr1";

    public static TheoryData<string> Cases => Sample.SharedFiles("*.ifc", "validation");

    /// <summary>A case's verdict is on the checks that its folder names. Many that pass those fail the others.</summary>
    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gets_the_verdict_in_its_name(string name)
    {
        var file = StepFile.Open(Repository.Shared(name));
        var report = name.Split('/')[1] switch
        {
            "syntax" => StepValidator.Validate(file),
            var part => StepValidator.Validate(file, Enum.Parse<SchemaChecks>(part, ignoreCase: true), Sample.SchemaOf(file)),
        };

        Assert.Equal(Path.GetFileName(name).StartsWith("pass", StringComparison.Ordinal), report.IsValid);
        Assert.DoesNotContain(report.Problems, problem =>
            problem is { Code: "rule-not-evaluated", Severity: StepSeverity.Error }
        );
    }

    /// <summary>docs/step.md gives the cause of each, as read in the file and the schema.</summary>
    [Theory]
    [InlineData("as1-oc-214.stp", OfEveryAp214File)]
    [InlineData("cube-freecad.step", OfEveryAp214File)]
    [InlineData("cube-in.step", $"{OfEveryAp214File} attribute-type")]
    [InlineData("cube-nx8.stp", $"{OfEveryAp214File} attribute-type")]
    [InlineData("dm1-id-214.stp", $"{OfEveryAp214File} attribute-type founded_item.wr1 measure_with_unit.wr1")]
    [InlineData("sg1-c5-214.stp", $"{OfEveryAp214File} dependent_instantiable_measure_with_unit.wr1")]
    [InlineData(
        "io1-cm-214.stp",
        $"{OfEveryAp214File} annotation_occurrence.wr2 draughting_annotation_occurrence.wr7 "
            + "draughting_annotation_occurrence.wr16 draughting_pre_defined_text_font.wr1"
    )]
    [InlineData(
        "as1_pe_203.stp",
        "rule-not-evaluated unknown-entity application_protocol_definition_required.WR1 "
            + "geometrically_bounded_surface_shape_representation.WR7"
    )]
    public void A_real_file_has_the_faults_that_were_traced_to_it(string name, string expected)
    {
        var file = StepFile.Open(Repository.Shared($"real/step/{name}"));
        var faults = StepValidator
            .Validate(file, Sample.SchemaOf(file))
            .Problems.Select(problem =>
                BrokenRule().Match(problem.Message) is { Success: true } rule ? rule.Groups[1].Value : problem.Code
            );

        Assert.Equal(expected.Split(' ').Order(), faults.Distinct().Order());
    }

    [GeneratedRegex(@"breaks (\S+):")]
    private static partial Regex BrokenRule();
}

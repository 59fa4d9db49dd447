using Plantwire.Model;

namespace Plantwire.Documents.Lists;

/// <summary>Orders findings so that three hundred of one sort do not bury the one of another.</summary>
internal static class FindingGroups
{
    /// <summary>Each finding once, gravest first. Within a code they keep their study's order, which is worst first.</summary>
    public static List<Finding> Sorted(IEnumerable<Finding> findings) => [.. Of(findings.Distinct()).SelectMany(group => group)];

    public static IEnumerable<IGrouping<(Severity Severity, string Code), Finding>> Of(IEnumerable<Finding> findings) =>
        findings
            .GroupBy(finding => (finding.Severity, finding.Code))
            .OrderBy(group => group.Key.Severity)
            .ThenBy(group => group.Count() > 5);

    public static string Name(Severity severity) => severity.ToString().ToLowerInvariant();

    /// <summary>Such as "2 errors, 1 warning, 0 notes".</summary>
    public static string Tally(IReadOnlyCollection<Finding> findings) =>
        string.Join(
            ", ",
            Enum.GetValues<Severity>()
                .Select(severity => Words.Count(findings.Count(finding => finding.Severity == severity), Name(severity)))
        );
}

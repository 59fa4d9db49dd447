using System.Collections.Concurrent;
using System.Text;
using Plantwire.Step;

namespace Plantwire.Tests.Step;

/// <summary>Small Part 21 files and schemas.</summary>
internal static class Sample
{
    public const string Header =
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        + "FILE_SCHEMA(('S'));\nENDSEC;\n";

    private static readonly ConcurrentDictionary<string, ExpressSchema?> Published = [];

    /// <summary>The instances start in line 8.</summary>
    public static string Text(string instances) => $"{Header}DATA;\n{instances}\nENDSEC;\nEND-ISO-10303-21;\n";

    public static StepFile Parse(string text) => StepFile.Parse(Encoding.UTF8.GetBytes(text));

    public static StepFile File(string instances) => Parse(Text(instances));

    public static StepReport Validate(string declarations, string instances) =>
        StepValidator.Validate(File(instances), ExpressSchema.Parse($"SCHEMA s; {declarations} END_SCHEMA;"));

    /// <summary>Such as "bounds #1, unique #2".</summary>
    public static string Codes(IEnumerable<StepProblem> problems) =>
        string.Join(
            ", ",
            problems.Select(problem => problem.Instance is null ? problem.Code : $"{problem.Code} #{problem.Instance}")
        );

    public static ExpressSchema SchemaOf(StepFile file) =>
        Published.GetOrAdd(file.Header.SchemaName!, name => ExpressSchema.Find(name, Repository.Shared("schemas")))!;

    public static StepFile Rewritten(StepFile file) => StepFile.Parse(Written(file));

    public static byte[] Written(StepFile file)
    {
        using var stream = new MemoryStream();
        StepWriter.Copy(file, stream);
        return stream.ToArray();
    }

    /// <summary>The paths, from the shared folder, of the files below one of its folders.</summary>
    public static TheoryData<string> SharedFiles(string pattern, params string[] folders)
    {
        var root = Repository.File("../shared");
        var files = folders
            .Select(folder => Path.Combine(root, folder))
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, pattern, SearchOption.AllDirectories));
        return
        [
            .. files
                .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal)
                .DefaultIfEmpty(folders[0]),
        ];
    }
}

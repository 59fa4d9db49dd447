using Plantwire.Model;

namespace Plantwire.Exchange;

/// <summary>Reports documents whose files are not there.</summary>
internal static class DocumentFiles
{
    /// <summary>A catalogue's own documents lie with the catalogue, and are not looked for.</summary>
    public static void Check(Plant plant, string folder, ReadLog log)
    {
        foreach (var document in plant.OfKind(ModelKinds.Document).Where(document => document.Own(ItemKeys.Catalogue) is null))
        {
            if (document.Own(RecordKeys.File) is { } file && LocalPath(folder, file.ValueText) is { } path && !Path.Exists(path))
            {
                var hint = Spelling.Suggest(Path.GetFileName(path), NamesBeside(path));
                var message = $"{document.Id}: the file {Words.Quote(file.ValueText)} is not there.{hint}";
                log.Findings.Add(Finding.Warning(Codes.MissingFile, message, file.Source).About(document));
            }
        }
    }

    /// <summary>
    /// Null for a web address or a network share: opening someone's plant must not make this machine call another.
    /// </summary>
    public static string? LocalPath(string folder, string written)
    {
        var path = written.Replace('\\', '/').Replace('\0', ' ');
        return path.Contains("://", StringComparison.Ordinal) || path.StartsWith("//", StringComparison.Ordinal)
            ? null
            : InAnyCase(Path.GetFullPath(Path.Combine(folder, path)));
    }

    /// <summary>A path that was typed on Windows may differ from the file's in its letter case.</summary>
    private static string InAnyCase(string path)
    {
        if (Path.Exists(path) || path.Length > 1000 || Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = InAnyCase(parent);
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions()) : [];
        return entries.Where(entry => Words.Same(Path.GetFileName(entry), Path.GetFileName(path))).ToList() is [var only]
            ? only
            : path;
    }

    private static IEnumerable<string> NamesBeside(string path) =>
        Path.GetDirectoryName(path) is { } folder && Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Select(file => Path.GetFileName(file))
            : [];
}

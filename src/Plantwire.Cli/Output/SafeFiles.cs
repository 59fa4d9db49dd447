using Plantwire.Documents.Lists;
using Plantwire.Model;

namespace Plantwire.Cli.Output;

/// <summary>Writes files so that neither the input nor, after a failure, the previous output is harmed.</summary>
internal static class SafeFiles
{
    /// <summary>Streams a file. One that is there already is replaced only if its first bytes pass the test.</summary>
    public static void WriteOne(
        string target,
        Action<Stream> write,
        string[] sources,
        Func<ReadOnlyMemory<byte>, bool> mayReplace
    )
    {
        RefuseToChange(sources, [target]);
        if (File.Exists(target) && !mayReplace(StartOf(target)))
        {
            throw WouldOverwrite([target]);
        }

        Write(target, write);
    }

    private static byte[] StartOf(string path)
    {
        using var reader = new BinaryReader(File.OpenRead(path));
        return reader.ReadBytes(1 << 16);
    }

    private static void Write(string target, Action<Stream> write)
    {
        using var drafts = new Drafts(Path.GetDirectoryName(Path.GetFullPath(target)) ?? ".");
        drafts.Write(target, write);
        drafts.Commit();
    }

    /// <summary>
    /// Replaces only a workbook that Plantwire wrote, or a file that holds the same already. CSV has no room for a mark.
    /// </summary>
    public static void WriteOne(string target, byte[] content, string[] sources, bool force)
    {
        RefuseToChange(sources, [target]);
        if (
            !force
            && File.Exists(target)
            && File.ReadAllBytes(target) is var present
            && !ResultWorkbook.IsUnedited(present)
            && !present.SequenceEqual(content)
        )
        {
            throw WouldOverwrite([target]);
        }

        Write(target, stream => stream.Write(content));
    }

    /// <summary>A new file in a plant's folder changes the plant too, as it would be read with the rest.</summary>
    public static void RefuseToChange(string[] sources, IEnumerable<string> targets)
    {
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var changed = targets
            .Select(RealPath)
            .SelectMany(target => new[] { target, Path.GetDirectoryName(target) })
            .ToHashSet(comparer);
        if (Array.Find(sources, source => changed.Contains(RealPath(source))) is { } input)
        {
            throw new RefusalException(Codes.CannotWrite, $"That would change the input, '{input}'. Write to another folder.");
        }
    }

    public static RefusalException WouldOverwrite(IEnumerable<string> paths) =>
        new(
            Codes.CannotWrite,
            "Nothing was written, as this would replace what Plantwire did not write, or what was edited since: "
                + $"{Words.List(paths)}. "
                + "Write to another place, or give --force."
        );

    /// <summary>The full path, with symbolic links followed.</summary>
    private static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        return file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? RealPath(target.FullName)
            : file.FullName;
    }
}

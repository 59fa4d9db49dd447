using System.IO.Compression;
using Plantwire.Model;

namespace Plantwire.Exchange;

/// <summary>A file is beyond a limit. Its message is a whole sentence that names the limit.</summary>
internal sealed class TooLargeException(string message) : IOException(message);

/// <summary>
/// What a file may hold. Each limit lies far above a real plant, and is checked before the memory is spent. docs/limits.md states
/// them.
/// </summary>
internal static class InputLimits
{
    public const long TableBytes = 200_000_000;
    public const long UnpackedWorkbookBytes = 500_000_000;
    public const long NetworkBytes = 100_000_000;
    public const long ModelBytes = 2_000_000_000;

    /// <summary>As many as a sheet of Excel has.</summary>
    public const int Rows = 1_048_576;
    public const int Columns = 2_000;
    public const int Cells = 30_000_000;
    public const int Nesting = 1_000;
    public const int StructureDepth = 20_000;

    /// <summary>Of a network file. A case of 10,000 buses has about 400,000.</summary>
    public const int Values = 10_000_000;

    /// <summary>A mesh in one cell is the longest real value.</summary>
    public const int CellLength = 20_000_000;

    /// <summary>Real workbooks and models unpack to less than 30 times their size.</summary>
    private const int MostExpansion = 200;
    private const long AnyExpansionBytes = 20_000_000;

    /// <summary>The file may well be open in another program.</summary>
    public static FileStream Open(string path, long mostBytes)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (file.CanSeek && file.Length > mostBytes)
        {
            file.Dispose();
            throw Beyond($"The file is larger than {Megabytes(mostBytes)}");
        }

        return file;
    }

    /// <summary>A pipe or a device does not tell its length, so the bytes are counted as they come.</summary>
    public static byte[] ReadAll(string path, long mostBytes)
    {
        using var file = Open(path, mostBytes);
        using var copy = new MemoryStream(file.CanSeek ? (int)file.Length : 0);
        var buffer = new byte[1 << 16];
        while (file.Read(buffer) is > 0 and var count)
        {
            copy.Write(
                buffer,
                0,
                copy.Length + count <= mostBytes ? count : throw Beyond($"The file is larger than {Megabytes(mostBytes)}")
            );
        }

        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }

    /// <summary>An entry is never unpacked beyond the length that it declares, so those lengths can be trusted.</summary>
    public static void CheckExpansion(ZipArchive archive, long packedBytes, long mostBytes)
    {
        var unpacked = archive.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > mostBytes)
        {
            throw Beyond($"The archive would unpack to more than {Megabytes(mostBytes)}");
        }

        if (unpacked > AnyExpansionBytes && unpacked > (double)MostExpansion * packedBytes)
        {
            throw Beyond($"The archive would unpack to more than {MostExpansion} times its size");
        }
    }

    public static void Check(long count, long most, string things)
    {
        if (count > most)
        {
            throw Beyond($"It has more than {Words.Fixed(most, 0)} {things}");
        }
    }

    /// <summary>Ends the reading of a file that cannot be opened, or is too large.</summary>
    public static Finding Refusal(Exception fault, SourceLocation file) =>
        fault is TooLargeException
            ? Finding.Error(Codes.TooLarge, fault.Message, file)
            : Finding.Error(Codes.UnreadableFile, $"The file cannot be read: {fault.Message}", file);

    private static TooLargeException Beyond(string cause) => new($"{cause}, which is Plantwire's limit.");

    private static string Megabytes(long bytes) => $"{Words.Fixed(bytes / 1e6, 0)} MB";
}

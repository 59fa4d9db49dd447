using System.Text;

namespace Plantwire.Step;

/// <summary>Turns offsets into lines and columns. The lines are only counted once there is something to report.</summary>
internal sealed class LineMap(ReadOnlyMemory<byte> content)
{
    private const int Stride = 1 << 12;

    /// <summary>Beyond this a column counts bytes, as a file may be one line of a gigabyte.</summary>
    private const int LongestCountedLine = 1 << 16;

    // Old Macintosh files end their lines with a carriage return alone.
    private readonly Lazy<byte> lineEnd = new(() => content.Span.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r');
    private (int Lines, int LineStart)[]? milestones;

    public int LineOf(int offset) => Locate(offset).Lines + 1;

    public StepProblem Place(StepProblem problem, int? offset)
    {
        if (offset is not { } given)
        {
            return problem;
        }

        var at = Math.Clamp(given, 0, content.Length);
        var (lines, lineStart) = Locate(at);
        var before = content.Span[lineStart..at];
        return problem with
        {
            Line = lines + 1,
            Column = 1 + (before.Length > LongestCountedLine ? before.Length : Encoding.UTF8.GetCharCount(before)),
        };
    }

    private (int Lines, int LineStart) Locate(int offset) =>
        Advance((milestones ??= Survey())[offset / Stride], offset / Stride * Stride, offset);

    private (int Lines, int LineStart)[] Survey()
    {
        var survey = new (int Lines, int LineStart)[(content.Length / Stride) + 1];
        for (var block = 1; block < survey.Length; block++)
        {
            survey[block] = Advance(survey[block - 1], (block - 1) * Stride, block * Stride);
        }

        return survey;
    }

    private (int Lines, int LineStart) Advance((int Lines, int LineStart) known, int from, int to)
    {
        var span = content.Span[from..to];
        return span.LastIndexOf(lineEnd.Value) is >= 0 and var last
            ? (known.Lines + span.Count(lineEnd.Value), from + last + 1)
            : known;
    }
}

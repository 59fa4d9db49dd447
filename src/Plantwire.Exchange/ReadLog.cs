using Plantwire.Model;

namespace Plantwire.Exchange;

/// <summary>The findings of one reading. Reading always goes on, so that one run reports every fault.</summary>
internal sealed class ReadLog
{
    public List<Finding> Findings { get; } = [];

    /// <summary>False once something could not be taken in.</summary>
    public bool IsWhole { get; private set; } = true;

    public void Warn(string code, string message, SourceLocation? source) => Findings.Add(Finding.Warning(code, message, source));

    public void Note(string code, string message, SourceLocation? source) => Findings.Add(Finding.Note(code, message, source));

    /// <summary>For a file that cannot be opened, or is too large.</summary>
    public void Stop(Exception fault, SourceLocation file)
    {
        Findings.Add(InputLimits.Refusal(fault, file));
        IsWhole = false;
    }

    /// <summary>An error that leaves the plant incomplete.</summary>
    public void Stop(string code, string message, SourceLocation? source = null, string? id = null)
    {
        var error = Finding.Error(code, message, source);
        Findings.Add(id is null ? error : error.About(id));
        IsWhole = false;
    }
}

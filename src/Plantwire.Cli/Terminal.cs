namespace Plantwire.Cli;

/// <summary>Where the tool writes.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>
    /// The width of the screen; null if the output goes to a file or a pipe, which gets no colour and no wrapping.
    /// </summary>
    public int? Width { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>Reads an environment variable.</summary>
    public Func<string, string?> Setting { get; init; } = _ => null;

    public void Progress(string step)
    {
        if (ShowsProgress)
        {
            Error.WriteLine($"{step}…");
        }
    }
}

using Plantwire.Model;

namespace Plantwire.Signals;

/// <summary>How far a signal could be followed, from best to worst.</summary>
public enum TraceStatus
{
    /// <summary>From terminal to terminal, all the way.</summary>
    Complete,

    /// <summary>All the way, but through a device whose terminals are not named.</summary>
    Unproven,

    /// <summary>Nothing is connected to either end yet.</summary>
    NotWired,

    /// <summary>The wiring ends before the receiver.</summary>
    Broken,
}

/// <summary>Each signal, followed from its sender to each of its receivers.</summary>
public sealed class SignalResult : StudyResult
{
    internal SignalResult(StudyStatus status, StudyLog log)
        : base(status, log) { }

    /// <summary>One for each signal and receiver.</summary>
    public IReadOnlyList<SignalTrace> Traces { get; internal init; } = [];
}

/// <summary>One signal's way to one receiver.</summary>
public sealed class SignalTrace
{
    internal SignalTrace(PlantObject signal) => Signal = signal;

    /// <summary>The signal's id.</summary>
    public string Id => Signal.Id;

    /// <summary>The sender, as <c>device:terminal</c> or a device's id; null if it is not given.</summary>
    public string? From { get; internal init; }

    /// <summary>The receiver; null if it is not given.</summary>
    public string? To { get; internal init; }

    /// <summary>How far it could be followed.</summary>
    public TraceStatus Status { get; internal init; }

    /// <summary>The terminals that it passes, from the sender up to the receiver or the break.</summary>
    public IReadOnlyList<string> Terminals => [.. Steps.Select(step => step.Pin.ToString())];

    internal PlantObject Signal { get; }

    internal IReadOnlyList<Hop> Steps { get; init; } = [];
}

/// <summary>A terminal on a signal's way, and what leads there: a conductor, or with null a bridge inside the device.</summary>
internal sealed record Hop(Pin Pin, PlantObject? Carrier, Hop? Before);

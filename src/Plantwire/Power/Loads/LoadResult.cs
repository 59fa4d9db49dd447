using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>The load analysis. Powers are electrical, in watts, and leave out losses in cables and transformers.</summary>
public sealed class LoadResult : StudyResult
{
    internal LoadResult(StudyStatus status, StudyLog log)
        : base(status, log) { }

    /// <summary>Each motor and other consumer.</summary>
    public IReadOnlyList<LoadSum> Loads { get; internal init; } = [];

    /// <summary>Each load group, with the groups below it.</summary>
    public IReadOnlyList<LoadSum> Groups { get; internal init; } = [];

    /// <summary>Each bus, board and assembly, with all that it holds or that is supplied through it alone.</summary>
    public IReadOnlyList<LoadSum> Boards { get; internal init; } = [];

    /// <summary>The whole plant under each operating condition.</summary>
    public IReadOnlyList<ConditionLoad> Conditions { get; internal init; } = [];
}

/// <summary>The load of one consumer, group or board.</summary>
public sealed class LoadSum
{
    internal LoadSum() { }

    /// <summary>The consumer's, group's or board's id.</summary>
    public required string Id { get; init; }

    /// <summary>The power at full load; null for a consumer whose power is missing.</summary>
    public required double? ConnectedWatts { get; init; }

    /// <summary>The demand under each condition studied, in the order of <see cref="LoadResult.Conditions"/>.</summary>
    public required IReadOnlyList<double?> DemandByCondition { get; init; }

    /// <summary>The greatest demand.</summary>
    public required double? DemandWatts { get; init; }

    /// <summary>The condition with the greatest demand.</summary>
    public required string Condition { get; init; }

    /// <summary>How many consumers are not in the sum, because their power is missing.</summary>
    public required int LeftOut { get; init; }

    internal string? Name { get; init; }

    /// <summary>The group that a consumer or a group belongs to.</summary>
    internal string? Group { get; init; }
}

/// <summary>The whole plant's load under one operating condition.</summary>
public sealed class ConditionLoad
{
    internal ConditionLoad() { }

    /// <summary>The condition.</summary>
    public required string Id { get; init; }

    /// <summary>The power with everything at full load.</summary>
    public required double ConnectedWatts { get; init; }

    /// <summary>The power drawn under this condition.</summary>
    public required double DemandWatts { get; init; }

    /// <summary>
    /// Rating × power factor of the generators on line; null with none, with a grid on line, or with a figure missing.
    /// </summary>
    public required double? GenerationWatts { get; init; }

    /// <summary>How many consumers are not in the sums, because their power is missing.</summary>
    public required int LeftOut { get; init; }

    internal string? Name { get; init; }
}

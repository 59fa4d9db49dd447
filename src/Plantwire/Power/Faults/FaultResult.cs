using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>Maximum three-phase short-circuit currents by the method of IEC 60909-0.</summary>
public sealed class FaultResult : StudyResult
{
    internal FaultResult(StudyStatus status, StudyLog log)
        : base(status, log) { }

    /// <summary>
    /// Each bus and board, and each device on a feeder of its own, with the greatest currents of all conditions.
    /// </summary>
    public IReadOnlyList<BusFault> Buses { get; internal init; } = [];

    /// <summary>Each place under each condition.</summary>
    internal IReadOnlyList<BusFault> Cases { get; init; } = [];

    /// <summary>Where each device is connected, so that one with no row can be given its bus's.</summary>
    internal Dictionary<PlantObject, int> PointOf { get; init; } = [];
}

/// <summary>A fault at one place. The currents are zero where no source reaches, and null where data is missing.</summary>
public sealed record BusFault
{
    internal BusFault(Station station, string condition)
    {
        Station = station;
        Condition = condition;
    }

    /// <summary>The id of the bus, board or device; <c>T1:to</c> for a winding with no bus.</summary>
    public string Id => Station.Id;

    /// <summary>The operating condition that gives the greatest initial current.</summary>
    public string Condition { get; }

    /// <summary>The nominal voltage, line to line.</summary>
    public double? NominalVolts { get; internal init; }

    /// <summary>I"k, the initial symmetrical current, rms.</summary>
    public double? InitialAmperes { get; internal init; }

    /// <summary>ip, the peak current by method C. It is the greatest of all conditions, which may be another one's.</summary>
    public double? PeakAmperes { get; internal init; }

    /// <summary>S"k = √3 · Un · I"k.</summary>
    public double? VoltAmperes => InitialAmperes is 0 ? 0 : Math.Sqrt(3) * NominalVolts * InitialAmperes;

    internal Station Station { get; }
}

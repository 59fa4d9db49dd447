using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>The voltage factor c of IEC 60909-0.</summary>
internal sealed class VoltageFactor(StudyLog log)
{
    private double? tolerance;

    /// <summary>1.05 up to 1 kV where the tolerance is 6 % or less, and otherwise 1.10.</summary>
    public double Max(double nominalVolts) => nominalVolts <= 1000 && Tolerance() <= 0.06 ? 1.05 : 1.10;

    private double Tolerance() =>
        tolerance ??= log.GetOr(log.Plant.Settings, PowerKeys.LvTolerance, new Fallback(0.1, "10 %, so c = 1.10"));
}

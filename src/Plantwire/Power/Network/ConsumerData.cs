using System.Numerics;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>Reads what motors and other loads draw.</summary>
internal static class ConsumerData
{
    /// <summary>Electrical power at full load, in watts; null, with an error, if it is missing.</summary>
    public static double? ConnectedWatts(StudyLog log, PlantObject consumer, string condition) =>
        WattsOfOne(log, consumer, condition) * Count(log, consumer);

    /// <summary>
    /// How many equal consumers the row stands for. Lists differ in whether their power is each or all, so it is said.
    /// </summary>
    public static double Count(StudyLog log, PlantObject consumer)
    {
        var count = log.Plant.CountOf(consumer);
        if (count != 1)
        {
            var message =
                $"{consumer.Id}: 'power' is taken as that of one, and counts {Words.Short(count)} times, as 'quantity' says.";
            log.Add(Finding.Note(Codes.DefaultUsed, message).About(consumer));
        }

        return count;
    }

    private static double? WattsOfOne(StudyLog log, PlantObject consumer, string condition)
    {
        if (consumer.Kind == Kinds.Motor)
        {
            return log.Require(consumer, PowerKeys.ShaftPower) is { } shaft
                ? shaft.Si / log.GetOr(consumer, PowerKeys.Efficiency, new Fallback(0.9, "90 %", IsGuess: true))
                : null;
        }

        var power = log.Require(consumer, PowerKeys.LoadPower, condition);
        if (power?.Dimension != Dimension.ApparentPower)
        {
            return power?.Si;
        }

        return log.Plant.Get(consumer, PowerKeys.ReactivePower, condition) is { } reactive && Math.Abs(reactive.Si) <= power.Si
            ? Math.Sqrt((power.Si * power.Si) - (reactive.Si * reactive.Si))
            : power.Si * PowerFactor(log, consumer);
    }

    public static double PowerFactor(StudyLog log, PlantObject consumer) =>
        log.GetOr(consumer, PowerKeys.PowerFactor, new Fallback(0.8, "0.8", IsGuess: true));

    public static double LoadFactor(StudyLog log, PlantObject consumer, string condition)
    {
        if (!log.IsSet(consumer, PowerKeys.Running, condition))
        {
            return 0;
        }

        if (log.Plant.Get(consumer, PowerKeys.LoadFactor, condition) is { } factor)
        {
            return factor.Si;
        }

        // A gap in a row that has other factors may have been meant as zero.
        var isGap = log.Plant.Conditions.Any(other => log.Plant.Lookup(consumer, PowerKeys.LoadFactor, other) is not null);
        return log.Assume(
            consumer,
            PowerKeys.LoadFactor,
            new Fallback(1, isGap ? $"100 % under {condition}" : "100 %", isGap),
            condition
        );
    }

    /// <summary>Demand under a condition, in W and var; null, with an error, if data is missing.</summary>
    public static Complex? Demand(StudyLog log, PlantObject consumer, string condition)
    {
        var factor = LoadFactor(log, consumer, condition);
        if (factor == 0)
        {
            return Complex.Zero;
        }

        return WattsOfOne(log, consumer, condition) is { } watts
            ? factor * Count(log, consumer) * new Complex(watts, Vars(log, consumer, watts, condition))
            : null;
    }

    private static double Vars(StudyLog log, PlantObject consumer, double watts, string condition)
    {
        if (log.Plant.Get(consumer, PowerKeys.ReactivePower, condition) is not { } reactive)
        {
            var powerFactor = PowerFactor(log, consumer);
            return watts * PerUnit.SinPhi(powerFactor) / powerFactor;
        }

        var implied = Math.Abs(watts) / double.Hypot(watts, reactive.Si);
        if (log.Plant.Get(consumer, PowerKeys.PowerFactor) is { } given && Math.Abs(given.Si - implied) > 0.02)
        {
            var message =
                $"'power factor' is {given}, but 'reactive power' makes it {Words.Fixed(implied, 2)}. "
                + "The reactive power is used.";
            log.Warn(Codes.InconsistentData, consumer, message, PowerKeys.PowerFactor);
        }

        return reactive.Si;
    }
}

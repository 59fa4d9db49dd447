using System.Numerics;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>Reads a transformer's nameplate: Z = (ukr + j √(uk² − ukr²)) · Ur² / Sr for each pair of windings.</summary>
internal sealed class TransformerData(StudyLog log, Link link)
{
    private static readonly PairKeys[] PairColumns =
    [
        new(0, 1, TransformerKeys.Uk, TransformerKeys.Ukr),
        new(0, 2, TransformerKeys.UkFromTertiary, TransformerKeys.UkrFromTertiary),
        new(1, 2, TransformerKeys.UkToTertiary, TransformerKeys.UkrToTertiary),
    ];

    private readonly PlantObject transformer = link.Device;

    /// <summary>The rating of one winding, in VA.</summary>
    public double? Rating(int end) =>
        end switch
        {
            1 when link.Points.Length == 3 && log.Plant.Get(transformer, TransformerKeys.ToRating) is { } own => own.Si,
            2 => log.Require(transformer, TransformerKeys.TertiaryRating)?.Si,
            _ => log.Require(transformer, PowerKeys.Rating)?.Si,
        };

    /// <summary>Null, with an error, if data is missing or impossible.</summary>
    public LinkImpedance? Impedance(double[] nominalVolts)
    {
        var pairs = PairColumns.Take(link.Points.Length == 3 ? 3 : 1).Select(Pair).ToList();
        if (pairs.Contains(null))
        {
            return null;
        }

        var rated = nominalVolts.Select(
            (volts, end) =>
                log.GetOr(
                    transformer,
                    VoltageLevels.WindingKey(end),
                    new Fallback(volts, "the nominal voltage of its bus", IsGuess: true)
                )
        );
        var impedance = new LinkImpedance(link, [.. rated], [.. pairs.OfType<EndPair>()]);
        return IsPassive(impedance) ? impedance : null;
    }

    private EndPair? Pair(PairKeys keys)
    {
        var (ratingA, ratingB) = (Rating(keys.A), Rating(keys.B));
        if (log.Require(transformer, keys.Uk) is not { } uk || ratingA is null || ratingB is null)
        {
            return null;
        }

        var ukr = log.GetOr(transformer, keys.Ukr, new Fallback(uk.Si / 10, "a tenth of uk", IsGuess: true));
        if (ukr > uk.Si)
        {
            var message =
                $"'{keys.Ukr.Name}' is {Words.Short(ukr * 100)} %, above '{keys.Uk.Name}' at {Words.Short(uk.Si * 100)} %, "
                + "of which it is only a part.";
            log.Error(Codes.InconsistentData, transformer, message, keys.Ukr);
            return null;
        }

        var xt = Math.Sqrt((uk.Si * uk.Si) - (ukr * ukr));
        return new EndPair(
            keys.A,
            keys.B,
            new Complex(ukr, xt) * PerUnit.VoltAmperes / Math.Min(ratingA.Value, ratingB.Value),
            xt
        );
    }

    /// <summary>The roots of three real leakage reactances obey the triangle inequality.</summary>
    private bool IsPassive(LinkImpedance impedance)
    {
        var roots = impedance.Pairs.Select(pair => Math.Sqrt(pair.Z.Imaginary)).Order().ToList();
        if (roots is [var least, var middle, var most] && most >= least + middle)
        {
            var message =
                "no real transformer has these three values of uk. Each must be given on the smaller rating of its pair.";
            log.Error(Codes.InconsistentData, transformer, message, TransformerKeys.Uk);
            return false;
        }

        return true;
    }

    private sealed record PairKeys(int A, int B, QuantityDefinition Uk, QuantityDefinition Ukr);
}

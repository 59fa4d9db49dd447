using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>A generator with its own step-up transformer. IEC 60909-0 corrects the two as one.</summary>
/// <param name="Generator">The generator.</param>
/// <param name="Transformer">Its transformer.</param>
/// <param name="Correction">K_S with an on-load tap changer, or K_SO without, for faults outside the unit.</param>
/// <param name="GeneratorCorrection">
/// K_G,S or K_G,SO, for faults at the generator, where the transformer is not corrected.
/// </param>
/// <param name="RatedOverNominal">At the generator, the equivalent source has the generator's rated voltage.</param>
internal sealed record PowerStationUnit(
    Shunt Generator,
    LinkImpedance Transformer,
    double Correction,
    double GeneratorCorrection,
    double RatedOverNominal
)
{
    public static List<PowerStationUnit> Find(NetworkStudy study, NodalModel model, List<Shunt> shunts, VoltageFactor factor)
    {
        var units = new List<PowerStationUnit>();
        foreach (var shunt in shunts)
        {
            var named = study.Plant.Target(shunt.At.Device, PowerKeys.UnitTransformer);
            if (
                shunt.Plate is not { } plate
                || named is null
                || model.Links.FirstOrDefault(link => link.Link.Device == named) is not { } link
            )
            {
                continue;
            }

            var low = Array.FindIndex(link.Link.Points, point => study.Levels.SameLevel(point, shunt.At.Point));
            if (low < 0 || link.Pairs.Length != 1 || units.Exists(unit => unit.Transformer == link))
            {
                var message =
                    $"{named.Id} is not a two-winding transformer of its own, so the two are corrected apart, with K_G and K_T.";
                study.Log.Warn(Codes.InconsistentData, shunt.At.Device, message, PowerKeys.UnitTransformer);
                continue;
            }

            var hasTapChanger = study.Plant.Get(named, TransformerKeys.OnLoadTapChanger)?.IsSet
                ?? study.Log.Assume(named, TransformerKeys.OnLoadTapChanger, new Fallback(0, "no")) > 0;
            var gridVolts = model.NominalVolts[model.NodeOf(link.Link.Points[1 - low])];
            var generatorVolts = model.NominalVolts[model.NodeOf(shunt.At.Point)];
            var ratio = gridVolts / plate.Volts * link.RatedVolts[low] / link.RatedVolts[1 - low];
            var alone = factor.Max(gridVolts) / (1 + (plate.Reactance * plate.SinPhi)) / (hasTapChanger ? 1 : 1 + plate.Range);
            var whole = hasTapChanger
                ? ratio
                    * ratio
                    * factor.Max(gridVolts)
                    / (1 + (Math.Abs(plate.Reactance - link.Pairs[0].OwnReactance) * plate.SinPhi))
                : ratio * alone;
            units.Add(new PowerStationUnit(shunt, link, whole, alone, plate.Volts / generatorVolts));
        }

        return units;
    }
}

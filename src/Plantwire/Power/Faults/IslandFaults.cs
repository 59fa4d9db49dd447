using System.Numerics;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>
/// The equivalent voltage source of IEC 60909-0. Every source and motor becomes its impedance to earth, and a fault at node k
/// draws I"k = c · Un / (√3 · |Z_kk|), where Z is the inverse of the admittance matrix. The peak is ip = κ · √2 · I"k with
/// κ = 1.02 + 0.98 · e^(−3R/X). Method C takes R/X from the same network at 0.4 times the frequency: R/X = 0.4 · Rc / Xc.
/// </summary>
internal sealed class IslandFaults
{
    /// <summary>20 Hz at 50 Hz, and 24 Hz at 60 Hz.</summary>
    private const double EquivalentFrequency = 0.4;

    private readonly NodalModel model;
    private readonly VoltageFactor factor;
    private readonly List<Shunt> shunts;
    private readonly List<PowerStationUnit> units;

    private IslandFaults(NodalModel model, VoltageFactor factor, List<Shunt> shunts, List<PowerStationUnit> units)
    {
        this.model = model;
        this.factor = factor;
        this.shunts = shunts;
        this.units = units;
    }

    /// <summary>The currents by point, in amperes; null, with errors, if data is missing.</summary>
    public static Dictionary<int, (double Initial, double Peak)>? Solve(NetworkStudy study, Island island)
    {
        var model = NodalModel.Build(study, island, atOperatingTemperature: false);
        var factor = new VoltageFactor(study.Log);
        var sources = new SourceImpedances(study, island.Condition, factor);
        var read = island
            .Sources.Concat(island.Consumers.Where(at => at.Device.Kind == Kinds.Motor))
            .Select(sources.Read)
            .ToList();
        if (model is null || read.Contains(null))
        {
            return null;
        }

        List<Shunt> shunts = [.. read.OfType<Shunt>()];
        var units = PowerStationUnit.Find(study, model, shunts, factor);
        var faults = new IslandFaults(model, factor, shunts, units);
        var outside = faults.Solve(faultedUnit: null);
        var currents = island.Points.ToDictionary(point => point, point => outside[model.NodeOf(point)]);
        foreach (var unit in units)
        {
            var inside = faults.Solve(unit);
            foreach (var point in island.Points.Where(point => study.Levels.SameLevel(point, unit.Generator.At.Point)))
            {
                var (initial, peak) = inside[model.NodeOf(point)];
                currents[point] = (initial * unit.RatedOverNominal, peak * unit.RatedOverNominal);
            }
        }

        return currents;
    }

    private static Complex Slowed(Complex z) => new(z.Real, z.Imaginary * EquivalentFrequency);

    private (double Initial, double Peak)[] Solve(PowerStationUnit? faultedUnit)
    {
        var links = model.Links.Select(link => link.Scaled(pair => pair.Z * Correction(link, pair, faultedUnit))).ToList();
        var corrected = shunts.ConvertAll(shunt =>
            (Node: model.NodeOf(shunt.At.Point), Shunt: shunt, K: Correction(shunt, faultedUnit))
        );
        var atFrequency = model.Admittances(links, corrected.Select(entry => (entry.Node, 1 / (entry.K * entry.Shunt.Z))));
        var slowed = model.Admittances(
            links.Select(link => link.Scaled(pair => Slowed(pair.Z))),
            corrected.Select(entry => (entry.Node, 1 / (entry.K * Slowed(entry.Shunt.PeakZ))))
        );
        return [.. InverseDiagonal.Of(atFrequency).Zip(InverseDiagonal.Of(slowed), model.NominalVolts).Select(Currents)];
    }

    private (double Initial, double Peak) Currents((Complex Z, Complex SlowedZ, double Volts) node)
    {
        var initial = factor.Max(node.Volts) / node.Z.Magnitude * PerUnit.Amperes(node.Volts);
        var rOverX = EquivalentFrequency * Math.Max(0, node.SlowedZ.Real) / Math.Max(double.Epsilon, node.SlowedZ.Imaginary);
        var kappa = 1.02 + (0.98 * Math.Exp(-3 * rOverX));
        return (initial, kappa * Math.Sqrt(2) * initial);
    }

    /// <summary>K_T = 0.95 · c_max / (1 + 0.6 · x_T), with c_max of the low-voltage side.</summary>
    private double Correction(LinkImpedance link, EndPair pair, PowerStationUnit? faultedUnit)
    {
        if (!link.Link.IsTransformer)
        {
            return 1;
        }

        if (units.Find(unit => unit.Transformer == link) is { } unit)
        {
            return unit == faultedUnit ? 1 : unit.Correction;
        }

        double NominalAt(int end) => model.NominalVolts[model.NodeOf(link.Link.Points[end])];

        return 0.95 * factor.Max(Math.Min(NominalAt(pair.A), NominalAt(pair.B))) / (1 + (0.6 * pair.OwnReactance));
    }

    private double Correction(Shunt shunt, PowerStationUnit? faultedUnit) =>
        units.Find(unit => unit.Generator == shunt) is { } unit
            ? unit == faultedUnit
                ? unit.GeneratorCorrection
                : unit.Correction
            : shunt.Correction;
}

using Plantwire.Model;
using Plantwire.Step;

namespace Plantwire.Exchange.Ap212;

/// <summary>A unit as it was written, and the type that a number in it has.</summary>
internal sealed record AimUnit(StepValue Reference, string Measure, string? Quantity);

/// <summary>
/// Writes each unit once: as an SI unit, as one that a factor converts to SI, or by its symbol alone. The last is for those
/// that no factor converts, such as AWG and °F, and for the plant's own.
/// </summary>
internal sealed class UnitWriter(AimOutput output)
{
    private readonly Dictionary<string, AimUnit> units = [];

    public AimUnit Of(string? symbol) =>
        units.TryGetValue(symbol ?? "", out var known) ? known : units[symbol ?? ""] = Write(symbol ?? "");

    /// <summary>SI has no base of its own for var and VA, which are watts to it.</summary>
    private static Dimension InSi(Dimension dimension) =>
        (dimension with { Var = 0, Va = 0 }).Times(Dimension.Power, dimension.Var + dimension.Va);

    private AimUnit Write(string symbol)
    {
        var unit = UnitParser.Parse(symbol).Value;
        var quantity = unit is null ? null : SiUnits.Quantities.GetValueOrDefault(unit.Dimension);
        var si = unit is null ? null : SiUnits.Split(symbol);
        var sort =
            si is var (prefix, name)
                ? new StepRecord(
                    "SI_UNIT",
                    prefix is null ? StepValue.Unset : StepValue.FromEnumeration(prefix),
                    StepValue.FromEnumeration(name)
                )
            : symbol.Length == 0 ? null
            : unit is { IsGauge: false, Offset: 0 }
                ? new StepRecord("CONVERSION_BASED_UNIT", AimOutput.Text(symbol), FactorOf(unit))
            : new StepRecord("CONTEXT_DEPENDENT_UNIT", AimOutput.Text(symbol));
        var dimensions = si is null ? ExponentsOf(InSi(unit?.Dimension ?? default)) : StepValue.Derived;
        var reference =
            sort is null ? output.Add("RATIO_UNIT", dimensions)
            : quantity is null ? output.Add(sort.Name, [dimensions, .. sort.Parameters])
            : output.AddComplex(new StepRecord("NAMED_UNIT", dimensions), sort, new StepRecord($"{quantity}_UNIT"));
        var measure =
            sort?.Name == "CONTEXT_DEPENDENT_UNIT" ? "CONTEXT_DEPENDENT"
            : symbol == "°C" ? "CELSIUS_TEMPERATURE"
            : quantity ?? "NUMERIC";
        return new AimUnit(reference, $"{measure}_MEASURE", quantity);
    }

    private StepValue ExponentsOf(Dimension of) =>
        output.Share(
            "DIMENSIONAL_EXPONENTS",
            [.. new[] { of.Metre, of.Kilogram, of.Second, of.Ampere, of.Kelvin, 0, 0 }.Select(power => StepValue.FromReal(power))]
        );

    private StepValue FactorOf(Unit unit)
    {
        var of = InSi(unit.Dimension);
        (string Symbol, int Power)[] powers =
        [
            ("m", of.Metre),
            ("kg", of.Kilogram),
            ("s", of.Second),
            ("A", of.Ampere),
            ("K", of.Kelvin),
            ("rad", of.Radian),
        ];
        var bases = Array.FindAll(powers, one => one.Power != 0);
        var named =
            bases is [] ? ""
            : bases is [(var only, 1)] ? only
            : SiUnits.Names.Values.FirstOrDefault(symbol => Unit.Parse(symbol).Dimension == of);
        var coherent = named is not null
            ? Of(named).Reference
            : output.Add(
                "DERIVED_UNIT",
                StepValue.FromList(
                    bases.Select(one =>
                        output.Share("DERIVED_UNIT_ELEMENT", Of(one.Symbol).Reference, StepValue.FromReal(one.Power))
                    )
                )
            );
        var measure = $"{SiUnits.Quantities.GetValueOrDefault(of, "NUMERIC")}_MEASURE";
        return output.Add(
            "MEASURE_WITH_UNIT",
            StepValue.FromTyped(measure, StepValue.FromReal(unit.Multiplier / unit.Divisor)),
            coherent
        );
    }
}

using System.Numerics;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>A grid, generator or motor in a fault study: an impedance to earth, in per unit of its bus.</summary>
internal sealed class Shunt(Attachment at, Complex z)
{
    public Attachment At => at;

    public Complex Z { get; } = z;

    /// <summary>The impedance for the peak current, which for a generator has the fictitious resistance R_Gf.</summary>
    public Complex PeakZ { get; init; } = z;

    /// <summary>K_G of a generator; 1 for the others.</summary>
    public double Correction { get; init; } = 1;

    public GeneratorPlate? Plate { get; init; }
}

/// <summary>What the correction factors need of a generator.</summary>
/// <param name="Volts">U_rG.</param>
/// <param name="Reactance">x"d, on its own rating.</param>
/// <param name="SinPhi">sin φ_rG.</param>
/// <param name="Range">p_G.</param>
internal sealed record GeneratorPlate(double Volts, double Reactance, double SinPhi, double Range);

/// <summary>The short-circuit impedances of IEC 60909-0 for grids, generators and asynchronous motors.</summary>
internal sealed class SourceImpedances(NetworkStudy study, string condition, VoltageFactor factor)
{
    private readonly StudyLog log = study.Log;

    public static bool HasFaultData(Plant plant, PlantObject source) =>
        plant
            .PropertiesOf(source)
            .Any(property =>
                property.Definition == PowerKeys.FaultPower || property.Definition == PowerKeys.SubtransientReactance
            );

    /// <summary>Null, with an error, if data is missing.</summary>
    public Shunt? Read(Attachment at)
    {
        if (study.Levels.At(at.Point) is not { } nominal)
        {
            return null;
        }

        return at.Device.Kind == Kinds.Grid ? Grid(at, nominal)
            : at.Device.Kind == Kinds.Motor ? Motor(at, nominal)
            : Generator(at, nominal);
    }

    /// <summary>Z_Q = c · Un² / S"k.</summary>
    private Shunt? Grid(Attachment at, double nominal)
    {
        var given = study.Plant.Lookup(at.Device, PowerKeys.FaultPower, condition, Level.Maximum)
            ?? study.Plant.Lookup(at.Device, PowerKeys.FaultPower, condition);
        if (given is null)
        {
            log.Error(Codes.MissingData, at.Device, "'fault power (max)' is missing, so faults in its network are left out.");
        }

        if (given?.Value is not Quantity strength)
        {
            return null;
        }

        var voltAmperes = strength.Dimension == Dimension.Current ? Math.Sqrt(3) * nominal * strength.Si : strength.Si;
        var rOverX = GivenROverX(at.Device)
            ?? log.Assume(at.Device, PowerKeys.ROverX, new Fallback(0.1, "0.1, as IEC 60909-0 suggests for a grid"));
        return new Shunt(at, PerUnit.Split(factor.Max(nominal) * PerUnit.VoltAmperes / voltAmperes, rOverX));
    }

    /// <summary>Z_G = R_G + j·X"d, corrected by K_G = Un / (U_rG · (1 + p_G)) · c_max / (1 + x"d · sin φ).</summary>
    private Shunt? Generator(Attachment at, double nominal)
    {
        var generator = at.Device;
        var (rating, reactance) = (
            log.Require(generator, PowerKeys.Rating),
            log.Require(generator, PowerKeys.SubtransientReactance)
        );
        if (rating is null || reactance is null)
        {
            return null;
        }

        var volts = RatedVolts(generator, nominal);
        var ownOhms = volts * volts / rating.Si;
        var x = reactance.OnBase(ownOhms);
        var fictitious =
            volts <= 1000 ? 0.15
            : rating.Si < 100e6 ? 0.07
            : 0.05;
        var r = study.Plant.Get(generator, PowerKeys.Resistance)?.OnBase(ownOhms)
            ?? log.Assume(
                generator,
                PowerKeys.Resistance,
                new Fallback(fictitious * x, $"{Words.Exact(fictitious)} X\"d, the R_Gf of IEC 60909-0")
            );
        var powerFactor = log.GetOr(generator, PowerKeys.PowerFactor, new Fallback(0.8, "0.8", IsGuess: true));
        var plate = new GeneratorPlate(
            volts,
            x / ownOhms,
            PerUnit.SinPhi(powerFactor),
            log.GetOr(generator, PowerKeys.VoltageRange, new(0, "0 %"))
        );
        return new Shunt(at, new Complex(r, x) / PerUnit.Ohms(nominal))
        {
            PeakZ = new Complex(fictitious * x, x) / PerUnit.Ohms(nominal),
            Correction = nominal / (volts * (1 + plate.Range)) * factor.Max(nominal) / (1 + (plate.Reactance * plate.SinPhi)),
            Plate = plate,
        };
    }

    /// <summary>Z_M = U_rM / (√3 · I_LR), with the rated current from S_rM = P / (η · cos φ).</summary>
    private Shunt? Motor(Attachment at, double nominal)
    {
        var motor = at.Device;
        if (ConsumerData.ConnectedWatts(log, motor, condition) is not { } watts)
        {
            return null;
        }

        var volts = RatedVolts(motor, nominal);
        double RatedAmperes() => watts / ConsumerData.PowerFactor(log, motor) / (Math.Sqrt(3) * volts);

        var starting = study.Plant.Get(motor, PowerKeys.StartingCurrent);
        var lockedAmperes = starting is { IsRatio: false }
            ? starting.Si * ConsumerData.Count(log, motor)
            : RatedAmperes()
                * log.GetOr(motor, PowerKeys.StartingCurrent, new Fallback(7, "7 times the rated current", IsGuess: true));
        if (starting is { IsRatio: false } && lockedAmperes < watts / (Math.Sqrt(3) * volts))
        {
            var message =
                $"'starting current' {starting} is used as given, but is less than its running current. Is it a multiple, in pu?";
            log.Warn(Codes.UnusualValue, motor, message, PowerKeys.StartingCurrent);
        }

        var rOverX = GivenROverX(motor) ?? log.Assume(motor, PowerKeys.ROverX, UsualROverX(motor, volts));
        return new Shunt(at, PerUnit.Split(volts / (Math.Sqrt(3) * lockedAmperes) / PerUnit.Ohms(nominal), rOverX));
    }

    private double? GivenROverX(PlantObject device) =>
        study
            .Plant.TypeChain(device)
            .Select(holder =>
                (holder.Own(PowerKeys.ROverX)?.Value as Quantity)?.Si ?? 1 / (holder.Own(PowerKeys.XOverR)?.Value as Quantity)?.Si
            )
            .FirstOrDefault(ratio => ratio is not null);

    private Fallback UsualROverX(PlantObject motor, double volts)
    {
        if (volts <= 1000)
        {
            return new Fallback(0.42, "0.42, as IEC 60909-0 suggests for low-voltage motors");
        }

        // With the poles unknown, one pair gives the lower ratio and so the higher peak.
        var wattsPerPolePair =
            study.Plant.Get(motor, PowerKeys.ShaftPower)?.Si / (study.Plant.Get(motor, PowerKeys.PolePairs)?.Si ?? 1);
        return wattsPerPolePair >= 1e6
            ? new Fallback(0.10, "0.10, as IEC 60909-0 suggests from 1 MW per pole pair")
            : new Fallback(0.15, "0.15, as IEC 60909-0 suggests below 1 MW per pole pair");
    }

    private double RatedVolts(PlantObject machine, double nominal) =>
        log.GetOr(machine, PowerKeys.Voltage, new Fallback(nominal, "the nominal voltage of its bus"));
}

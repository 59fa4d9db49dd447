using System.Numerics;

namespace Plantwire.Power;

/// <summary>The per-unit system: 1 MVA, and each point's nominal voltage.</summary>
internal static class PerUnit
{
    public const double VoltAmperes = 1e6;

    public static double Ohms(double volts) => volts * volts / VoltAmperes;

    public static double Amperes(double volts) => VoltAmperes / (Math.Sqrt(3) * volts);

    /// <summary>The impedance of a given size and R/X ratio.</summary>
    public static Complex Split(double impedance, double rOverX) =>
        new Complex(rOverX, 1) * (impedance / double.Hypot(rOverX, 1));

    public static double SinPhi(double powerFactor) => Math.Sqrt(1 - (powerFactor * powerFactor));
}

/// <summary>The impedance between two ends of a link, in per unit of 1 MVA and of the ends' rated voltages.</summary>
/// <param name="A">One end.</param>
/// <param name="B">The other.</param>
/// <param name="Z">The impedance.</param>
/// <param name="OwnReactance">Of a transformer, x_T on its own rating.</param>
internal readonly record struct EndPair(int A, int B, Complex Z, double OwnReactance = 0);

/// <summary>A cable or transformer as impedances between ideal transformers. A closed switch has no pairs.</summary>
internal sealed record LinkImpedance(Link Link, double[] RatedVolts, EndPair[] Pairs)
{
    public bool IsTie => Pairs.Length == 0;

    public LinkImpedance Scaled(Func<EndPair, Complex> impedance) =>
        this with
        {
            Pairs = Array.ConvertAll(Pairs, pair => pair with { Z = impedance(pair) }),
        };

    /// <summary>
    /// Three windings are a star, turned here into a delta. That needs no node for the star point, and holds when one arm
    /// is zero, as it often nearly is.
    /// </summary>
    public IEnumerable<(int A, int B, Complex Y)> Admittances()
    {
        if (Pairs is not [var ab, var ac, var bc])
        {
            return Pairs.Select(pair => (pair.A, pair.B, 1 / pair.Z));
        }

        var a = (ab.Z + ac.Z - bc.Z) / 2;
        var b = (ab.Z + bc.Z - ac.Z) / 2;
        var c = (ac.Z + bc.Z - ab.Z) / 2;
        var products = (a * b) + (b * c) + (c * a);
        return [(0, 1, c / products), (0, 2, b / products), (1, 2, a / products)];
    }
}

namespace Plantwire.Tests.Power;

/// <summary>A 400 V board, and a motor that draws 80 kW and 60 kvar through 100 m of cable, solved in closed form.</summary>
internal static class Feeder
{
    public const string Supply = """
        # grids
        id,bus,fault power (max) [MVA]
        Q,MSB,20
        # boards
        id,voltage [V]
        MSB,400
        # types
        id,kind,length [m],r [ohm/km],x [ohm/km],cross section [mm2]
        run,cable,100,0.5,0.08,35
        # motors
        id,power [kW],efficiency,power factor,starting current
        M1,76,0.95,0.8,6
        """;

    public const string Cable = "# cables\nid,type,from,to\nW1,run,MSB,M1";

    /// <summary>The greater root of V⁴ + (2·(PR + QX) − E²)·V² + S²·Z² = 0.</summary>
    public static double Volts(double r = 0.05, double x = 0.008, double source = 400, double p = 80e3, double q = 60e3)
    {
        var b = (2 * ((p * r) + (q * x))) - (source * source);
        return Math.Sqrt((-b + Math.Sqrt((b * b) - (4 * ((p * p) + (q * q)) * ((r * r) + (x * x))))) / 2);
    }

    public static double Amperes => 100e3 / (Math.Sqrt(3) * Volts());

    public static Answer Flow(params string[] tables) => Tool.Run("flow", Scratch.Plant([Supply, .. tables]));
}

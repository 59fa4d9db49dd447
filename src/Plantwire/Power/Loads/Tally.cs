namespace Plantwire.Power;

/// <summary>A running sum of consumers under one condition, in watts.</summary>
internal readonly record struct Tally(double Connected, double Demand, int LeftOut)
{
    public static Tally operator +(Tally a, Tally b) =>
        new(a.Connected + b.Connected, a.Demand + b.Demand, a.LeftOut + b.LeftOut);

    public static Tally Sum(IEnumerable<Tally> parts) => parts.Aggregate(default(Tally), (sum, part) => sum + part);
}

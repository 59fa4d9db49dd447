using System.Numerics;
using BenchmarkDotNet.Attributes;
using CSparse;
using CSparse.Complex;
using CSparse.Complex.Factorization;
using CSparse.Storage;
using Plantwire.Power;

namespace Plantwire.Benchmarks;

/// <summary>The fault impedance at every bus of a network in which one bus in twenty closes a loop.</summary>
public class FaultImpedances
{
    private CompressedColumnStorage<Complex> admittances = new SparseMatrix(0, 0);

    [Params(1_000, 10_000)]
    public int Buses { get; set; }

    [GlobalSetup]
    public void BuildNetwork()
    {
        var random = new Random(1);
        var entries = new CoordinateStorage<Complex>(Buses, Buses, 5 * Buses);
        entries.At(0, 0, new Complex(10, -100));
        for (var bus = 1; bus < Buses; bus++)
        {
            for (var feeders = bus % 20 == 0 ? 2 : 1; feeders > 0; feeders--)
            {
                var other = random.Next(Math.Max(0, bus - 200), bus);
                var y = 1 / new Complex(0.01 + (0.1 * random.NextDouble()), 0.02);
                entries.At(bus, bus, y);
                entries.At(other, other, y);
                entries.At(bus, other, -y);
                entries.At(other, bus, -y);
            }
        }

        admittances = SparseMatrix.OfIndexed(entries);
    }

    [Benchmark(Baseline = true)]
    public Complex[] TakahashiRecurrence() => InverseDiagonal.Of(admittances);

    [Benchmark]
    public Complex[] OneCSparseSolvePerBus()
    {
        var factors = SparseLU.Create(admittances, ColumnOrdering.MinimumDegreeAtPlusA, 0.001);
        var (injection, voltages, diagonal) = (new Complex[Buses], new Complex[Buses], new Complex[Buses]);
        for (var bus = 0; bus < Buses; bus++)
        {
            injection[bus] = 1;
            factors.Solve(injection, voltages);
            diagonal[bus] = voltages[bus];
            injection[bus] = 0;
        }

        return diagonal;
    }
}

using System.Numerics;
using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Ordering;
using CSparse.Storage;

namespace Plantwire.Power;

/// <summary>What is held fixed at a node.</summary>
internal enum NodeControl
{
    Power,
    Voltage,
    Slack,
}

/// <summary>
/// Solves S_i = V_i · conj(Σ_k Y_ik · V_k) for the voltages. With V_k = |V_k| · e^(jθ_k) and T_ik = V_i · conj(Y_ik · V_k):
/// <code>
///   ∂S_i/∂θ_k        = −j·T_ik, plus j·S_i where k = i
///   ∂S_i/∂ln|V_k|    =    T_ik, plus   S_i where k = i
/// </code>
/// Each step solves that sparse system for the mismatch in P wherever θ is free, and in Q wherever |V| is free.
/// </summary>
internal sealed class NewtonRaphson
{
    private const int MostSteps = 40;
    private const int Fixed = -1;

    /// <summary>
    /// The test is on the step, since round-off in the mismatch grows with the admittance of the shortest cable.
    /// </summary>
    private const double Tolerance = 1e-9;

    /// <summary>The equations also have roots at low voltage, which no real network settles in.</summary>
    private const double Collapsed = 0.4;

    private readonly CompressedColumnStorage<Complex> y;
    private readonly int[] angleIndex;
    private readonly int[] magnitudeIndex;
    private readonly int unknowns;
    private int[]? ordering;

    public NewtonRaphson(CompressedColumnStorage<Complex> admittances, NodeControl[] controls)
    {
        y = admittances;
        angleIndex = new int[controls.Length];
        magnitudeIndex = new int[controls.Length];
        for (var node = 0; node < controls.Length; node++)
        {
            angleIndex[node] = controls[node] == NodeControl.Slack ? Fixed : unknowns++;
            magnitudeIndex[node] = controls[node] == NodeControl.Power ? unknowns++ : Fixed;
        }
    }

    /// <summary>The node that sagged most in the first step, which is where to look if there is no solution.</summary>
    public int? WeakestNode { get; private set; }

    /// <summary>
    /// Improves <paramref name="voltages"/> in place until they give the wanted injections. False if they never do.
    /// </summary>
    public bool Solve(Complex[] voltages, Complex[] wanted)
    {
        for (var iteration = 0; iteration < MostSteps && unknowns > 0; iteration++)
        {
            if (Step(voltages, wanted) is not { } step || !Array.TrueForAll(step, double.IsFinite))
            {
                return false;
            }

            double Of(int index) => index == Fixed ? 0 : step[index];

            WeakestNode ??= Enumerable.Range(0, voltages.Length).MinBy(node => Of(magnitudeIndex[node]));
            for (var node = 0; node < voltages.Length; node++)
            {
                voltages[node] *= Complex.FromPolarCoordinates(1 + Of(magnitudeIndex[node]), Of(angleIndex[node]));
            }

            if (step.Max(Math.Abs) < Tolerance)
            {
                return Array.TrueForAll(voltages, voltage => voltage.Magnitude > Collapsed);
            }
        }

        return unknowns == 0;
    }

    /// <summary>The power that flows into the network at each node.</summary>
    public Complex[] Injections(Complex[] voltages)
    {
        var currents = new Complex[voltages.Length];
        y.Multiply(voltages, currents);
        return [.. voltages.Zip(currents, (voltage, current) => voltage * Complex.Conjugate(current))];
    }

    private double[]? Step(Complex[] voltages, Complex[] wanted)
    {
        var injections = Injections(voltages);
        var mismatch = new double[unknowns];
        for (var node = 0; node < voltages.Length; node++)
        {
            Put(node, wanted[node] - injections[node], (row, value) => mismatch[row] = value);
        }

        var jacobian = Jacobian(voltages, injections);
        ordering ??= AMD.Generate(jacobian, ColumnOrdering.MinimumDegreeAtPlusA);
        try
        {
            // A low threshold keeps to the diagonal, and so to the sparse ordering, unless a pivot is really poor.
            var step = new double[unknowns];
            SparseLU.Create(jacobian, ordering, 0.001).Solve(mismatch, step);
            return step;
        }
        catch (Exception singular) when (singular.GetType() == typeof(Exception))
        {
            // CSparse reports a singular matrix with a plain Exception.
            return null;
        }
    }

    private CompressedColumnStorage<double> Jacobian(Complex[] voltages, Complex[] injections)
    {
        var pointers = new List<int>(unknowns + 1) { 0 };
        var rows = new List<int>(4 * y.NonZerosCount);
        var values = new List<double>(4 * y.NonZerosCount);

        void Append(int row, double value)
        {
            rows.Add(row);
            values.Add(value);
        }

        Action<int, double> append = Append;

        void AddColumn(int k, Complex ofTerm, Complex ofInjection)
        {
            for (var entry = y.ColumnPointers[k]; entry < y.ColumnPointers[k + 1]; entry++)
            {
                var i = y.RowIndices[entry];
                var term = voltages[i] * Complex.Conjugate(y.Values[entry] * voltages[k]);
                Put(i, (ofTerm * term) + (i == k ? ofInjection * injections[i] : 0), append);
            }

            pointers.Add(rows.Count);
        }

        for (var k = 0; k < voltages.Length; k++)
        {
            if (angleIndex[k] != Fixed)
            {
                AddColumn(k, -Complex.ImaginaryOne, Complex.ImaginaryOne);
            }

            if (magnitudeIndex[k] != Fixed)
            {
                AddColumn(k, 1, 1);
            }
        }

        return new SparseMatrix(unknowns, unknowns, [.. values], [.. rows], [.. pointers]);
    }

    /// <summary>Hands P and Q of a node to the rows that they have in the system.</summary>
    private void Put(int node, Complex power, Action<int, double> store)
    {
        if (angleIndex[node] != Fixed)
        {
            store(angleIndex[node], power.Real);
        }

        if (magnitudeIndex[node] != Fixed)
        {
            store(magnitudeIndex[node], power.Imaginary);
        }
    }
}

using System.Numerics;
using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

namespace Plantwire.Power;

/// <summary>
/// The diagonal of Z = Y⁻¹ for a sparse, complex, symmetric Y, at the cost of one factorisation and not of one solve per
/// node. With Y = L·D·Lᵀ, Takahashi's recurrence runs from the last column to the first and touches only the pattern of L:
/// <code>
///   Z_ij = −Σ_k Z_ik · L_kj            for i in the pattern of column j
///   Z_jj = 1 / D_j − Σ_k Z_kj · L_kj
/// </code>
/// No pivoting is needed: in a network of resistances and inductances, Y turned by 45° has a definite real part.
/// </summary>
internal sealed class InverseDiagonal
{
    private readonly int[] order;
    private readonly int[][] rows;
    private readonly Complex[][] lower;
    private readonly Complex[] pivots;

    private InverseDiagonal(CompressedColumnStorage<Complex> matrix)
    {
        var size = matrix.ColumnCount;
        order = AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA)[..size];
        rows = new int[size][];
        lower = new Complex[size][];
        pivots = new Complex[size];
        LayOut(matrix);
    }

    public static Complex[] Of(CompressedColumnStorage<Complex> matrix)
    {
        var inverse = new InverseDiagonal(matrix);
        inverse.Factorise();
        return inverse.Recur();
    }

    /// <summary>A column's pattern is its own entries, and those of each earlier column whose first entry it is.</summary>
    private void LayOut(CompressedColumnStorage<Complex> matrix)
    {
        var place = Permutation.Invert(order);
        var inherited = new HashSet<int>?[order.Length];
        var own = new Dictionary<int, Complex>();
        for (var j = 0; j < order.Length; j++)
        {
            own.Clear();
            for (var entry = matrix.ColumnPointers[order[j]]; entry < matrix.ColumnPointers[order[j] + 1]; entry++)
            {
                own[place[matrix.RowIndices[entry]]] = matrix.Values[entry];
            }

            var column = j;
            rows[j] = [.. own.Keys.Where(row => row > column).Union(inherited[j] ?? []).Order()];
            lower[j] = Array.ConvertAll(rows[j], row => own.GetValueOrDefault(row));
            pivots[j] = own[j];
            if (rows[j].Length > 1)
            {
                (inherited[rows[j][0]] ??= []).UnionWith(rows[j].Skip(1));
            }
        }
    }

    private void Factorise()
    {
        for (var j = 0; j < order.Length; j++)
        {
            var (pattern, column) = (rows[j], lower[j]);
            for (var k = 0; k < pattern.Length; k++)
            {
                var target = pattern[k];
                var multiplier = column[k] / pivots[j];
                pivots[target] -= multiplier * column[k];
                for (int i = k + 1, at = 0; i < pattern.Length; i++)
                {
                    at = Array.IndexOf(rows[target], pattern[i], at);
                    lower[target][at] -= multiplier * column[i];
                }

                column[k] = multiplier;
            }
        }
    }

    private Complex[] Recur()
    {
        var below = new Complex[order.Length][];
        var diagonal = new Complex[order.Length];
        for (var j = order.Length - 1; j >= 0; j--)
        {
            var (pattern, column) = (rows[j], lower[j]);
            var z = below[j] = new Complex[pattern.Length];
            for (var k = 0; k < pattern.Length; k++)
            {
                z[k] -= diagonal[order[pattern[k]]] * column[k];
                for (int i = k + 1, at = 0; i < pattern.Length; i++)
                {
                    at = Array.IndexOf(rows[pattern[k]], pattern[i], at);
                    z[i] -= below[pattern[k]][at] * column[k];
                    z[k] -= below[pattern[k]][at] * column[i];
                }
            }

            diagonal[order[j]] = 1 / pivots[j];
            for (var k = 0; k < pattern.Length; k++)
            {
                diagonal[order[j]] -= z[k] * column[k];
            }
        }

        return diagonal;
    }
}

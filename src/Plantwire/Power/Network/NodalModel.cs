using System.Numerics;
using CSparse.Complex;
using CSparse.Storage;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>An island as a solver wants it: points that closed switches tie together are one node.</summary>
internal sealed class NodalModel
{
    /// <summary>Less than this is a bolted joint, and would only spoil the matrix's condition.</summary>
    private const double NegligibleOhms = 1e-9;

    private readonly Dictionary<int, int> nodeOf;

    private NodalModel(Island island, Dictionary<int, double> volts, List<LinkImpedance> links)
    {
        Links = links;
        var local = island.Points.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var nodes = new DisjointSets(local.Count);
        foreach (var tie in links.Where(link => link.IsTie))
        {
            nodes.JoinAll(Array.ConvertAll(tie.Link.Points, point => local[point]));
        }

        var (setOf, count) = nodes.Number();
        nodeOf = island.Points.ToDictionary(point => point, point => setOf[local[point]]);
        NominalVolts = new double[count];
        foreach (var (point, node) in nodeOf)
        {
            NominalVolts[node] = volts[point];
        }
    }

    public int NodeCount => NominalVolts.Length;

    /// <summary>By node.</summary>
    public double[] NominalVolts { get; }

    public IReadOnlyList<LinkImpedance> Links { get; }

    /// <summary>Null if data is missing. Every gap in the island is reported, not just the first.</summary>
    public static NodalModel? Build(NetworkStudy study, Island island, bool atOperatingTemperature)
    {
        var volts = island.Points.ToDictionary(point => point, point => study.Levels.At(point) ?? double.NaN);
        var links = island.Links.ConvertAll(link =>
            Read(study, link, Array.ConvertAll(link.Points, point => volts[point]), atOperatingTemperature)
        );
        if (links.Contains(null) || volts.Values.Any(double.IsNaN))
        {
            return null;
        }

        var model = new NodalModel(island, volts, [.. links.OfType<LinkImpedance>()]);
        foreach (
            var link in model.Links.Where(link => !link.IsTie && link.Link.Points.Select(model.NodeOf).Distinct().Count() == 1)
        )
        {
            var message =
                "its ends are joined by a closed switch or are the same point, so it carries no current. "
                + "If a breaker feeds it, name the breaker in its 'from', and leave the breaker's 'to' empty.";
            study.Log.Warn(Codes.Bypassed, link.Link.Device, message);
        }

        return model;
    }

    public int NodeOf(int point) => nodeOf[point];

    /// <summary>The ideal ratio t at one end of a link, by which the node's per-unit voltage becomes the winding's.</summary>
    public double Ratio(LinkImpedance link, int end) => NominalVolts[NodeOf(link.Link.Points[end])] / link.RatedVolts[end];

    /// <summary>
    /// The symmetric matrix Y of I = Y·V, from I_a = y·t_a·(t_a·V_a − t_b·V_b). Every diagonal entry is stored.
    /// </summary>
    public CompressedColumnStorage<Complex> Admittances(
        IEnumerable<LinkImpedance> links,
        IEnumerable<(int Node, Complex Y)> shunts
    )
    {
        var entries = new CoordinateStorage<Complex>(NodeCount, NodeCount, NodeCount + (4 * Links.Count));
        for (var node = 0; node < NodeCount; node++)
        {
            // The storage drops exact zeros.
            entries.At(node, node, double.Epsilon);
        }

        foreach (var link in links)
        {
            foreach (var (endA, endB, y) in link.Admittances())
            {
                var (a, b) = (NodeOf(link.Link.Points[endA]), NodeOf(link.Link.Points[endB]));
                var (ta, tb) = (Ratio(link, endA), Ratio(link, endB));
                entries.At(a, a, y * ta * ta);
                entries.At(b, b, y * tb * tb);
                entries.At(a, b, -y * ta * tb);
                entries.At(b, a, -y * ta * tb);
            }
        }

        foreach (var (node, y) in shunts)
        {
            entries.At(node, node, y);
        }

        return SparseMatrix.OfIndexed(entries);
    }

    private static LinkImpedance? Read(NetworkStudy study, Link link, double[] volts, bool atOperatingTemperature)
    {
        if (link.IsTransformer)
        {
            return new TransformerData(study.Log, link).Impedance(volts);
        }

        if ((link.Device.IsTie() ? Complex.Zero : study.Cables.Ohms(link.Device, atOperatingTemperature)) is not { } ohms)
        {
            return null;
        }

        return new LinkImpedance(
            link,
            volts,
            ohms.Magnitude < NegligibleOhms ? [] : [new EndPair(0, 1, ohms / PerUnit.Ohms(volts[0]))]
        );
    }
}

using Plantwire.Model;

namespace Plantwire.Routing;

/// <summary>
/// The cableways as a directed graph whose vertices carry the lengths. A node is a vertex of no length. A section between two
/// nodes is a vertex for each direction, so that a route that enters it runs to its far end. A section that only lists what it
/// joins is one vertex.
/// </summary>
internal sealed class CablewayGraph
{
    private readonly Plant plant;
    private readonly Dictionary<string, int[]> verticesOf = new(Words.Comparer);
    private readonly List<PlantObject?> sections = [];
    private readonly List<long> costs = [];
    private readonly List<List<int>> successors = [];

    public CablewayGraph(Plant plant, IReadOnlyDictionary<PlantObject, double?> lengths)
    {
        this.plant = plant;

        // Ties between equal routes go to the lower vertex, so ordering by id makes routes independent of the rows' order.
        var usable = lengths.Where(entry => entry.Value is not null).OrderBy(entry => entry.Key.Id, Words.Comparer).ToList();
        var nodes = plant.OfKind(Kinds.Node).Select(node => node.Id).Concat(lengths.Keys.SelectMany(NodesOf));
        foreach (var node in nodes.Distinct(Words.Comparer).Order(Words.Comparer))
        {
            verticesOf[node] = [AddVertex(null, 0)];
        }

        foreach (var (section, metres) in usable)
        {
            AddSection(section, metres ?? 0);
        }

        foreach (var section in usable.Select(entry => entry.Key))
        {
            foreach (var name in plant.TargetIds(section, CableKeys.Joins).Where(name => !Words.Same(name, section.Id)))
            {
                JoinBothWays(VerticesOf(section.Id), VerticesOf(name));
            }
        }
    }

    public int VertexCount => sections.Count;

    /// <summary>Empty for a name that is unknown, or a section with no length.</summary>
    public int[] VerticesOf(string name) => verticesOf.GetValueOrDefault(name, []);

    public PlantObject? SectionAt(int vertex) => sections[vertex];

    public long Cost(int vertex) => costs[vertex];

    public List<int> Successors(int vertex) => successors[vertex];

    /// <summary>
    /// The vertices closed to a class: sections that list other classes only. A cable with no class goes anywhere.
    /// </summary>
    public bool[] ClosedTo(string? cableClass) =>
        [
            .. sections.Select(section =>
                section is not null
                && cableClass is not null
                && plant.NamesIn(section, CableKeys.Classes) is { IsEmpty: false } classes
                && !classes.Contains(cableClass, Words.Comparer)
            ),
        ];

    /// <summary>A name that belongs to a section is no node; the checks report it.</summary>
    private IEnumerable<string> NodesOf(PlantObject section) =>
        plant
            .TargetIds(section, CableKeys.FromNode)
            .Concat(plant.TargetIds(section, CableKeys.ToNode))
            .Where(name => plant.Find(Family.Cableway, name)?.Kind != Kinds.Section);

    /// <summary>
    /// Whole nanometres make equal routes exactly equal, and the one added prefers the route with fewer sections.
    /// </summary>
    private int AddVertex(PlantObject? section, double metres)
    {
        sections.Add(section);
        costs.Add(section is null ? 0 : (1000 * (long)Math.Round(metres * 1e6)) + 1);
        successors.Add([]);
        return sections.Count - 1;
    }

    private void AddSection(PlantObject section, double metres)
    {
        var nodes = NodesOf(section).Select(name => verticesOf[name][0]).ToList();
        if (nodes is not [var from, var to])
        {
            verticesOf[section.Id] = [AddVertex(section, metres)];
            JoinBothWays(verticesOf[section.Id], [.. nodes]);
            return;
        }

        var (forward, backward) = (AddVertex(section, metres), AddVertex(section, metres));
        verticesOf[section.Id] = [forward, backward];
        successors[from].Add(forward);
        successors[forward].Add(to);
        successors[to].Add(backward);
        successors[backward].Add(from);
    }

    private void JoinBothWays(int[] these, int[] those)
    {
        foreach (var (a, b) in these.SelectMany(_ => those, (a, b) => (a, b)).Where(pair => !successors[pair.a].Contains(pair.b)))
        {
            successors[a].Add(b);
            successors[b].Add(a);
        }
    }
}

namespace Plantwire.Power;

/// <summary>Union-find over the numbers from zero up.</summary>
internal sealed class DisjointSets(int count = 0)
{
    private readonly List<int> parents = [.. Enumerable.Range(0, count)];

    public int Add()
    {
        parents.Add(parents.Count);
        return parents.Count - 1;
    }

    public int Find(int member)
    {
        while (parents[member] != member)
        {
            member = parents[member] = parents[parents[member]];
        }

        return member;
    }

    public void Join(int a, int b) => parents[Find(b)] = Find(a);

    public void JoinAll(IReadOnlyList<int> members)
    {
        foreach (var member in members)
        {
            Join(members[0], member);
        }
    }

    /// <summary>For each member the number of its set, counting sets from zero in order of their first member.</summary>
    public (int[] SetOf, int Count) Number()
    {
        var numbers = new Dictionary<int, int>();
        var setOf = new int[parents.Count];
        for (var member = 0; member < setOf.Length; member++)
        {
            var root = Find(member);
            numbers.TryAdd(root, numbers.Count);
            setOf[member] = numbers[root];
        }

        return (setOf, numbers.Count);
    }
}

using System.Collections.Immutable;
using Plantwire.Step;

namespace Plantwire.Exchange.Ap212;

/// <summary>Decodes the instances of a file, and notes which of them the import has used.</summary>
internal sealed class AimInput(StepFile file, Translation translation)
{
    /// <summary>Instances mostly refer to their neighbours and to a few shared ones, so a small cache serves.</summary>
    private const int CacheSize = 1 << 12;

    private readonly (int Place, ImmutableArray<StepRecord> Records)[] cache = new (int, ImmutableArray<StepRecord>)[CacheSize];
    private readonly bool[] used = new bool[file.Instances.Count];

    public StepFile File => file;

    public Translation Translation => translation;

    public IEnumerable<StepInstance> Unused => file.Instances.Where(instance => !used[instance.Place]);

    public void Use(StepInstance instance) => used[instance.Place] = true;

    public ImmutableArray<StepRecord> Decode(StepInstance instance)
    {
        ref var entry = ref cache[instance.Place % CacheSize];
        if (entry.Place != instance.Place || entry.Records.IsDefault)
        {
            entry = (instance.Place, translation.Decode(instance));
        }

        return entry.Records;
    }

    public ImmutableArray<StepValue> ParametersOf(StepInstance instance) => Decode(instance) is [var only] ? only.Parameters : [];

    /// <summary>Null if it is no reference, or refers to nothing. The translation report has the latter.</summary>
    public StepInstance? Resolve(StepValue reference, StepInstance owner) =>
        reference.Kind == StepValueKind.Reference ? translation.Resolve(reference, owner) : null;

    /// <summary>The instance that a parameter refers to, without yet counting it as used.</summary>
    public AimInstance? Open(StepValue reference, StepInstance owner) =>
        Resolve(reference, owner) is { } instance ? new AimInstance(this, instance) : null;
}

/// <summary>An instance whose attributes can be asked for alike whether it is simple or complex.</summary>
internal sealed class AimInstance(AimInput input, StepInstance instance)
{
    private readonly ImmutableArray<StepRecord> records = input.Decode(instance);

    public StepInstance Instance => instance;

    /// <summary>The name of a representation, of its item, or of much else.</summary>
    public string? Name => StepTexts.Of(Get("REPRESENTATION_ITEM", 0, 0));

    public bool Is(string keyword) => records is [var only] ? only.Name == keyword : PartOf(keyword) is not null;

    /// <param name="keyword">The entity that declares the attribute.</param>
    /// <param name="index">Its place among that entity's own.</param>
    /// <param name="inherited">How many a simple instance has before those.</param>
    public StepValue Get(string keyword, int index, int inherited) =>
        records is [var only]
            ? only.Parameters.ElementAtOrDefault(inherited + index)
            : PartOf(keyword)?.Parameters.ElementAtOrDefault(index) ?? default;

    /// <summary>Of a simple instance.</summary>
    public StepValue this[int index] => Get("", index, 0);

    public AimInstance? Open(StepValue reference) => input.Open(reference, instance);

    /// <summary>The members of an aggregate, which may stand inside its type's name.</summary>
    public List<AimInstance> OpenAll(StepValue list) =>
        list.Kind == StepValueKind.Typed ? OpenAll(list.AsTyped().Value)
        : list.Kind == StepValueKind.List ? [.. list.AsList().Select(Open).OfType<AimInstance>()]
        : [];

    public AimInstance Used()
    {
        input.Use(instance);
        return this;
    }

    private StepRecord? PartOf(string keyword) => records.FirstOrDefault(record => record.Name == keyword);
}

namespace Plantwire.Model;

/// <summary>A value, in SI, that stands in for missing data.</summary>
/// <param name="Si">The value.</param>
/// <param name="Text">The value as the result states it, with its basis if it has one.</param>
/// <param name="IsGuess">True if the real value may well differ, so that the user is warned and not only told.</param>
internal readonly record struct Fallback(double Si, string Text, bool IsGuess = false);

/// <summary>A study's way into the plant's data. It records what is missing and every default that stands in for it.</summary>
internal sealed class StudyLog(Plant plant)
{
    // A study meets the same gap under each operating condition, and reports it once.
    private readonly OrderedDictionary<Finding, bool> findings = [];
    private readonly List<Default> defaults = [];
    private readonly List<DefaultUsed> taken = [];

    public Plant Plant => plant;

    /// <summary>By a cable's id, what it lies with on its route.</summary>
    public IReadOnlyDictionary<string, Neighbours>? Neighbours { get; set; }

    public void Add(Finding finding) => findings.TryAdd(finding, true);

    public void Error(string code, PlantObject item, string message, PropertyDefinition? cell = null) =>
        Add(Finding.Error(code, $"{item.Id}: {message}", CellOf(item, cell)).About(item));

    public void Warn(string code, PlantObject item, string message, PropertyDefinition? cell = null) =>
        Add(Finding.Warning(code, $"{item.Id}: {message}", CellOf(item, cell)).About(item));

    public string UnderCondition(string condition) => plant.Conditions is [Plant.OnlyCondition] ? "" : $" under {condition}";

    public void NoData(string study, string need) =>
        Add(Finding.Warning(Codes.StudyNotRun, $"The {study} lacks data: it needs {need}."));

    /// <summary>A value that the study cannot do without. Null, with an error, if it is missing.</summary>
    public Quantity? Require(PlantObject item, QuantityDefinition key, string? condition = null)
    {
        var property = plant.Lookup(item, key, condition);
        if (property is null)
        {
            Error(Codes.MissingData, item, $"'{key.Name}' is missing, and the figures that depend on it are left out.");
        }

        // A cell that cannot be read has its finding from the checks.
        return property?.Value as Quantity;
    }

    public double GetOr(PlantObject item, QuantityDefinition key, Fallback fallback, string? condition = null) =>
        plant.Get(item, key, condition)?.Si ?? Assume(item, key, fallback, condition);

    /// <summary>
    /// A yes or no that is yes unless the plant says otherwise. That goes without saying,
    /// unless the cell is bad or its blank looks meant.
    /// </summary>
    public bool IsSet(PlantObject item, TypedDefinition<Flag> key, string condition)
    {
        if (!plant.MayHave(item, key))
        {
            return true;
        }

        var value = plant.Lookup(item, key, condition)?.Value;
        if (value is Unreadable)
        {
            Assume(item, key, new Fallback(1, "yes"), condition);
        }
        else if (value is null && plant.HasUnderAnyCondition(item, key, other => other is Flag { IsSet: true }))
        {
            // Nobody writes yes for one condition and means yes by a blank for the next.
            Assume(item, key, new Fallback(1, $"yes under {condition}", IsGuess: true), condition);
        }

        return value is not Flag { IsSet: false };
    }

    /// <summary>Records a default, and gives its value.</summary>
    public double Assume(PlantObject item, PropertyDefinition key, Fallback fallback, string? condition = null)
    {
        var isGuess = fallback.IsGuess || plant.Lookup(item, key, condition)?.Value is Unreadable;
        EntryFor(key.Name, fallback.Text, isGuess).Objects.Add(item);
        return fallback.Si;
    }

    /// <summary>Takes over the findings and defaults of a study that this one rests on.</summary>
    public void Take(StudyResult result, Func<Finding, bool>? counts = null)
    {
        result.Findings.Where(counts ?? (_ => true)).ToList().ForEach(Add);
        taken.AddRange(result.Defaults);
    }

    /// <summary>Takes over the log of a part that ran on another thread.</summary>
    public void Take(StudyLog part)
    {
        part.findings.Keys.ToList().ForEach(Add);
        part.defaults.ForEach(entry => EntryFor(entry.Column, entry.Value, entry.IsGuess).Objects.AddRange(entry.Objects));
        taken.AddRange(part.taken);
    }

    public IReadOnlyList<Finding> Findings() =>
        [
            .. findings.Keys,
            .. defaults
                .Where(entry => entry.IsGuess)
                .Select(entry =>
                    Finding
                        .Warning(
                            Codes.DefaultUsed,
                            $"{Words.List(entry.Ids())}: no usable '{entry.Column}', so this is taken: {entry.Value}."
                        )
                        .About(entry.Objects[0])
                ),
        ];

    public IReadOnlyList<DefaultUsed> Defaults() =>
        DefaultUsed.Merged(
            defaults
                .Select(entry => new DefaultUsed
                {
                    Column = entry.Column,
                    Value = entry.Value,
                    Objects = new LazyList<string>(entry.Ids),
                })
                .Concat(taken)
        );

    /// <summary>
    /// A study has few sorts of default, and takes one for nearly every object, so a search beats hashing their texts.
    /// </summary>
    private Default EntryFor(string column, string value, bool isGuess)
    {
        foreach (var entry in defaults)
        {
            if (entry.Column == column && entry.Value == value && entry.IsGuess == isGuess)
            {
                return entry;
            }
        }

        defaults.Add(new Default(column, value, isGuess, []));
        return defaults[^1];
    }

    private SourceLocation? CellOf(PlantObject item, PropertyDefinition? key) =>
        key is null ? null : plant.Lookup(item, key)?.Source;

    private sealed record Default(string Column, string Value, bool IsGuess, List<PlantObject> Objects)
    {
        public List<string> Ids() => [.. Objects.Distinct().Select(item => item.Id)];
    }
}

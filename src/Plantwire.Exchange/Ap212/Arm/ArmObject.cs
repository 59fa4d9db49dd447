namespace Plantwire.Exchange.Ap212;

/// <summary>An item of an enumeration, in small letters and with spaces.</summary>
internal sealed record ArmWord(string Text);

/// <summary>
/// An application object. An attribute holds null, a string, an <see cref="ArmWord"/>, another object, or an array of those. The
/// object notes which attributes are read, so that the translation report can name what no part of the import took.
/// </summary>
/// <param name="entity">What it is.</param>
/// <param name="store">
/// Holds its values among those of others, as an array for each would double the work of the collector.
/// </param>
/// <param name="start">Where its values start.</param>
internal sealed class ArmObject(ArmEntity entity, object?[] store, int start)
{
    private int read;

    public ArmEntity Entity => entity;

    /// <summary>Its instance's number in a file.</summary>
    public long Number { get; set; }

    public bool WasRead => read != 0;

    private Span<object?> Values => store.AsSpan(start, entity.Attributes.Length);

    public object? this[int index]
    {
        get => Values[index];
        set => Values[index] = value;
    }

    /// <summary>Null for an attribute that its entity lacks.</summary>
    public object? this[string attribute]
    {
        get
        {
            var index = entity.IndexOf(attribute);
            read |= index < 0 ? 0 : 1 << index;
            return index < 0 ? null : Values[index];
        }
        set => Values[entity.IndexOf(attribute)] = value;
    }

    /// <summary>The attributes that say something and were never read; null if there are none.</summary>
    public List<ArmAttribute>? Unread(bool withFormalities)
    {
        List<ArmAttribute>? unread = null;
        for (var index = 0; index < entity.Attributes.Length; index++)
        {
            if (
                (read & (1 << index)) == 0
                && (withFormalities || !entity.Attributes[index].IsFormality)
                && Values[index] is not (null or "" or object[] { Length: 0 })
            )
            {
                (unread ??= []).Add(entity.Attributes[index]);
            }
        }

        return unread;
    }

    public bool Is(string name) => entity.Is(name);

    public bool IsAny(string[] names)
    {
        foreach (var name in names)
        {
            if (entity.Is(name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null if it is empty.</summary>
    public string? Text(string attribute) => TextOf(this[attribute]);

    /// <summary>As <see cref="Text"/>, without counting as read.</summary>
    public string? Peek(string attribute) => entity.IndexOf(attribute) is >= 0 and var index ? TextOf(Values[index]) : null;

    /// <summary>Of an aggregate, the first.</summary>
    public ArmObject? Object(string attribute) =>
        this[attribute] is var value && value is object[] items ? items.OfType<ArmObject>().FirstOrDefault() : value as ArmObject;

    public ArmObject[] Objects(string attribute) =>
        this[attribute] switch
        {
            ArmObject[] objects => objects,
            object[] items => [.. items.OfType<ArmObject>()],
            ArmObject only => [only],
            _ => [],
        };

    public string[] Texts(string attribute) =>
        this[attribute] is var value && value is object[] items ? [.. items.Select(TextOf).OfType<string>()]
        : TextOf(value) is { } only ? [only]
        : [];

    /// <summary>For an object that is there only because AP212 demands it.</summary>
    public void MarkRead() => read = -1;

    /// <summary>For an object that was looked at, but of which nothing could be used.</summary>
    public void ForgetReading() => read = 0;

    public override string ToString() => $"#{Number} {entity}";

    private static string? TextOf(object? value) =>
        (value as string ?? (value as ArmWord)?.Text) is { Length: > 0 } text ? text : null;
}

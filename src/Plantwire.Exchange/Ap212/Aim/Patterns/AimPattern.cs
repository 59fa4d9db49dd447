namespace Plantwire.Exchange.Ap212;

/// <summary>
/// How an application object stands in the AIM: its main instance, and the further ones that refer to that. Writing and reading
/// both work from this one description. Instances are spelt as in Part 21, with these signs:
/// <code>
/// 'text'      a constant that reading demands       ~'text'  $  .U.  1   constants that reading ignores
/// a.b         an attribute, or one of its object's  a?  $ if it is empty       a!  without it the pattern is not written
/// a:entity    only for an object of that entity     &gt;a  only written           &lt;a  &lt;a~'text'  only read
/// @           the main instance                     #   a member's place       &amp;entity(…)  one instance for all equal ones
/// %name'item'(a)   an attribute that a converter writes and reads
/// </code>
/// A further instance is written if an attribute in it has a value, and once for each member of an aggregate. Before it, +
/// says that it is always written, and ! that reading also needs it to know the object. Before any, &gt; and &lt; are as above.
/// </summary>
/// <param name="entity">The application object; null for an instance that is only a part of another's pattern.</param>
/// <param name="instances">The main one first.</param>
internal sealed class AimPattern(string? entity, params string[] instances)
{
    public ArmEntity? Entity { get; } = entity is null ? null : ArmEntities.Named(entity);

    public Clause[] Clauses => field ??= [.. instances.Select((text, index) => new Clause(this, text, isMain: index == 0))];

    public Clause Main => Clauses[0];

    /// <summary>The further instance without which reading does not take a main one for this object.</summary>
    public Clause? Badge => Array.Find(Clauses, static clause => clause.IsBadge);
}

/// <summary>One instance of a pattern, with those that it refers to.</summary>
internal sealed class Clause
{
    public Clause(AimPattern pattern, string text, bool isMain)
    {
        (Pattern, IsMain) = (pattern, isMain);
        Direction = text[0] switch
        {
            '>' => Direction.Write,
            '<' => Direction.Read,
            _ => Direction.Both,
        };
        IsBadge = text[0] == '!';
        Top = (Nested)new TermParser(text.TrimStart('>', '<', '!', '+')).Parse();
        var fields = Top.WithInner().OfType<Field>().ToList();
        var listed = Top.WithInner().OfType<ListOf>().SelectMany(list => list.WithInner());
        Conditions = [.. fields.Where(one => one.IsRequired || one.Guard is not null)];
        Stated = isMain || text[0] is '!' or '+' ? [] : [.. fields.Where(one => one.Direction == Direction.Both)];
        Repeating = [.. Stated.Except(listed).OfType<Field>().Where(one => one.Converter is null)];
    }

    public AimPattern Pattern { get; }

    public bool IsMain { get; }

    public bool IsBadge { get; }

    public Direction Direction { get; }

    public Nested Top { get; }

    /// <summary>The attributes that decide whether it fits an object.</summary>
    public Field[] Conditions { get; }

    /// <summary>The attributes of which one must have a value for it to be written; empty if it always is.</summary>
    public Field[] Stated { get; }

    /// <summary>The attributes for each of whose members it is written.</summary>
    public Field[] Repeating { get; }
}

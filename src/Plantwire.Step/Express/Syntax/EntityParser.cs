namespace Plantwire.Step.Express;

/// <summary>Parses entities and subtype constraints.</summary>
internal sealed class EntityParser(Tokens tokens, Scope scope)
{
    private readonly TypeParser types = new(tokens, scope);
    private readonly ExpressionParser expressions = new(tokens);

    public Entity ReadEntity()
    {
        var entity = new Entity(tokens.ReadName(), scope) { IsAbstract = tokens.Take("ABSTRACT") };
        if (tokens.Take("SUPERTYPE") && tokens.Take("OF"))
        {
            entity.Constraints.Add(ReadSupertypeFactor());
        }

        if (tokens.Take("SUBTYPE"))
        {
            tokens.Expect("OF");
            entity.SupertypeNames.AddRange(tokens.ReadBracketed(tokens.ReadName));
        }

        tokens.Expect(";");
        ReadClause(null, () => ReadExplicit(entity));
        ReadClause("DERIVE", () => ReadDerived(entity));
        ReadClause("INVERSE", () => ReadInverse(entity));
        ReadClause("UNIQUE", () => ReadUnique(entity));
        entity.Rules.AddRange(types.ReadWhere(entity.Name));
        tokens.Expect("END_ENTITY", ";");
        return entity;
    }

    public SubtypeConstraint ReadConstraint()
    {
        var name = tokens.ReadName();
        tokens.Expect("FOR");
        var constraint = new SubtypeConstraint(name, scope, tokens.ReadName());
        tokens.Expect(";");
        if (tokens.Take("ABSTRACT"))
        {
            tokens.Expect("SUPERTYPE", ";");
            constraint.IsAbstract = true;
        }

        if (tokens.Take("TOTAL_OVER"))
        {
            constraint.Terms.Add(new SupertypeTerm(Combination.TotalOver, tokens.ReadBracketed(ReadSupertypeFactor)));
            tokens.Expect(";");
        }

        if (!tokens.At("END_SUBTYPE_CONSTRAINT"))
        {
            constraint.Terms.Add(ReadSupertypeExpression());
            tokens.Expect(";");
        }

        tokens.Expect("END_SUBTYPE_CONSTRAINT", ";");
        return constraint;
    }

    private void ReadClause(string? keyword, Action readLine)
    {
        if (keyword is not null && !tokens.Take(keyword))
        {
            return;
        }

        while (tokens.AtName)
        {
            readLine();
            tokens.Expect(";");
        }
    }

    private SupertypeTerm ReadSupertypeExpression() =>
        tokens.Nested(() =>
            ReadJoined("ANDOR", Combination.AndOr, () => ReadJoined("AND", Combination.And, ReadSupertypeFactor))
        );

    private SupertypeTerm ReadJoined(string word, Combination combination, Func<SupertypeTerm> read)
    {
        List<SupertypeTerm> terms = [read()];
        while (tokens.Take(word))
        {
            terms.Add(read());
        }

        return terms is [var only] ? only : new SupertypeTerm(combination, terms);
    }

    private SupertypeTerm ReadSupertypeFactor() =>
        tokens.Take("ONEOF") ? new SupertypeTerm(Combination.OneOf, tokens.ReadBracketed(ReadSupertypeExpression))
        : tokens.At("(") ? new SupertypeTerm(Combination.AndOr, tokens.ReadBracketed(ReadSupertypeExpression))
        : new SupertypeTerm(tokens.ReadName(), scope);

    /// <summary>A new attribute's name, or <c>SELF\supertype.name</c> with any new name.</summary>
    private AttributeHead ReadHead()
    {
        if (!tokens.Take("SELF"))
        {
            return new AttributeHead(tokens.ReadName(), null);
        }

        tokens.Expect("\\");
        var supertype = tokens.ReadName();
        tokens.Expect(".");
        var name = tokens.ReadName();
        return new AttributeHead(tokens.Take("RENAMED") ? tokens.ReadName() : name, (supertype, name));
    }

    private void ReadExplicit(Entity entity)
    {
        var heads = tokens.ReadSeries(ReadHead);
        tokens.Expect(":");
        var (isOptional, type) = (tokens.Take("OPTIONAL"), types.Read());
        entity.Attributes.AddRange(heads.Select(head => new EntityAttribute(entity, head, type) { IsOptional = isOptional }));
    }

    private void ReadDerived(Entity entity)
    {
        var head = ReadHead();
        tokens.Expect(":");
        var type = types.Read();
        tokens.Expect(":=");
        entity.Attributes.Add(new EntityAttribute(entity, head, type) { Derivation = expressions.Read() });
    }

    private void ReadInverse(Entity entity)
    {
        var head = ReadHead();
        tokens.Expect(":");
        var type = types.Read();
        tokens.Expect("FOR");
        var first = tokens.ReadName();
        var inverted = tokens.Take(".") ? (first, tokens.ReadName()) : ((Name?)null, first);
        entity.Attributes.Add(new EntityAttribute(entity, head, type) { InverseOf = inverted });
    }

    private void ReadUnique(Entity entity) =>
        entity.UniqueRules.Add(
            new UniqueRule($"{entity.Name}.{types.ReadLabel(entity.UniqueRules.Count)}", tokens.ReadSeries(expressions.Read))
        );
}

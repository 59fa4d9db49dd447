using Plantwire.Step;

namespace Plantwire.Exchange.Ap212;

/// <summary>Whether a part of a pattern is written, read, or both.</summary>
internal enum Direction
{
    Both,
    Write,
    Read,
}

/// <summary>One parameter in a pattern. <see cref="AimPattern"/> gives the notation of each.</summary>
internal abstract class Term
{
    public virtual IEnumerable<Term> WithInner() => [this];
}

/// <summary>A constant. Reading demands it only if it is required.</summary>
internal sealed class Literal(StepValue value, bool isRequired) : Term
{
    public StepValue Value => value;

    public bool IsRequired => isRequired;
}

/// <summary>The main instance of the application object.</summary>
internal sealed class Self : Term;

/// <summary>The place of a member in its aggregate, from 1, as a text.</summary>
internal sealed class Position : Term;

/// <summary>An attribute of the application object: a text, or a reference to another object's main instance.</summary>
internal sealed class Field(ArmPath path) : Term
{
    public ArmPath Path => path;

    public Direction Direction { get; init; }

    /// <summary>Null is written as $, and not as an empty text.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The pattern is written only if the attribute has a value.</summary>
    public bool IsRequired { get; init; }

    /// <summary>The pattern fits only if the attribute refers to an object of this entity.</summary>
    public string? Guard { get; init; }

    /// <summary>What is written in the place of one that is only read.</summary>
    public string Default { get; init; } = "";

    /// <summary>The converter that writes and reads its value; null for a text or a reference.</summary>
    public string? Converter { get; init; }

    /// <summary>For a converter, the name of the item that it makes.</summary>
    public string ItemName { get; init; } = "";
}

/// <summary>An instance, or with a name in capitals a typed value.</summary>
internal sealed class Nested(string name, Term[] parameters, bool isShared) : Term
{
    public string Keyword { get; } = string.Intern(name.ToUpperInvariant());

    public Term[] Parameters => parameters;

    /// <summary>Equal instances are written once.</summary>
    public bool IsShared => isShared;

    public bool IsTypedValue { get; } = char.IsUpper(name[0]);

    /// <summary>True if it says nothing of the object, so that it is the same for all.</summary>
    public bool IsConstant { get; } =
        parameters.SelectMany(term => term.WithInner()).All(term => term is not (Field or Self or Position));

    /// <summary>True if reading takes nothing from it and demands nothing of it, so that any instance will do.</summary>
    public bool IsFormality { get; } =
        parameters
            .SelectMany(term => term.WithInner())
            .All(term => term is Literal { IsRequired: false } or Field { Direction: Direction.Write } or Nested or ListOf);

    public override IEnumerable<Term> WithInner() => parameters.SelectMany(term => term.WithInner()).Prepend(this);
}

/// <summary>An aggregate, in any order. A member that is an attribute stands for all of that attribute's values.</summary>
internal sealed class ListOf(Term[] members) : Term
{
    public Term[] Members => members;

    public override IEnumerable<Term> WithInner() => members.SelectMany(term => term.WithInner()).Prepend(this);
}

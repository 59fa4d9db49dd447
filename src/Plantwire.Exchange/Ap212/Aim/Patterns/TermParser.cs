using System.Text.RegularExpressions;
using Plantwire.Step;

namespace Plantwire.Exchange.Ap212;

/// <summary>Parses the notation of <see cref="AimPattern"/>.</summary>
internal sealed partial class TermParser(string text)
{
    private int position;

    public Term Parse()
    {
        var token = Token().Match(text, position);
        position += token.Success ? token.Length : throw new FormatException($"The pattern is malformed at {position}: {text}");
        string? Part(string name) => token.Groups[name] is { Success: true } group ? group.Value : null;

        return Part("entity") is { } entity
                ? (entity.Length == 0 ? new ListOf(ParseRest()) : new Nested(entity, ParseRest(), Part("shared") is not null))
            : Part("converter") is { } converter
                ? new Field(new ArmPath(Part("path") ?? "")) { Converter = converter, ItemName = Part("text") ?? "" }
            : Part("path") is { } path ? FieldOf(path, Part("marks") + Part("direction"), Part("guard"), Part("text"))
            : Part("text") is { } literal ? new Literal(StepValue.FromString(literal), isRequired: Part("ignored") is null)
            : ConstantOf(Part("constant") ?? "");
    }

    private static Field FieldOf(string path, string marks, string? guard, string? written) =>
        new(new ArmPath(path))
        {
            Direction =
                marks.Contains('>') ? Direction.Write
                : marks.Contains('<') ? Direction.Read
                : Direction.Both,
            IsOptional = marks.Contains('?'),
            IsRequired = marks.Contains('!'),
            Guard = guard is null ? null : string.Intern(guard),
            Default = written ?? "",
        };

    private static Term ConstantOf(string sign) =>
        sign switch
        {
            "@" => new Self(),
            "#" => new Position(),
            "$" => new Literal(StepValue.Unset, isRequired: false),
            ['.', .. var item, '.'] => new Literal(StepValue.FromEnumeration(item), isRequired: false),
            _ => new Literal(StepValue.FromInteger(long.Parse(sign, provider: null)), isRequired: false),
        };

    [GeneratedRegex(
        """
            \G[\s,]*(?:
                (?<shared>&)? (?<entity>\w*) \(
              | %(?<converter>\w+) (?:'(?<text>[^']*)')? \( (?<path>[\w.=]*) \)
              | (?<direction>[<>])? (?<path>[a-z][\w.=]*) (?<marks>[?!]*) (?::(?<guard>\w+))? (?:~'(?<text>[^']*)')?
              | (?<ignored>~)? '(?<text>[^']*)'
              | (?<constant>[@\#$] | \.\w+\. | [0-9]+)
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Token();

    private Term[] ParseRest()
    {
        var terms = new List<Term>();
        while (text[position] != ')')
        {
            terms.Add(Parse());
        }

        position++;
        return [.. terms];
    }
}

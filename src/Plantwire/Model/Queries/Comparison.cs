using System.IO.Enumeration;

namespace Plantwire.Model;

/// <summary>One comparison in a query. An object that lacks the column never matches.</summary>
internal sealed record Comparison(Heading Column, string Operator, string Operand) : Query
{
    private readonly Parsed<Quantity> quantity = QuantityParser.Parse(Operand, Column.Unit, DecimalMark.Unknown);

    public override bool Matches(Plant plant, PlantObject item) =>
        ValueOf(plant, item) is { } value
        && Operator switch
        {
            "=" => IsEqual(value),
            "!=" => !IsEqual(value),
            "~" => value.ToString().Contains(Operand, StringComparison.OrdinalIgnoreCase),
            "<" => Order(value) < 0,
            "<=" => Order(value) <= 0,
            ">" => Order(value) > 0,
            _ => Order(value) >= 0,
        };

    /// <summary>
    /// A comparison that can match nothing, such as <c>power &gt; 50</c>, is a slip and not an empty selection.
    /// </summary>
    public string? Fault(Plant plant)
    {
        var values = plant.Objects.Select(item => ValueOf(plant, item)).OfType<Value>().ToList();
        if (values.Count == 0)
        {
            var names = Kinds.All.SelectMany(kind => kind.Properties).Select(definition => definition.Name);
            return Kinds.All.Any(kind => kind.FindProperty(Column.Name) is not null) || Column.Name is "id" or "kind"
                ? null
                : $"No object has a column '{Column.Name}'.{Spelling.Suggest(Column.Name, names)}";
        }

        var example = values.OfType<Quantity>().FirstOrDefault();
        var needsNumber = Operator[0] is '<' or '>' || (Operator != "~" && example is not null && !values.OfType<Text>().Any());
        var hint = example is null ? "" : $" Give a number with its unit, such as {example}.";
        return !needsNumber || values.Exists(value => Order(value) is not null)
            ? null
            : $"'{Column.Name}' cannot be compared with '{Operand}'.{hint}";
    }

    private Value? ValueOf(Plant plant, PlantObject item)
    {
        if (Words.Same(Column.Name, "id") || Words.Same(Column.Name, "kind"))
        {
            return new Text(Words.Same(Column.Name, "id") ? item.Id : item.KindName);
        }

        var definition = item.Kind.FindProperty(Column.Name);
        var key = Column.Key with { Name = definition?.Name ?? Column.Name };
        var exact = plant.PropertiesOf(item).FirstOrDefault(property => property.Key == key);
        var general =
            definition is { VariesByCondition: true } && key.Determination == Determination.Specified
                ? plant.Lookup(item, definition, key.Condition, key.Level)
                : null;
        return (exact ?? general)?.Value;
    }

    private bool IsEqual(Value value) =>
        value switch
        {
            Quantity => Order(value) == 0,
            Names names => names.Items.Any(Fits),
            _ => Fits(value.ToString()),
        };

    private bool Fits(string text) =>
        FileSystemName.MatchesSimpleExpression(Operand.Replace(@"\", @"\\", StringComparison.Ordinal), text, ignoreCase: true);

    private int? Order(Value value) =>
        value is Quantity left && quantity.Value is { } right && left.Dimension == right.Dimension
            ? left.IsSameAs(right)
                ? 0
                : left.Si.CompareTo(right.Si)
            : null;
}

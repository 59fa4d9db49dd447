using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>One object's properties as they are read. Two columns may mean the same, as long as they do not disagree.</summary>
internal sealed class PropertyList(string id, ReadLog log)
{
    private readonly OrderedDictionary<PropertyKey, Property> properties = [];

    public IEnumerable<Property> Items => properties.Values;

    public void Add(Property property)
    {
        if (properties.TryAdd(property.Key, property) || properties[property.Key].Value.IsSameAs(property.Value))
        {
            return;
        }

        if (!property.Definition.IsUserDefined)
        {
            var first = properties[property.Key];
            var message =
                $"{id}: '{property.Heading}' is given twice, as {Words.Quote(first.Value.ToString())} in {first.Source?.Cell} "
                + $"and as {Words.Quote(property.Value.ToString())}. Keep one.";
            log.Stop(Codes.DuplicateColumn, message, property.Source, id);
            return;
        }

        var number = 2;
        while (properties.ContainsKey(property.Key with { Name = $"{property.Definition.Name} {number}" }))
        {
            number++;
        }

        var renamed = new Binding(
            PropertyDefinition.UserDefined($"{property.Definition.Name} {number}"),
            new Heading(property.Key, "")
        );
        Add(renamed.Property(property.Value, property.Source));
    }
}

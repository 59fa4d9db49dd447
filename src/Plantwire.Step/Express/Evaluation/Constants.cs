namespace Plantwire.Step.Express;

/// <summary>Works out, once, the expressions that are made of literals alone.</summary>
internal static class Constants
{
    /// <summary>Schemas split long names with +, and list them in brackets. Null for anything else.</summary>
    public static Value? Fold(Expression expression) =>
        expression switch
        {
            Expression.Literal literal => literal.Value,
            Expression.Binary { Operator: "+" } sum
                when Fold(sum.Right) is { Kind: ValueKind.String } right && Fold(sum.Left) is { Kind: ValueKind.String } left =>
                Value.Of(left.Text + right.Text),
            Expression.Initializer list when list.Elements.TrueForAll(element => element.Repetition is null) => Fold(list),
            _ => null,
        };

    private static Value? Fold(Expression.Initializer list)
    {
        Value[] items =
        [
            .. list.Elements.Select(element => Fold(element.Item)).TakeWhile(item => item is not null).OfType<Value>(),
        ];
        return items.Length == list.Elements.Count ? Value.Of(new Aggregate(AggregateKind.Aggregate, items)) : null;
    }
}

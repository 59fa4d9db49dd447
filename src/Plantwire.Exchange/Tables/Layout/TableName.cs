using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>One of the tables that a plant may have, and the kind of its rows if the table fixes it.</summary>
internal sealed record TableName(string Name, Kind? Kind)
{
    public static readonly TableName Types = new("types", null);
    public static readonly TableName Columns = new("columns", null);
    public static readonly TableName Equipment = new(Kinds.Equipment.Table, null);
    public static readonly TableName Settings = new(Kinds.Plant.Table, Kinds.Plant);

    public static IEnumerable<string> All => [Types.Name, Columns.Name, .. Kinds.All.Select(kind => kind.Table)];

    public static TableName? Find(string name) =>
        Words.Fold(name) switch
        {
            "types" or "type" => Types,
            "columns" => Columns,
            _ => Kinds.Find(name) is not { } kind ? null
            : kind == Kinds.Equipment ? Equipment
            : new TableName(kind.Table, kind),
        };
}

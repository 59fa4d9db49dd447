namespace Plantwire.Model;

/// <summary>A test on objects, such as <c>kind = motor and power &gt;= 50 kW</c>.</summary>
internal abstract record Query
{
    public abstract bool Matches(Plant plant, PlantObject item);

    public sealed record And(IReadOnlyList<Query> Parts) : Query
    {
        public override bool Matches(Plant plant, PlantObject item) => Parts.All(part => part.Matches(plant, item));
    }

    public sealed record Or(IReadOnlyList<Query> Parts) : Query
    {
        public override bool Matches(Plant plant, PlantObject item) => Parts.Any(part => part.Matches(plant, item));
    }

    public sealed record Not(Query Inner) : Query
    {
        public override bool Matches(Plant plant, PlantObject item) => !Inner.Matches(plant, item);
    }

    public sealed record Has(Heading Column) : Query
    {
        public override bool Matches(Plant plant, PlantObject item) => Columns.Read(plant, item, Column) is not null;
    }
}

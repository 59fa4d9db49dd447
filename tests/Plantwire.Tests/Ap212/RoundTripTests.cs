using Plantwire.Design;
using Plantwire.Exchange;
using Plantwire.Exchange.Ap212;
using Plantwire.Model;

namespace Plantwire.Tests.Ap212;

/// <summary>Whatever a plant can hold goes out as valid AP212 and comes back whole. Every later feature must keep this.</summary>
public class RoundTripTests
{
    public static MatrixTheoryData<string, Ap212Form> Examples =>
        new(
            Directory.GetDirectories(Repository.File("examples")).Select(folder => Path.GetFileName(folder)),
            Enum.GetValues<Ap212Form>()
        );

    public static MatrixTheoryData<string, Ap212Form> SharedPlants =>
        new(
            [
                "real/ship",
                "cases/iec60909-4/plant",
                "cases/lv-motor/plant",
                "cases/radial-plant/plant",
                "cases/ship-load-list/plant",
            ],
            Enum.GetValues<Ap212Form>()
        );

    public static MatrixTheoryData<int, Ap212Form> Seeds => new(Enumerable.Range(1, 30), Enum.GetValues<Ap212Form>());

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_comes_back_whole_with_and_without_its_results(string example, Ap212Form form)
    {
        var plant = PlantFiles.Read(Repository.File($"examples/{example}")).Plant!;

        AssertTrip(plant, form);
        AssertTrip(Studies.All(plant).WithCalculatedValues(), form);
    }

    [Theory]
    [MemberData(nameof(SharedPlants))]
    public void A_plant_from_elsewhere_comes_back_whole(string folder, Ap212Form form) =>
        AssertTrip(PlantFiles.Read(Repository.Shared(folder)).Plant!, form);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_generated_plant_comes_back_whole(int seed, Ap212Form form) => AssertTrip(GeneratedPlant.Of(seed), form);

    [Theory]
    [InlineData(Ap212Form.Aim)]
    [InlineData(Ap212Form.Arm)]
    public void The_same_plant_gives_the_same_bytes(Ap212Form form) =>
        Assert.Equal(StepTrip.Write(GeneratedPlant.Of(1), form), StepTrip.Write(GeneratedPlant.Of(1), form));

    [Fact]
    public void The_table_of_entities_agrees_with_the_published_ARM()
    {
        var schema = StepTrip.SchemaOf(Ap212Form.Arm);

        Assert.All(ArmEntities.All, entity =>
            Assert.Equal(
                string.Join(' ', schema.AttributeNames(entity.Name)),
                string.Join(' ', entity.Attributes.Select(attribute => attribute.Name)),
                ignoreCase: true
            )
        );
    }

    private static void AssertTrip(Plant plant, Ap212Form form)
    {
        var text = StepTrip.Write(plant, form);

        StepTrip.AssertSame(plant, StepTrip.Read(text));
        StepTrip.AssertSame(plant, StepTrip.Read(StepTrip.Shuffled(text, 1)));
        StepTrip.AssertValid(text, form);
    }
}

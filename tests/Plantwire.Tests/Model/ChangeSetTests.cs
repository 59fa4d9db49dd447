using Plantwire.Exchange.Tables;
using Plantwire.Model;

namespace Plantwire.Tests.Model;

public class ChangeSetTests
{
    private readonly Plant plant = PlantTables
        .Read(
            Scratch.Plant(
                """
                # boards
                id,voltage [V]
                MSB,440
                # motors
                id,bus,power [kW]
                M1,MSB:X1,10
                M2,msb,20
                """
            )
        )
        .Plant!;

    private PlantObject M1 => plant.Find(Family.Device, "M1")!;

    [Fact]
    public void An_edit_gives_a_new_plant_and_its_inverse_undoes_it()
    {
        var edit = SetPower("15 kW");

        var edited = plant.Apply(edit);

        Assert.Equal(15e3, PowerOfM1(edited));
        Assert.Equal(10e3, PowerOfM1(plant));
        Assert.Equal(10e3, PowerOfM1(edited.Apply(edit.Inverse())));
    }

    [Fact]
    public void An_edit_made_for_another_plant_is_refused() =>
        Assert.Throws<InvalidOperationException>(() => plant.Apply(SetPower("15 kW")).Apply(SetPower("16 kW")));

    [Theory]
    [InlineData("15 kV")]
    [InlineData("-15 kW")]
    [InlineData("15")]
    public void A_property_refuses_an_impossible_value(string value) => Assert.Throws<ArgumentException>(() => SetPower(value));

    [Fact]
    public void A_rename_keeps_the_global_id_through_tables_and_mends_relations()
    {
        var board = plant.Find(Family.Device, "MSB")!;
        var folder = Scratch.Folder();
        foreach (var (name, content) in PlantTables.ToCsvFiles(plant.Apply(ChangeSet.Rename(plant, board, "MSB-1"))))
        {
            File.WriteAllBytes(Path.Combine(folder, name), content);
        }

        var renamed = PlantTables.Read(folder).Plant!;

        Assert.Equal(board.GlobalId, renamed.Find(Family.Device, "MSB-1")!.GlobalId);
        Assert.Equal(
            ["MSB-1:X1", "MSB-1"],
            renamed.OfKind(Kinds.Motor).Select(motor => renamed.NamesIn(motor, PowerKeys.Bus)[0])
        );
        Assert.Equal("MSB-1", Assert.Single(ChangeSet.Between(plant, renamed).Changes.OfType<ObjectRenamed>()).NewId);
    }

    [Fact]
    public void A_new_object_may_take_the_id_that_a_renamed_one_has_left()
    {
        var renamed = plant.Apply(ChangeSet.Rename(plant, M1, "M9"));

        var addition = new ChangeSet([new ObjectAdded(new PlantObject(Kind.Named("motor"), "M1", []))]);
        var grown = renamed.Apply(addition);

        Assert.Equal(M1.GlobalId, grown.Find(Family.Device, "M9")!.GlobalId);
        Assert.NotEqual(M1.GlobalId, grown.Find(Family.Device, "M1")!.GlobalId);
        Assert.Equal(["M9", "M2"], grown.Apply(addition.Inverse()).OfKind(Kinds.Motor).Select(motor => motor.Id));
    }

    [Fact]
    public void Renaming_onto_a_used_id_is_refused() =>
        Assert.Throws<InvalidOperationException>(() => plant.Apply(ChangeSet.Rename(plant, M1, "m2")));

    /// <summary>
    /// The first 16 bytes of <c>printf 'plantwire:Device/M1' | sha256sum</c>, with the version and variant bits set.
    /// </summary>
    [Fact]
    public void A_derived_global_id_never_changes() => Assert.Equal("d6322c11-54d5-8473-9d95-1c90d023415f", M1.GlobalId);

    private static double PowerOfM1(Plant of) => of.Get(of.Find(Family.Device, "M1")!, PowerKeys.ShaftPower)!.Si;

    private ChangeSet SetPower(string value) =>
        new([PropertyChanged.Set(M1, new Property(M1.Kind.FindProperty("power")!, Quantity.Parse(value)))]);
}

namespace Plantwire.Tests.Tables;

public class CatalogueTests
{
    private readonly string catalogue = Scratch.Plant(
        """
        # types
        id,kind,type,power [kW],efficiency,price [EUR],maker
        series,motor,,,0.8,,works
        M4,motor,series,4,,300,
        M9,motor,series,9,,500,
        # terminals
        id
        M4:U
        M9:U
        # units
        id
        EUR
        USD
        # organisations
        id
        works
        """
    );

    [Fact]
    public void Only_what_is_used_is_copied_in_and_the_copy_needs_no_catalogue()
    {
        var copy = Scratch.Folder();
        Tool.Run("convert", Plant(), copy);
        Directory.Delete(catalogue, recursive: true);

        Assert.Equal(
            ["EUR", "M4", "M4:U", "P1", "maker", "series", "works"],
            Tool.Run("list", copy).Ids("objects").Order(StringComparer.Ordinal)
        );
        var answer = Tool.Run("loads", copy);
        Assert.Equal((5, "note"), (answer.Figure("loads", "P1", "connected_kw"), answer.Finding("missing-file").Severity));
    }

    [Fact]
    public void A_later_edition_of_the_catalogue_changes_no_figure_and_is_pointed_out()
    {
        var copy = Scratch.Folder();
        Tool.Run("convert", Plant(), copy);
        var types = Path.Combine(catalogue, "types.csv");
        File.WriteAllText(types, File.ReadAllText(types).Replace("series,4,", "series,4.4,", StringComparison.Ordinal));

        var answer = Tool.Run("loads", copy);

        Assert.Equal(5, answer.Figure("loads", "P1", "connected_kw"));
        Assert.Contains("differs in 'power'", answer.Finding("catalogue-differs").Message);
    }

    [Fact]
    public void A_missing_catalogue_is_an_error_at_its_cell()
    {
        var finding = Tool.Run("list", Scratch.Plant("# catalogues\nid,file\nmaker,nowhere.xlsx")).Finding("missing-file");

        Assert.Equal(("error", "B2"), (finding.Severity, finding.Cell));
    }

    [Fact]
    public void A_catalogue_among_the_plants_files_is_no_part_of_the_plant()
    {
        var plant = Scratch.Plant("# catalogues\nid,file\nmaker,maker.xlsx\n# equipment\nid,type\nP1,M4");
        Tool.Run("convert", catalogue, Path.Combine(plant, "maker.xlsx"));

        Assert.Equal(["series", "M4"], Tool.Run("list", plant, "--where", "kind = type").Ids("objects"));
    }

    private string Plant() =>
        Scratch.Plant($"# catalogues\nid,file\nmaker,../{Path.GetFileName(catalogue)}\n# equipment\nid,type\nP1,M4");
}

namespace Plantwire.Tests.Model;

public class PositionTests
{
    private const string Site = """
        # plant
        setting,value
        frame positions,0: 0 m; 20: 12 m; 100: 68 m
        easting,1000 m
        northing,2000 m
        elevation,50 m
        x axis angle,90 deg
        # locations
        id,x [m],y [m],z [m],relative to,x axis angle [deg],neighbours
        deck,,,6,,,
        room,10,2,,deck,90,store
        store,,,,,,
        # equipment
        id,x [m],y [m],z [m],relative to,frame number,easting [m],northing [m]
        local,3,1,0.5,room,,,
        ship,0.1,-4,2,deck,30,,
        surveyed,,,,,,990,2005
        """;

    [Theory]
    [InlineData("local", "plant", 9, 5, 6.5)]
    [InlineData("ship", "plant", 19.1, -4, 8)]
    [InlineData("surveyed", "plant", 5, 10, 0)]
    [InlineData("local", "map", 995, 2009, 56.5)]
    [InlineData("surveyed", "map", 990, 2005, 50)]
    public void Coordinates_turn_into_each_other(string id, string system, double first, double second, double third)
    {
        string[] columns = system == "plant" ? ["plant x", "plant y", "plant z"] : ["easting", "northing", "elevation"];
        var answer = Tool.Run("list", Scratch.Plant(Site), "--columns", string.Join(',', columns));

        Assert.Equal([first, second, third], columns.Select(column => answer.Property(id, column).GetDouble()));
    }

    [Fact]
    public void Routes_are_measured_between_frames()
    {
        var plant = Scratch.Plant(
            "# plant\nsetting,value\nframe spacing,600 mm\n# nodes\nid,frame number,y [m]\nA,10,0\nB,15,4\n# "
                + "sections\nid,from,to\nS,A,B"
        );

        Assert.Equal(5, Tool.Run("route", plant).Figure("sections", "S", "length_m"), 1e-9);
    }

    [Theory]
    [InlineData("id,frame number\nK1,101", "frame 101")]
    [InlineData("id,relative to\nK1,store", "no coordinates")]
    public void A_position_that_cannot_be_worked_out_is_an_error_and_no_zero(string table, string words)
    {
        var answer = Tool.Run("list", Scratch.Plant(Site, $"# equipment\n{table}"), "--where", "id = K1 and has plant x");

        Assert.Contains(words, answer.Finding("no-position").Message);
        Assert.Empty(answer.Rows("objects"));
    }

    [Fact]
    public void Neighbours_are_so_both_ways() =>
        Assert.Equal(["store"], Tool.Run("list", Scratch.Plant(Site), "--where", "neighbours = room").Ids("objects"));
}

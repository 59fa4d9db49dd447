namespace Plantwire.Tests.Model;

public class ConnectTests
{
    private const string Devices = """
        # types
        id
        valve
        # equipment
        id,type
        Y1,valve
        A1,
        X1,
        X2,
        # terminals
        id,node class,gender,parent
        valve:A1,,,
        valve:P,pneumatic,,
        A1:RX,optical,,
        X1:1,,male,X1:plug
        X2:1,,male,X2:plug
        X2:2,,female,
        X1:plug,,,
        X2:plug,,,
        """;

    [Theory]
    [InlineData("# wires\nid,from,to\nW,Y1:P,A1:1", "node-class-mismatch", "error", "Y1:P is pneumatic and A1:1 is electrical")]
    [InlineData("# cables\nid,from,to,node class\nW,Y1:A1,A1:1,optical", "node-class-mismatch", "error", "W is optical")]
    [InlineData("# connections\nid,connects\nW,\"Y1:A1, X2:2, A1:RX\"", "node-class-mismatch", "error", "A1:RX is optical")]
    [InlineData("# connections\nid,connects\nW,\"X1:1, X2:1\"", "gender-mismatch", "error", "both male")]
    [InlineData("# connections\nid,connects\nW,\"X1:plug, X2:plug\"", "gender-mismatch", "error", "X1:1 and X2:1")]
    [InlineData("# cables\nid,from,to,from gender,to gender\nW,X1:1,X2:2,female,F", "gender-mismatch", "error", "X2:2 is female")]
    [InlineData("# wires\nid,from,to\nW,X1:1,X2:1", "gender-mismatch", "warning", "'from gender'")]
    [InlineData("# wires\nid,from,to\nW,Y1:A2,X2:1", "unknown-terminal", "error", "It has A1 and P")]
    [InlineData("# cables\nid,core count\nW,1\n# cores\nid,parent\nW.1,W\nW.2,W", "inconsistent-data", "error", "2 cores")]
    public void What_does_not_fit_together_is_a_finding(string table, string code, string severity, string words)
    {
        var finding = Assert.Single(Tool.Run("list", Scratch.Plant(Devices, table)).Findings());

        Assert.Equal((code, severity, "W"), (finding.Code, finding.Severity, finding.Object));
        Assert.Contains(words, finding.Message);
    }

    [Theory]
    [InlineData("# connections\nid,connects\nW,\"X1:1, X2:2\"")]
    [InlineData("# cables\nid,from,to,from gender,to gender\nW,X1:1,X2:1,female,female")]
    public void What_fits_gives_no_finding(string table) =>
        Assert.Empty(Tool.Run("list", Scratch.Plant(Devices, table)).Findings());

    [Fact]
    public void Ports_and_networks_are_checked_as_terminals_are()
    {
        var plant = Scratch.Plant(
            """
            # functions
            id
            cool
            feed
            # ports
            id,node class,direction
            cool:out,fluid,out
            feed:out,electrical,out
            # networks
            id,connects
            N1,"cool:out, feed:out"
            # pipes
            id,realises
            P1,"N1, cool, feed"
            """
        );

        Assert.Equal(
            ["node-class-mismatch", "inconsistent-data"],
            Tool.Run("list", plant).Findings().Select(finding => finding.Code)
        );
    }
}

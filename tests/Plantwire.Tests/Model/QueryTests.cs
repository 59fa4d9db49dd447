namespace Plantwire.Tests.Model;

public class QueryTests
{
    private static readonly string Plant = Scratch.Plant(
        """
        # types
        id,kind,power [hp]
        big,motor,100
        # motors
        id,name,type,power [kW],load factor [%],load factor @sea [%],maker
        M1,Fire pump,big,,50,,Acme
        M2,Fan and filter,,5,50,90,
        # loads
        id,name,power [kW]
        =L1,Heater,50
        """
    );

    [Theory]
    [InlineData("kind = motor", "M1 M2")]
    [InlineData("kind=type", "big")]
    [InlineData("power > 50 kW and not kind = type", "M1")]
    [InlineData("power [W] >= 50000 AND (kind = load OR maker = acme)", "=L1 M1")]
    [InlineData("load factor @sea < 60 %", "M1")]
    [InlineData("name ~ PUMP or id = \"=L1\"", "=L1 M1")]
    [InlineData("name = 'Fan and filter'", "M2")]
    [InlineData("id = M*", "M1 M2")]
    [InlineData("uk > 1 %", "")]
    public void A_query_selects(string query, string ids) =>
        Assert.Equal(
            ids,
            string.Join(' ', Tool.Run("list", Plant, "--where", query).Ids("objects").Order(StringComparer.Ordinal))
        );

    [Theory]
    [InlineData("power > 50", "with its unit")]
    [InlineData("powr > 50 kW", "Did you mean 'power'?")]
    [InlineData("(kind = motor", "')'")]
    [InlineData("motors", "a comparison")]
    public void A_query_that_cannot_be_meant_is_refused(string query, string advice)
    {
        var answer = Tool.Run("list", Plant, "--where", query);

        Assert.Equal(2, answer.ExitCode);
        Assert.Contains(advice, answer.Finding("usage").Message);
    }

    [Theory]
    [InlineData("breaking capacity < 10 kA", "only as 'breaking capacity @400 V'")]
    [InlineData("ambient > 30 degC", "only as 'ambient (max)'")]
    [InlineData("class = pumsp", "Did you mean 'pumps'?")]
    public void A_query_that_could_match_nothing_says_why(string query, string cause)
    {
        var plant = Scratch.Plant("# breakers\nid,breaking capacity @400 V [kA],ambient (max) [degC],class\nQ1,6,40,pumps");
        Assert.Contains(cause, Tool.Run("list", plant, "--where", query).Finding("usage").Message);
    }
}

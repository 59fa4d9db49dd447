namespace Plantwire.Tests.Power;

public class WiringTests
{
    private const string Motor = "# motors\nid,power [kW],efficiency,power factor,bus\nM1,76,0.95,0.8,";

    [Theory]
    [InlineData("MSB,M1", "", "")]
    [InlineData("M1,MSB", "", "")]
    [InlineData("MSB:X1,M1:U1", "", "")]
    [InlineData("MSB,M1", "", "MSB")]
    [InlineData("M1,MSB", "", "MSB")]
    [InlineData("MSB,", "", "W1")]
    [InlineData("Q1,M1", "Q1,MSB,W1", "")]
    [InlineData("Q1,M1", "Q1,MSB,", "MSB")]
    [InlineData("Q1,M1", "Q1,MSB,", "Q1")]
    [InlineData("Q1,M1", "Q1,,MSB", "")]
    [InlineData("Q1:2,M1", "Q1,MSB,", "")]
    [InlineData(",M1", "Q1,MSB,W1", "")]
    [InlineData("MSB,Q1", "Q1,,M1", "")]
    [InlineData("M1,Q1", "Q1,MSB,", "")]
    public void However_a_feeder_is_written_the_motor_is_behind_its_cable(string cable, string breaker, string bus)
    {
        var answer = Feeder.Flow($"# cables\nid,type,from,to\nW1,run,{cable}", $"# breakers\nid,from,to\n{breaker}", Motor + bus);

        Assert.Empty(answer.Findings());
        Assert.Equal(Feeder.Volts(), answer.Figure("buses", "M1", "voltage_v"), 1e-6);
        Assert.All(answer.Ids("branches"), id => Assert.Equal(Feeder.Amperes, answer.Figure("branches", id, "current_a"), 1e-6));
    }

    [Fact]
    public void Cables_meet_at_a_junction_box_terminal()
    {
        var answer = Feeder.Flow("# equipment\nid\nJB", "# cables\nid,type,from,to\nW1,run,MSB,JB:1\nW2,run,JB:1,M1");

        Assert.Equal(Feeder.Volts(r: 0.1, x: 0.016), answer.Figure("buses", "M1", "voltage_v"), 1e-6);
    }

    [Fact]
    public void A_chain_of_loads_that_all_name_their_board_keeps_its_drop()
    {
        var answer = Feeder.Flow(
            "# loads\nid,bus,power [kW],pf\nL0,MSB,0,1",
            "# cables\nid,type,from,to\nW1,run,L0,M1",
            Motor + "MSB"
        );

        Assert.Equal(Feeder.Volts(), answer.Figure("buses", "M1", "voltage_v"), 1e-6);
    }

    [Fact]
    public void Signal_cables_and_spare_ways_need_no_data()
    {
        var answer = Feeder.Flow(
            "# equipment\nid\nsensor",
            "# cables\nid,type,from,to,class\nW1,run,MSB,M1,\nW2,,MSB,M1,Control\nW3,,MSB,sensor,\nW4,,Q9,,",
            "# breakers\nid,from\nQ9,MSB"
        );

        Assert.Equal(0, answer.ExitCode);
        Assert.Equal(["W1"], answer.Ids("branches"));
    }

    [Fact]
    public void A_breaker_across_a_cable_is_pointed_out() =>
        Assert.Equal("W1", Feeder.Flow(Feeder.Cable, "# breakers\nid,from,to\nQ1,MSB,M1").Finding("bypassed").Object);

    [Fact]
    public void A_consumer_that_no_source_can_reach_is_an_error() =>
        Assert.Equal(
            ("error", "M1"),
            Feeder.Flow().Finding("not-connected") is var finding ? (finding.Severity, finding.Object) : default
        );

    [Theory]
    [InlineData("# cables\nid,type,from,to\nW1,run,MSB,DB", "DB")]
    [InlineData("# transformers\nid,from,to,rating [kVA],from voltage [V],to voltage [V],uk [%]\nT1,MSB,DB,50,230,400,4", "T1")]
    public void Voltages_that_do_not_match_stop_the_study(string link, string culprit)
    {
        var answer = Feeder.Flow("# buses\nid,voltage [V]\nDB,230", link);

        Assert.Equal(2, answer.ExitCode);
        Assert.Contains(answer.Findings("voltage-mismatch"), finding => finding.Object == culprit);
    }
}

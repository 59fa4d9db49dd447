namespace Plantwire.Tests.Validation;

public class GeneratedNetworkTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Flow_agrees_with_an_independent_solution_in_any_units_and_row_order(int seed)
    {
        var network = new GeneratedNetwork(seed);
        var expected = network.Voltages();
        foreach (var answer in new[] { Tool.Run("flow", network.Write()), Tool.Run("flow", network.Write(rearranged: true)) })
        {
            Assert.All(Enumerable.Range(1, network.BusCount - 1), bus =>
            {
                Assert.Equal(expected[bus].Magnitude, answer.Figure("buses", $"B{bus}", "voltage_v"), 1e-6);
                Assert.Equal(double.RadiansToDegrees(expected[bus].Phase), answer.Figure("buses", $"B{bus}", "angle_deg"), 1e-6);
            });
            var losses = answer.Rows("branches").Sum(row => row.GetProperty("loss_kw").GetDouble());
            Assert.Equal(network.LoadKilowatts + losses, answer.Figure("sources", "Q", "power_kw"), 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Faults_agree_with_a_dense_inverse(int seed)
    {
        var network = new GeneratedNetwork(seed);
        var expected = network.Faults();
        var answer = Tool.Run("fault", network.Write(rearranged: seed % 2 == 0));

        Assert.All(Enumerable.Range(1, network.BusCount - 1), bus =>
        {
            Assert.Equal(expected[bus].Initial, answer.Figure("buses", $"B{bus}", "ikss_ka"), 1e-7);
            Assert.Equal(expected[bus].Peak, answer.Figure("buses", $"B{bus}", "ip_ka"), 1e-7);
        });
    }
}

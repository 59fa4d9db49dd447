using System.Text.Json;

namespace Plantwire.Tests.Validation;

/// <summary>The maximum three-phase studies of ../shared/reference/faults, which come from pandapower's tests.</summary>
public class ReferenceFaultTests
{
    [Theory]
    [InlineData("hv_ring")]
    [InlineData("lv_iec60909-4_400v_c105")]
    [InlineData("lv_meshed")]
    [InlineData("lv_motor")]
    [InlineData("lv_parallel_transformers")]
    public void Currents_agree_within_an_ampere(string name)
    {
        var network = JsonElement.Parse(File.ReadAllText(Repository.Shared($"reference/faults/{name}.json")));
        var expectations = (
            from study in network.GetProperty("studies").EnumerateArray()
            where study.GetProperty("fault").ValueEquals("3ph") && study.GetProperty("case").ValueEquals("max")
            from field in study.GetProperty("expected").EnumerateObject()
            where field.Name == "ikss_ka" || (field.Name == "ip_ka" && study.GetProperty("kappa_method").ValueEquals("C"))
            select (Tolerance: study.GetProperty("lv_tolerance_percent"), Field: field)
        ).ToList();

        Assert.NotEmpty(expectations);
        foreach (var (tolerance, field) in expectations)
        {
            var answer = Tool.Run("fault", AsTables(network, tolerance));
            Assert.All(field.Value.EnumerateObject(), bus =>
                Assert.Equal(bus.Value.GetDouble(), answer.Figure("buses", bus.Name, field.Name), 0.001)
            );
        }
    }

    private static string AsTables(JsonElement network, JsonElement tolerance)
    {
        // Plantwire gives each of two parallel transformers a row of its own.
        string Table(string array, string headings, string fields, bool rowPerUnit = false) =>
            headings
            + "\n"
            + string.Join(
                '\n',
                from item in network.TryGetProperty(array, out var items)
                    ? items.EnumerateArray()
                    : Enumerable.Empty<JsonElement>()
                from unit in Enumerable.Range(0, rowPerUnit ? item.GetProperty("parallel").GetInt32() : 1)
                let cells = fields.Split(' ').Select(field => item.GetProperty(field))
                select $"{item.GetProperty("id")}{new string('+', unit)},{string.Join(',', cells)}"
            );

        return Scratch.Plant(
            $"# plant\nsetting,value\nlv tolerance,{tolerance} %",
            Table("buses", "# buses\nid,voltage [kV]", "un_kv"),
            Table("feeders", "# grids\nid,bus,fault power (max) [MVA],r/x", "bus sk_max_mva r_over_x_max"),
            Table(
                "lines",
                "# cables\nid,from,to,length [km],r [ohm/km],x [ohm/km],parallel",
                "from_bus to_bus length_km r20_ohm_per_km x_ohm_per_km parallel"
            ),
            Table(
                "transformers",
                "# transformers\nid,from,to,rating [MVA],from voltage [kV],to voltage [kV],uk [%],ukr [%]",
                "hv_bus lv_bus sr_mva ur_hv_kv ur_lv_kv uk_percent ukr_percent",
                rowPerUnit: true
            ),
            Table(
                "motors",
                "# motors\nid,bus,power [MW],voltage [kV],power factor,efficiency [%],starting current,r/x",
                "bus pr_mech_mw ur_kv cos_phi efficiency_percent locked_rotor_current_pu r_over_x"
            )
        );
    }
}

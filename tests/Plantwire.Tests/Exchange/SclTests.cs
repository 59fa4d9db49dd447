using System.Xml.Linq;

namespace Plantwire.Tests.Exchange;

public class SclTests
{
    private const string Station = """
        <SCL xmlns="http://www.iec.ch/61850/2003/SCL">
          <Header id="Test"/>
          <Substation name="S">
            <PowerTransformer name="T1" type="PTR">
              <TransformerWinding name="LV"><Terminal connectivityNode="S/J1/Q1/N1"/></TransformerWinding>
              <TransformerWinding name="HV"><Terminal connectivityNode="S/E1/W1/BB"/></TransformerWinding>
            </PowerTransformer>
            <VoltageLevel name="E1"><Voltage unit="V" multiplier="k">110</Voltage>
              <Bay name="W1"><ConnectivityNode name="BB" pathName="S/E1/W1/BB"/></Bay>
            </VoltageLevel>
            <VoltageLevel name="J1"><Voltage unit="V" multiplier="k">20</Voltage>
              <Bay name="Q1">
                <ConductingEquipment name="QA1" type="CBR">
                  <LNode iedName="P1" ldInst="CTRL" lnClass="XCBR" lnInst="1"/>
                  <Terminal connectivityNode="S/J1/Q1/N1"/>
                </ConductingEquipment>
                <ConductingEquipment name="QC1" type="DIS">
                  <Terminal cNodeName="grounded"/><Terminal connectivityNode="S/J1/Q1/N1"/>
                </ConductingEquipment>
                <ConnectivityNode name="N1" pathName="S/J1/Q1/N1"/>
              </Bay>
            </VoltageLevel>
          </Substation>
          <IED name="P1" manufacturer="Works, Ltd"><AccessPoint name="A"><Server/></AccessPoint></IED>
          <Communication><SubNetwork name="A"/><SubNetwork name="B"/></Communication>
        </SCL>
        """;

    private static readonly string[] Ends = ["bus", "from", "to", "tertiary"];

    public static TheoryData<string> RealFiles =>
        ["open_substation.scd", "scl-1.scd", "specificfromfunctions.ssd", "substation.scd"];

    /// <summary>The expected equipment and nodes are read from the XML here, by their nesting alone.</summary>
    [Theory]
    [MemberData(nameof(RealFiles))]
    public void A_real_file_comes_in_with_all_its_equipment_and_connections(string name)
    {
        var path = Repository.Shared($"real/scl/{name}");
        var elements = XDocument.Load(path).Descendants().ToLookup(element => element.Name.LocalName);
        var answer = Tool.Run("list", path);
        var nodes = elements["ConnectivityNode"].ToDictionary(node => (string)node.Attribute("pathName")!, PathOf);

        Assert.Equal(0, answer.ExitCode);
        Assert.Empty(nodes.Values.Concat(elements["IED"].Concat(elements["Bay"]).Select(PathOf)).Except(answer.Ids("objects")));
        Assert.All(elements["ConductingEquipment"].Concat(elements["PowerTransformer"]), equipment =>
        {
            var expected = equipment
                .Descendants()
                .Where(element => element.Name.LocalName == "Terminal")
                .Select(terminal =>
                    (string?)terminal.Attribute("cNodeName") == "grounded"
                        ? "earth"
                        : nodes.GetValueOrDefault(
                            (string)terminal.Attribute("connectivityNode")!,
                            (string)terminal.Attribute("connectivityNode")!
                        )
                );
            var actual = answer
                .Row("objects", PathOf(equipment))
                .GetProperty("properties")
                .EnumerateObject()
                .Where(property => Ends.Contains(property.Name) || property.Name == "earths")
                .Select(property => property.Name == "earths" ? "earth" : property.Value.GetProperty("value").ToString());
            Assert.Equal(expected.Order(), actual.Order());
        });
        Assert.Equal(elements["LNode"].Count(), Tool.Run("list", path, "--where", "class = logical node").Rows("objects").Count);
    }

    [Theory]
    [MemberData(nameof(RealFiles))]
    public void A_real_file_builds_and_survives_tables(string name)
    {
        var (path, output) = (Repository.Shared($"real/scl/{name}"), Scratch.Folder());

        Assert.Equal(0, Tool.Run("build", path, "-o", output).ExitCode);
        Assert.Empty(Tool.Run("diff", path, Path.Combine(output, "plant")).Rows("changes"));
    }

    [Fact]
    public void Voltages_windings_earths_and_IEDs_are_read()
    {
        var answer = Tool.Run("list", Saved(Station));

        Assert.Equal(20, answer.Property("S/J1/Q1/N1", "voltage").GetDouble());
        Assert.Equal("S/E1/W1/BB", answer.Property("S/T1", "from").GetString());
        Assert.Equal("S/J1/Q1/N1", answer.Property("S/J1/Q1/QC1", "from").GetString());
        Assert.Equal("S/J1/Q1/QA1/XCBR1", answer.Property("P1", "realises")[0].GetString());
        Assert.Equal("Works, Ltd", answer.Property("P1", "maker").GetString());
        Assert.Contains(
            "5 elements of the file are not in the plant: 2 SubNetwork, 1 AccessPoint",
            answer.Findings("left-out")[0].Message
        );
    }

    [Fact]
    public void An_external_entity_is_not_resolved()
    {
        var secret = Path.Combine(Scratch.PlantOf("secret.txt", "110"u8.ToArray()), "secret.txt");
        var text =
            $"<!DOCTYPE SCL [<!ENTITY volts SYSTEM "
            + $"\"{new Uri(secret)}\">]>\n{Station.Replace(">110<", ">&volts;<", StringComparison.Ordinal)}";

        var answer = Tool.Run("list", Saved(text));

        Assert.Equal(2, answer.ExitCode);
        Assert.Contains("Entities are not resolved", answer.Finding("unreadable-file").Message);
    }

    [Theory]
    [InlineData("</SCL>", "", "unreadable-file", 25)]
    [InlineData("SCL", "Other", "unreadable-file", 1)]
    [InlineData(">20<", ">twenty<", "bad-value", 11)]
    [InlineData("name=\"QC1\"", "name=\"qa1\"", "duplicate-id", 17)]
    [InlineData("iedName=\"P1\"", "iedName=\"P2\"", "unknown-reference", 14)]
    public void A_fault_is_reported_with_its_line(string right, string wrong, string code, int line)
    {
        var answer = Tool.Run("list", Saved(Station.Replace(right, wrong, StringComparison.Ordinal).TrimEnd()));

        var finding = Assert.Single(answer.Rows("findings"), row => row.GetProperty("code").GetString() == code);
        Assert.Equal(line, finding.GetProperty("source").GetProperty("line").GetInt32());
    }

    private static string Saved(string text) =>
        Path.Combine(Scratch.PlantOf("station.SCD", System.Text.Encoding.UTF8.GetBytes(text)), "station.SCD");

    private static string PathOf(XElement element) =>
        string.Join('/', element.AncestorsAndSelf().Reverse().Skip(1).Select(level => (string?)level.Attribute("name")));

    [Fact]
    public void Equipment_has_its_designation_and_is_ordered_without_its_phases()
    {
        var file = Repository.Shared("real/scl/open_substation.scd");
        Assert.Equal(["S12/E1/Q1/QA1"], Tool.Run("list", file, "--where", "id = =S12=E1=Q1-QA1").Ids("objects"));
        Assert.Equal(["S12/E1/Q1/U1"], Tool.Run("bom", file, "--where", "under S12/E1/Q1/U1").Ids("materials"));
    }

    [Fact]
    public void No_change_to_a_file_breaks_the_reader() => Damage.NeverBreaks("station.scd", Station);
}

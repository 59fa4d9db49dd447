namespace Plantwire.Tests.Cli;

public class CommandTests
{
    private static readonly string LoadList = Repository.File("tests/cases/ship-load-list/plant");

    [Theory]
    [InlineData("usage", "frobnicate")]
    [InlineData("usage", "build", "PLANT")]
    [InlineData("usage", "loads", "PLANT", "--colour")]
    [InlineData("usage", "loads", "PLANT", "--encoding", "klingon")]
    [InlineData("usage", "convert", "PLANT", "plant.pdf")]
    [InlineData("usage", "new", "here", "--from", "castle")]
    [InlineData("unknown-condition", "loads", "PLANT", "--condition", "cruse")]
    [InlineData("unreadable-file", "check", "no-such-folder")]
    [InlineData("study-not-run", "flow", "PLANT")]
    [InlineData("study-not-run", "route", "PLANT")]
    [InlineData("cannot-write", "new", "PLANT")]
    public void What_cannot_be_done_ends_with_2_and_says_why(string code, params string[] arguments)
    {
        arguments = Array.ConvertAll(arguments, argument => argument == "PLANT" ? LoadList : argument);

        var (answer, plain) = (Tool.Run(arguments), Tool.Plain(arguments));

        Assert.Equal((2, "error"), (answer.ExitCode, answer.Finding(code).Severity));
        Assert.Equal((2, ""), (plain.ExitCode, plain.Output));
        Assert.Contains(code, plain.Error);
    }

    [Fact]
    public void Check_runs_what_it_can_and_says_what_it_cannot()
    {
        var answer = Tool.Run("check", LoadList);

        Assert.Equal(0, answer.ExitCode);
        Assert.Equal(
            ["complete", "no data", "no data", "no data"],
            answer.Ids("studies").Select(id => answer.Text("studies", id, "status"))
        );
        Assert.Contains("No errors in the studies that the data allows", Tool.Plain("check", LoadList).Output);
    }

    [Fact]
    public void Diff_lists_what_differs_and_ignores_how_it_is_written()
    {
        var before = Scratch.Plant("# loads\nid,power [kW],maker\nL1,1.5,Acme\nL2,2,\nL3,3,");
        var after = Scratch.Plant(
            "# equipment\nID;Kind;Power [W]\nL4;load;4\nL2;load;2500\nL1;load;1500\n# plant\nsetting,value\nname,New"
        );

        var answer = Tool.Run("diff", before, after);

        Assert.Equal(1, answer.ExitCode);
        Assert.Equal(
            ["added|L4|||", "changed|L1|maker|Acme|", "changed|L2|power|2 kW|2500 W", "changed|plant|name||New", "removed|L3|||"],
            answer
                .Rows("changes")
                .Select(row =>
                    string.Join('|', "change id property before after".Split(' ').Select(field => row.GetProperty(field)))
                )
                .Order()
        );
    }

    [Fact]
    public void Convert_replaces_its_own_workbook_and_not_a_users()
    {
        var target = Path.Combine(Scratch.Folder(), "plant.xlsx");
        Tool.Run("convert", LoadList, target);
        Assert.Equal(0, Tool.Run("convert", Repository.File("examples/starter"), target).ExitCode);

        Scratch.Workbook(target, book => Scratch.AddSheet(book, "mine", ["kept"]));

        Assert.Equal(2, Tool.Run("convert", LoadList, target).ExitCode);
    }

    [Fact]
    public void Help_names_every_command()
    {
        var (exitCode, help, _) = Tool.Plain("--help");

        Assert.Equal(0, exitCode);
        Assert.All("build check new list loads flow fault route trace bom convert diff".Split(' '), command =>
            Assert.Contains($"  {command} <", help)
        );
    }

    /// <summary>Damages one table of the starter at a time. Whatever comes of it must be an answer, and never a crash.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Damaged_tables_never_crash_a_build(int seed)
    {
        string[] junk =
        [
            "",
            "0",
            "-1",
            "1e14",
            "1e-300",
            "W1",
            "MDB",
            "T1",
            "N1",
            "S1",
            "P1:",
            "\"",
            "id",
            "4x35",
            "no",
            "1,5",
            "@",
            "[",
            "\u200b",
        ];
        var random = new Random(seed);
        var tables = Directory.GetFiles(Repository.File("examples/starter"), "*.csv").Order().ToList();
        for (var round = 0; round < 40; round++)
        {
            var cells = tables.ConvertAll(path => File.ReadAllLines(path).Select(line => line.Split(',')).ToArray());
            for (var damage = random.Next(1, 4); damage > 0; damage--)
            {
                var row = random.GetItems(cells[random.Next(cells.Count)], 1)[0];
                row[random.Next(row.Length)] = random.GetItems(junk, 1)[0];
            }

            var texts = tables.Zip(cells, (path, rows) =>
                $"# {Path.GetFileName(path)}\n{string.Join('\n', rows.Select(row => string.Join(',', row)))}"
            );
            var answer = Tool.Run("build", Scratch.Plant([.. texts]), "-o", Scratch.Folder());
            Assert.Equal(answer.ExitCode != 0, answer.Findings().Exists(finding => finding.Severity == "error"));
        }
    }

    [Fact]
    public void A_renamed_object_keeps_its_results_in_a_diff()
    {
        string Named(string id) =>
            Scratch.Plant(
                $"# grids\nid,bus,fault power (max) [MVA]\nG,{id},100\n# buses\nid,global id,voltage [kV]\n{id},bus-1,20"
            );

        var answer = Tool.Run("diff", Named("A"), Named("B"), "--results");

        Assert.NotEmpty(answer.Rows("changes"));
        Assert.Empty(answer.Rows("results"));
    }
}

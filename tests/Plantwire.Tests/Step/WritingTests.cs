using System.Text;
using System.Text.RegularExpressions;
using Plantwire.Step;

namespace Plantwire.Tests.Step;

public partial class WritingTests
{
    public static TheoryData<string> RealFiles => Sample.SharedFiles("*", "real/ifc", "real/step");

    [Fact]
    public void The_text_is_that_of_the_standard()
    {
        using var stream = new MemoryStream();
        var writer = new StepWriter(stream, new StepHeader { Schemas = ["S"] });
        writer.Write(
            1,
            new StepRecord(
                "a",
                StepValue.FromString(@"Ø'\🔌"),
                StepValue.FromReal(1e-7),
                StepValue.FromReal(2),
                StepValue.FromBinary("101")
            )
        );
        writer.WriteComplex(2, new StepRecord("C"), new StepRecord("B", StepValue.FromLogical(true)));
        writer.Finish();

        Assert.Equal(
            Sample.Text(@"#1=A('\X2\00D8\X0\''\\\X4\0001F50C\X0\',1.E-07,2.,""15"");" + "\n#2=(B(.T.)C());"),
            Encoding.ASCII.GetString(stream.ToArray())
        );
    }

    [Theory]
    [MemberData(nameof(RealFiles))]
    public void A_real_file_is_read_written_and_read_to_equal_instances(string name)
    {
        var file = StepFile.Open(Repository.Shared(name));
        var again = Sample.Rewritten(file);

        Assert.Equal(InstanceStart().Count(File.ReadAllText(Repository.Shared(name))), file.Instances.Count);
        Assert.Equal(file.Instances.Select(instance => instance.Id), again.Instances.Select(instance => instance.Id));
        Assert.All(file.Instances, instance => Assert.True(instance.Decode().ToHashSet().SetEquals(again[instance.Id].Decode())));
        Assert.Equal(Sample.Written(file), Sample.Written(again));
        Assert.Empty(again.Problems);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Any_records_survive_writing_and_reading(int seed)
    {
        var random = new Random(seed);
        var records = Enumerable.Range(0, 500).Select(_ => new StepRecord($"E_{random.Next(9)}", AnyValues(random, 3))).ToList();
        var header = new StepHeader
        {
            Schemas = ["S"],
            Name = AnyText(random),
            Authors = [AnyText(random), AnyText(random)],
        };
        using var stream = new MemoryStream();
        var writer = new StepWriter(stream, header);
        records.Index().ToList().ForEach(entry => writer.Write(entry.Index + 1, entry.Item));
        writer.Finish();

        var file = StepFile.Parse(stream.ToArray());
        Assert.Equal(records, file.Instances.Select(instance => instance.Decode().Single()));
        Assert.Equal([header.Name, .. header.Authors], file.Header.Authors.Prepend(file.Header.Name));
        Assert.Empty(StepValidator.Validate(file).Problems);
    }

    [Fact]
    public void A_file_that_was_not_read_whole_is_not_copied() =>
        Assert.Throws<StepFormatException>(() => Sample.Written(Sample.Parse($"{Sample.Header}DATA;#1=A();")));

    private static string AnyText(Random random)
    {
        string[] pieces =
        [
            "a",
            "'",
            @"\",
            @"\X2\",
            @"\S\",
            "/*",
            ";",
            "#1=",
            "\n",
            "\0",
            "é",
            "€",
            "🔌",
            " ",
            "ENDSEC;",
            new('x', 70),
        ];
        return string.Concat(random.GetItems(pieces, random.Next(8)));
    }

    private static StepValue[] AnyValues(Random random, int depth) =>
        [.. Enumerable.Range(0, random.Next(6)).Select(_ => AnyValue(random, depth))];

    private static StepValue AnyValue(Random random, int depth) =>
        random.Next(depth == 0 ? 8 : 10) switch
        {
            0 => StepValue.Unset,
            1 => StepValue.Derived,
            2 => StepValue.FromInteger(random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64)),
            3 => StepValue.FromReal(Math.ScaleB(random.NextDouble() - 0.5, random.Next(2) == 0 ? random.Next(-1070, 1020) : 4)),
            4 => StepValue.FromString(AnyText(random)),
            5 => StepValue.FromBinary(new string(random.GetItems<char>("01", random.Next(20)))),
            6 => StepValue.FromEnumeration($"_{random.Next(9)}"),
            7 => StepValue.FromReference(random.Next(1, 501)),
            8 => StepValue.FromList(AnyValues(random, depth - 1)),
            _ => StepValue.FromTyped("T", AnyValue(random, depth - 1)),
        };

    [GeneratedRegex(@"#\d+\s*=\s*[A-Z(]")]
    private static partial Regex InstanceStart();

    [Fact]
    public void What_would_make_an_invalid_file_is_refused()
    {
        var (writer, record) = (new StepWriter(Stream.Null, new StepHeader { Schemas = ["S"] }), new StepRecord("A"));

        Assert.Throws<ArgumentException>(() => writer.WriteComplex(1, record, record));
        Assert.Throws<ArgumentException>(() => writer.BeginSection("a", "T"));
        writer.Write(1, record);
        Assert.Throws<InvalidOperationException>(() => writer.BeginSection("a", "S"));
    }
}

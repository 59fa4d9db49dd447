using System.Text;
using System.Text.RegularExpressions;
using Plantwire.Step;

namespace Plantwire.Tests.Step;

/// <summary>
/// Mutated samples must end in a report or a <see cref="StepFormatException"/>. FUZZ_ROUNDS makes the search longer.
/// </summary>
public partial class FuzzTests
{
    private const string Schema = $"SCHEMA s; {ValidationTests.Wiring} {Algorithms} END_SCHEMA;";

    private const string Algorithms = """
        CONSTANT none : spare := device('A', 0) || spare(); END_CONSTANT;
        TYPE tree = LIST OF branch; END_TYPE; TYPE branch = SELECT (tree, angle); END_TYPE;
        ENTITY plan; root : tree; cells : ARRAY [0:1] OF OPTIONAL INTEGER;
        WHERE walk(root, cells) >= HIBOUND(cells) MOD 2; FORMAT(cells[0], '5I') LIKE '*#'; none\device.name[1:1] IN ['A'];
          VALUE_UNIQUE(root) AND (TYPEOF(root) * ROLESOF(SELF) <= USEDIN(SELF, 'S.WIRE.ENDS'));
        END_ENTITY;
        FUNCTION walk(t : tree; a : ARRAY [0:1] OF INTEGER) : INTEGER;
          PROCEDURE add(VAR n : INTEGER); n := n + 1; INSERT(t, n, 0); REMOVE(t, 1); END_PROCEDURE;
          LOCAL n : INTEGER := 0; d : device := none; END_LOCAL;
          REPEAT i := 1 TO SIZEOF(t) WHILE n < 9;
            CASE 'LIST' IN TYPEOF(t[i]) OF TRUE : n := n + walk(t[i], a); OTHERWISE : add(a[0]); END_CASE;
          END_REPEAT;
          ALIAS w FOR d.weight; w := [n : 2]; END_ALIAS;
          RETURN (n DIV 1 + a[0] ** 2);
        END_FUNCTION;
        """;

    private static readonly string File = Sample.Text(
        ValidationTests.Valid + @"#7=PLAN((TREE((ANGLE(1.E0))),ANGLE(2.)),(1,$));/* ' */#8=SPARE('A\X2\00D8\X0\\S\D''',$);"
    );

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds)
        ? rounds
        : 1500;

    [Fact]
    public void The_samples_are_valid() =>
        Assert.Empty(StepValidator.Validate(Sample.Parse(File), ExpressSchema.Parse(Schema)).Problems);

    [Fact]
    public void A_mutated_file_gets_a_report_and_if_valid_survives_writing()
    {
        var schema = ExpressSchema.Parse(Schema);
        ForMutations(File, text =>
        {
            var file = StepFile.Parse(Encoding.Latin1.GetBytes(text));
            if (StepValidator.Validate(file, schema).IsValid)
            {
                Assert.Equal(
                    file.Instances.SelectMany(instance => instance.Decode()),
                    Sample.Rewritten(file).Instances.SelectMany(instance => instance.Decode())
                );
            }
        });
    }

    [Fact]
    public void A_mutated_schema_is_refused_or_can_be_used()
    {
        var file = Sample.Parse(File);
        ForMutations(Schema, text =>
            Assert.True(
                Record.Exception(() => StepValidator.Validate(file, ExpressSchema.Parse(text))) is var fault
                    && fault is null or StepFormatException,
                $"{fault}"
            )
        );
    }

    [Theory]
    [InlineData("(", ")")]
    [InlineData("A(", ")")]
    public void Deep_nesting_in_a_file_is_a_fault(string open, string close) =>
        Assert.Equal(
            "syntax #1",
            Sample.Codes(StepValidator.Validate(Sample.File($"#1=A({Repeat(open)}1{Repeat(close)});")).Problems)
        );

    [Theory]
    [InlineData("ENTITY a; WHERE ", "(")]
    [InlineData("ENTITY a; WHERE ", "NOT ")]
    [InlineData("ENTITY a; WHERE ", "1 + ")]
    [InlineData("ENTITY a; WHERE SELF", ".x")]
    [InlineData("ENTITY a SUPERTYPE OF ", "(")]
    [InlineData("TYPE a = ", "LIST OF ")]
    [InlineData("FUNCTION f : REAL; ", "BEGIN ")]
    [InlineData("", "FUNCTION f : REAL; ")]
    [InlineData("", "(* ")]
    public void Deep_nesting_in_a_schema_is_refused(string start, string repeated) =>
        Assert.Throws<StepFormatException>(() => ExpressSchema.Parse($"SCHEMA s; {start}{Repeat(repeated)}"));

    private static string Repeat(string text) => string.Concat(Enumerable.Repeat(text, 100_000));

    private static void ForMutations(string sample, Action<string> check)
    {
        var tokens = Token().Matches(sample).Select(token => token.Value).ToArray();
        for (var seed = 0; seed < Rounds; seed++)
        {
            var text = Mutate(tokens, new Random(seed));
            var fault = Record.Exception(() => check(text));
            Assert.True(fault is null, $"Seed {seed}: {fault}\n{text}");
        }
    }

    /// <summary>A word for a word often leaves a text that parses, and so reaches what lies behind the parser.</summary>
    private static string Mutate(string[] tokens, Random random)
    {
        string[] odd =
        [
            "",
            "?",
            "0",
            "-1",
            "99999999999999999999",
            "9223372036854775807",
            "1.E308",
            "\0",
            "\u00FF",
            "\n",
            @"\X4\FFFFFFFF\X0\",
            "SELF",
        ];
        var mutated = tokens.ToArray();
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            var place = random.Next(mutated.Length);
            mutated[place] = random.Next(6) switch
            {
                0 => odd[random.Next(odd.Length)],
                1 => mutated[place] + tokens[random.Next(tokens.Length)],
                _ => random.GetItems(
                    Array.FindAll(tokens, token =>
                        char.GetUnicodeCategory(token[0]) == char.GetUnicodeCategory(tokens[place][0])
                    ),
                    1
                )[0],
            };
        }

        return string.Concat(mutated);
    }

    [GeneratedRegex(@"(?:\w+|\S)\s*")]
    private static partial Regex Token();
}

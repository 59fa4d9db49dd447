namespace Plantwire.Tests.Step;

/// <summary>Each expression is the one rule of an entity, and its expected value is worked out from ISO 10303-11.</summary>
public class ExpressionTests
{
    private const string Declarations = """
        CONSTANT origin : point := point(0.0, 0.0); limit : INTEGER := 2 * 5; END_CONSTANT;
        TYPE colour = ENUMERATION OF (red, green, blue); END_TYPE;
        TYPE distance = REAL; END_TYPE;
        TYPE gap = distance; END_TYPE;
        TYPE size = SELECT (gap, point); END_TYPE;
        ENTITY point; x, y : REAL; DERIVE norm : REAL := SQRT(x ** 2 + y ** 2);
        INVERSE users : BAG OF probe FOR points; END_ENTITY;
        ENTITY mark SUBTYPE OF (point); name : STRING; END_ENTITY;
        FUNCTION factorial(n : INTEGER) : INTEGER; IF n <= 1 THEN RETURN (1); END_IF; RETURN (n * factorial(n - 1)); END_FUNCTION;
        FUNCTION as_set(items : SET OF GENERIC) : SET OF GENERIC; RETURN (items); END_FUNCTION;
        FUNCTION as_bag(items : BAG OF GENERIC) : BAG OF GENERIC; RETURN (items); END_FUNCTION;
        PROCEDURE swap(VAR a, b : INTEGER); LOCAL t : INTEGER := a; END_LOCAL; a := b; b := t; END_PROCEDURE;
        """;

    private const string Instances = "#1=PROBE((#2,#3,#2),$,.GREEN.,GAP(2.5),(7,$,9));#2=POINT(3.,4.);#3=POINT(3.,4.);";

    [Theory]
    [InlineData("(2 + 3 * 4 ** 2 = 50) AND (-2 ** 2 = 4) AND (7 / 2 = 3.5) AND (1 = 1.0)")]
    [InlineData("(7 DIV 2 = 3) AND (7 MOD 2 = 1) AND (-7 MOD 2 = 1) AND ((-7 DIV 2) * 2 + (-7 MOD 2) = -7)")]
    [InlineData("(7 MOD -3 = -1) AND (7 DIV -3 = -2) AND (7.9 DIV 2 = 3)")]
    [InlineData("(TRUE OR UNKNOWN) AND NOT (FALSE AND UNKNOWN) AND (TRUE XOR FALSE) AND (FALSE < UNKNOWN)")]
    [InlineData("{1 <= 1 < 2} AND NOT {1 < 1 <= 2} AND ('ab' < 'b') AND (%01 + %1 = %011) AND (BLENGTH(%101) = 3)")]
    [InlineData("(\"0001F600\" LIKE '?') AND NOT (\"0001F600\" LIKE '??') AND (\"0000FFFD\" < \"0001F600\")")]
    [InlineData("(ODD(missing) = UNKNOWN) AND (FORMAT(123.456789, '8.2E') = '1.23E+02')")]
    [InlineData("(shade > red) AND (shade < colour.blue) AND (shade IN [green, blue])")]
    [InlineData("('a' + 'b''c' = 'ab''c') AND (LENGTH(\"0001F50C\") = 1) AND (\"00000041\" = 'A')")]
    [InlineData(
        "('K12' LIKE '^##') AND ('a b' LIKE '$@') AND ('a*' LIKE '@\\*') AND NOT ('ab' LIKE '!a?') AND ('abc' LIKE 'a&')"
    )]
    [InlineData("(points[1] = points[2]) AND (points[1] :<>: points[2]) AND (points[1] :=: points[3])")]
    [InlineData("(points[1].norm = 5) AND (SIZEOF(points[1].users) = 2) AND NOT EXISTS(points[4])")]
    [InlineData("VALUE_IN(points, point(3, 4)) AND NOT (point(3, 4) IN points) AND NOT VALUE_UNIQUE([points[1], points[2]])")]
    [InlineData("(LOINDEX(cells) = -1) AND (HIINDEX(cells) = 1) AND (cells[1] = 9) AND NOT EXISTS(cells[0])")]
    [InlineData("(LOBOUND(points) = 1) AND (HIBOUND(points) = 9) AND (HIINDEX(points) = 3) AND (HIBOUND(cells) = 1)")]
    [InlineData("TYPEOF(width) = ['S.GAP', 'S.DISTANCE', 'S.SIZE', 'REAL', 'NUMBER']")]
    [InlineData(
        "('s.point' IN TYPEOF(origin || mark('o'))) AND (SIZEOF(TYPEOF(?)) = 0) AND (SIZEOF(TYPEOF(origin) - ['S.SIZE']) = 1)"
    )]
    [InlineData("NOT EXISTS(points[1]\\mark) AND NOT EXISTS(points[1]\\mark.name) AND (points[1]\\point.x = 3)")]
    [InlineData(
        "(USEDIN(points[2], 'S.PROBE.POINTS') = [SELF]) AND (SIZEOF(USEDIN(SELF, '')) = 0) AND (ROLESOF(points[2]) = "
            + "['S.PROBE.POINTS'])"
    )]
    [InlineData(
        "(as_set([1, 2, 2]) + 2 = [2, 1]) AND (as_bag([1, 2, 2]) - 2 = [1, 2]) AND (as_bag([1, 1, 2]) * as_bag([1, 1, "
            + "1]) = [1, 1])"
    )]
    [InlineData("(as_set([1]) <= as_set([1, 2])) AND NOT (as_bag([1, 1]) <= as_bag([1, 2])) AND (0 + [1 : 2] = [0, 1, 1])")]
    [InlineData("SIZEOF(QUERY(p <* points | SIZEOF(QUERY(q <* points | q :=: p)) = 2)) = 2")]
    [InlineData(
        "(NVL(missing, limit) = 10) AND (factorial(5) = 120) AND ODD(3) AND (ABS(-2) = 2) AND (VALUE('1.5E1') = 15) AND NOT "
            + "EXISTS(VALUE('x'))"
    )]
    [InlineData("(ABS(ATAN(1, 0) - PI / 2) < 1.E-12) AND (ABS(LOG(CONST_E) + LOG2(8) + LOG10(100) + COS(0) - 7) < 1.E-12)")]
    [InlineData(
        "(FORMAT(10, '+7I') = '    +10') AND (FORMAT(10, '+07I') = '+000010') AND (FORMAT(123.456, '8.2F') = '  123.46')"
    )]
    [InlineData(
        "(FORMAT(10, '10.3E') = ' 1.000E+01') AND (FORMAT(7123.456, '###,###.##') = '  7,123.46') AND (FORMAT(-10, "
            + "'(###)') = '( 10)')"
    )]
    public void This_is_true(string expression)
    {
        Assert.Equal("passed", Outcome(expression));
        Assert.Equal("failed", Outcome($"NOT ({expression})"));
    }

    [Theory]
    [InlineData("missing > 0")]
    [InlineData("missing + 1 = missing + 1")]
    [InlineData("NOT (UNKNOWN AND TRUE)")]
    [InlineData("UNKNOWN XOR TRUE")]
    [InlineData("missing IN [1]")]
    [InlineData("8 IN cells")]
    [InlineData("{0 < missing < 1}")]
    [InlineData("points[9].x = 1")]
    public void This_is_unknown(string expression) => Assert.Equal("unknown", Outcome(expression));

    [Theory]
    [InlineData("1 / 0 = 1")]
    [InlineData("SQRT(-1) = 1")]
    [InlineData("'a' < 1")]
    [InlineData("nowhere = 1")]
    [InlineData("factorial(1, 2) = 1")]
    [InlineData("factorial(30) > 0")]
    [InlineData("factorial(5000) > 0")]
    [InlineData("SIZEOF([1 : 2000000000]) > 0")]
    [InlineData("1 + 1")]
    public void This_is_not_evaluated(string expression) => Assert.Equal("not evaluated", Outcome(expression));

    [Theory]
    [InlineData("REPEAT i := 10 TO 1 BY -3; n := n + i; END_REPEAT;", 22)]
    [InlineData("REPEAT i := 1 TO 9; IF ODD(i) THEN SKIP; END_IF; IF i > 6 THEN ESCAPE; END_IF; n := n + i; END_REPEAT;", 12)]
    [InlineData("REPEAT WHILE n < 5; n := n + 2; END_REPEAT; REPEAT UNTIL TRUE; n := n * 10; END_REPEAT;", 60)]
    [InlineData("REPEAT i := 1 TO ?; n := 1; END_REPEAT; IF ? THEN n := n + 2; ELSE n := n + 4; END_IF;", 4)]
    [InlineData(
        "CASE 'b' OF 'a', 'b' : n := 1; OTHERWISE : n := 2; END_CASE; CASE ? OF 1 : ; OTHERWISE : n := n + 5; END_CASE;",
        6
    )]
    [InlineData("INSERT(l, 9, 0); REMOVE(l, 3); n := l[1] * 100 + l[2] * 10 + l[3];", 913)]
    [InlineData("swap(l[1], n); n := n * 10 + l[1];", 10)]
    [InlineData("ALIAS e FOR l[2]; e := e + 5; END_ALIAS; n := l[2];", 7)]
    [InlineData("m := l; m[1] := 7; m := m + 8; l := l + 4; n := l[1] * 1000 + m[1] * 100 + l[4] * 10 + m[4];", 1748)]
    [InlineData("a[5] := 3; n := a[5] + LOINDEX(a) * 10 + SIZEOF(a) * 100;", 343)]
    [InlineData("p := origin; p.x := 6; p.y := 8; n := p.norm + origin.x;", 10)]
    [InlineData("n := 3; n := twice + twice;", 12)]
    public void Statements_give(string statements, int expected)
    {
        var function = $"""
            FUNCTION f : INTEGER;
              FUNCTION twice : INTEGER; RETURN (2 * n); END_FUNCTION;
              LOCAL n : INTEGER := 0; l, m : LIST OF INTEGER := [1, 2, 3]; a : ARRAY [4:6] OF INTEGER; p : point; END_LOCAL;
              {statements} RETURN (n);
            END_FUNCTION;
            """;

        Assert.Equal("passed", Outcome($"f = {expected}", function));
    }

    [Fact]
    public void A_loop_without_end_is_stopped_and_soon_given_up()
    {
        var report = Sample.Validate(
            "FUNCTION f : BOOLEAN; REPEAT WHILE TRUE; ; END_REPEAT; END_FUNCTION; ENTITY a; WHERE f; END_ENTITY;",
            string.Concat(Enumerable.Range(1, 50).Select(id => $"#{id}=A();"))
        );

        Assert.Equal((false, 0, 50), (report.IsValid, report.Rules.Run, report.Rules.NotEvaluated));
        Assert.Contains("not tried on any further instance", report.Problems[^1].Message);
    }

    private static string Outcome(string expression, string function = "")
    {
        var probe = $"""
            ENTITY probe;
              points : LIST [1:9] OF point; missing : OPTIONAL INTEGER; shade : colour; width : size;
              cells : ARRAY [-1:1] OF OPTIONAL INTEGER;
            WHERE {expression};
            END_ENTITY;
            """;
        var report = Sample.Validate(Declarations + function + probe, Instances);
        return (report.Rules, Sample.Codes(report.Problems)) switch
        {
            ({ Run: 1, Passed: 1 }, "") => "passed",
            ({ Run: 1, Unknown: 1 }, "") => "unknown",
            ({ Run: 1, Failed: 1 }, "where-rule #1") => "failed",
            ({ Run: 0, NotEvaluated: 1 }, "rule-not-evaluated #1") => "not evaluated",
            _ => string.Join('\n', report.Problems),
        };
    }
}

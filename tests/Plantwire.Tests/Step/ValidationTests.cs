using Plantwire.Step;

namespace Plantwire.Tests.Step;

public class ValidationTests
{
    /// <summary>A schema of the project's own, with one of each sort of constraint.</summary>
    public const string Wiring = """
        TYPE tag = STRING(4); WHERE capital : SELF LIKE '^*'; END_TYPE;
        TYPE span = REAL; WHERE SELF > 0; END_TYPE;
        TYPE angle = REAL; END_TYPE;
        TYPE phase = EXTENSIBLE ENUMERATION OF (l1, l2); END_TYPE;
        TYPE line = ENUMERATION BASED_ON phase WITH (n); END_TYPE;
        TYPE amount = SELECT (span, angle); END_TYPE;
        TYPE setting = SELECT (amount, device); END_TYPE;
        ENTITY device ABSTRACT SUPERTYPE OF (ONEOF (fuse, lamp) ANDOR spare);
          name : tag; weight : OPTIONAL NUMBER;
        UNIQUE one : name;
        END_ENTITY;
        ENTITY fuse SUBTYPE OF (device); SELF\device.weight : INTEGER; END_ENTITY;
        ENTITY lamp SUBTYPE OF (device); DERIVE SELF\device.weight : NUMBER := 1;
        INVERSE feeds : SET [0:1] OF wire FOR ends; END_ENTITY;
        ENTITY spare SUBTYPE OF (device); END_ENTITY;
        ENTITY wire; ends : SET [1:2] OF device; carries : phase; END_ENTITY;
        ENTITY dial; count : INTEGER; marks : LIST [count:count] OF UNIQUE setting; DERIVE half : span := count / 2; END_ENTITY;
        ENTITY flags; bits : BINARY(4) FIXED; sure : BOOLEAN; END_ENTITY;
        ENTITY pair; END_ENTITY;
        ENTITY plug SUBTYPE OF (pair); END_ENTITY;
        ENTITY socket SUBTYPE OF (pair); END_ENTITY;
        SUBTYPE_CONSTRAINT mated FOR pair; TOTAL_OVER (plug, socket); plug AND socket; END_SUBTYPE_CONSTRAINT;
        RULE few FOR (flags, spare);
          LOCAL total : INTEGER := 0; END_LOCAL;
          REPEAT i := 1 TO SIZEOF(flags); total := total + 1; END_REPEAT;
        WHERE total < 2; light : SIZEOF(QUERY(s <* spare | s.weight > 9)) = 0;
        END_RULE;
        """;

    public const string Valid = """
        #1=FUSE('F1',2);#2=(DEVICE('H1',*)LAMP()SPARE());#3=WIRE((#1,#2),.N.);
        #4=DIAL(3,(SPAN(1.),ANGLE(1.),#1));#5=FLAGS("0F",.T.);#6=(PAIR()PLUG()SOCKET());
        """;

    [Theory]
    [InlineData(Valid, "")]
    [InlineData("#1=RELAY();", "unknown-entity #1, rule-not-evaluated")]
    [InlineData("#1=DEVICE('A',$);", "bad-combination #1")]
    [InlineData("#1=(DEVICE('A',*)FUSE()LAMP());", "bad-combination #1")]
    [InlineData("#1=(FLAGS(\"0F\",.T.)PAIR()PLUG()SOCKET());", "bad-combination #1")]
    [InlineData("#1=(PLUG()SOCKET());", "bad-combination #1, rule-not-evaluated")]
    [InlineData("#1=PAIR();#2=PLUG();", "bad-combination #1, bad-combination #2")]
    [InlineData("#1=FUSE('A');", "attribute-count #1, rule-not-evaluated")]
    [InlineData("#1=FUSE('A',$);", "attribute-missing #1")]
    [InlineData("#1=FUSE('A',1.5);#2=FUSE('B',*);#3=LAMP('C',1);", "attribute-type #1, attribute-type #2, attribute-type #3")]
    [InlineData("#1=SPARE('ABCDE',$);#2=SPARE('a',$);", "bounds #1, where-rule #2")]
    [InlineData("#1=SPARE('A',$);#2=FUSE('A',1);", "unique #2")]
    [InlineData("#1=WIRE((),.L1.);#2=WIRE((#1),.L1.);", "bounds #1, attribute-type #2")]
    [InlineData("#1=SPARE('A',$);#2=WIRE((#1,#1),.L1.);#3=WIRE((#1),.PE.);", "unique #2, attribute-type #3")]
    [InlineData("#1=LAMP('A',*);#2=WIRE((#1),.L1.);#3=WIRE((#1),.L2.);", "inverse #1")]
    [InlineData(
        "#1=DIAL(1,(1.));#2=DIAL(1,(TAG('A')));#3=DIAL(1,(SPAN(1)));",
        "attribute-type #1, attribute-type #2, attribute-type #3"
    )]
    [InlineData("#1=DIAL(1,(SPAN(-1.)));#2=DIAL(2,(ANGLE(0.)));#3=DIAL(0,());", "where-rule #1, bounds #2, where-rule #3")]
    [InlineData("#1=FLAGS(\"1F\",.U.);", "attribute-type #1, bounds #1")]
    [InlineData("#1=FLAGS(\"0F\",.T.);#2=FLAGS(\"0F\",.T.);#3=SPARE('A',10);", "global-rule #3, global-rule")]
    public void Each_constraint_is_held(string instances, string expected) =>
        Assert.Equal(expected, Sample.Codes(Sample.Validate(Wiring, instances).Problems));

    [Theory]
    [InlineData("#1=PART();#2=BOX((#1),,1);", "syntax #2, rule-not-evaluated")]
    [InlineData("#1=PART();#2=BOX((#1));", "attribute-count #2, rule-not-evaluated")]
    [InlineData("#1=PART();#2=BOKS((#1),1);", "unknown-entity #2, rule-not-evaluated")]
    [InlineData("#1=PART();#2=BOX(());", "inverse #1, where-rule #1, attribute-count #2, rule-not-evaluated")]
    public void An_unread_instance_puts_no_blame_on_what_it_refers_to(string instances, string expected)
    {
        const string Boxes = """
            ENTITY part; INVERSE holder : box FOR parts; WHERE SIZEOF(USEDIN(SELF, 'S.BOX.PARTS')) = 1; END_ENTITY;
            ENTITY box; parts : SET OF part; size : INTEGER; END_ENTITY;
            """;

        Assert.Equal(expected, Sample.Codes(Sample.Validate(Boxes, instances).Problems));
    }

    [Theory]
    [InlineData("v : outer;", "#1=E(AGAIN(A(1.)));", "")]
    [InlineData("v : inner; UNIQUE v;", "#1=E(A(1.));#2=E(B(1.));#3=E(B(1.));", "unique #3")]
    [InlineData("v : down; WHERE v > high;", "#1=E(.LOW.);", "")]
    [InlineData("v : up; WHERE v > low;", "#1=E(.HIGH.);", "")]
    [InlineData("v : LIST OF INTEGER; DERIVE d : LIST [2:2] OF INTEGER := v; WHERE SIZEOF(d) > 0;", "#1=E((1));", "bounds #1")]
    [InlineData("v : INTEGER; DERIVE d : STRING := v; WHERE EXISTS(d);", "#1=E(1);", "attribute-type #1")]
    [InlineData("v : INTEGER; WHERE SELF.w > 5;", "#1=E(1);", "bad-schema")]
    [InlineData("v : up; WHERE v = up.middle;", "#1=E(.LOW.);", "bad-schema")]
    public void Types_are_told_apart(string body, string instances, string expected)
    {
        const string Types = """
            TYPE a = REAL; END_TYPE; TYPE b = REAL; END_TYPE; TYPE inner = SELECT (a, b); END_TYPE;
            TYPE again = inner; END_TYPE; TYPE outer = SELECT (again); END_TYPE;
            TYPE up = ENUMERATION OF (low, high); END_TYPE; TYPE down = ENUMERATION OF (high, low); END_TYPE;
            """;

        Assert.Equal(expected, Sample.Codes(Sample.Validate($"{Types} ENTITY e; {body} END_ENTITY;", instances).Problems));
    }

    [Theory]
    [InlineData("ENTITY e; x, x : INTEGER; END_ENTITY;", "'x' is declared twice in e")]
    [InlineData("ENTITY e SUPERTYPE OF (f); END_ENTITY;", "'f' is named as a subtype of e")]
    public void A_slip_in_an_entity_is_a_warning(string entity, string expected) =>
        Assert.Contains(expected, Assert.Single(ExpressSchema.Parse($"SCHEMA s; {entity} END_SCHEMA;").Warnings).Message);

    [Fact]
    public void Rules_are_counted()
    {
        // Two tags, one span, one derived span, two names and two global rules.
        var rules = Sample.Validate(Wiring, Valid).Rules;

        Assert.Equal((8, 8, 0), (rules.Run, rules.Passed, rules.NotEvaluated));
    }

    [Fact]
    public void Instances_in_a_circle_are_compared_and_a_derivation_in_a_circle_is_stopped()
    {
        var report = Sample.Validate(
            "ENTITY a; next : a; DERIVE depth : INTEGER := next.depth + 1; WHERE SELF = next; depth > 0; END_ENTITY;",
            "#1=A(#2);#2=A(#1);"
        );

        Assert.Equal((2, 2), (report.Rules.Passed, report.Rules.NotEvaluated));
    }

    [Theory]
    [InlineData("holds(x, y)")]
    [InlineData("TRUE AND holds(x, y)")]
    public void A_query_finds_the_same_whether_or_not_it_is_narrowed(string test)
    {
        var schema = $"""
            ENTITY item; parts : SET OF item; END_ENTITY;
            ENTITY room; size : INTEGER; INVERSE shelves : SET OF shelf FOR place; END_ENTITY;
            ENTITY shelf; place : room; items : SET OF item; END_ENTITY;
            FUNCTION holds(i : item; r : room) : BOOLEAN;
              RETURN ((SIZEOF(USEDIN(i, 'S.SHELF.ITEMS') * r.shelves) > 0)
                OR (SIZEOF(QUERY(w <* USEDIN(i, 'S.ITEM.PARTS') | holds(w, r))) > 0));
            END_FUNCTION;
            RULE small FOR (item, room);
            WHERE SIZEOF(QUERY(x <* item | SIZEOF(QUERY(y <* room | {test} AND (y.size > 1))) > 0)) = 0; END_RULE;
            """;
        var report = Sample.Validate(
            schema,
            "#1=ITEM(());#2=ITEM((#1));#3=ITEM((#1));#4=ITEM(());#5=ROOM(1);#6=ROOM(2);#7=ROOM(3);"
                + "#8=SHELF(#5,(#2));#9=SHELF(#6,(#3));"
        );

        Assert.Equal("global-rule #1, global-rule #3", Sample.Codes(report.Problems));
    }

    [Theory]
    [InlineData("3pdqyORIn8KBHZAhhtJ72T", "")]
    [InlineData("4pdqyORIn8KBHZAhhtJ72T", "bad-global-id #1")]
    [InlineData("3pdqyORIn8KBHZAhhtJ72-", "bad-global-id #1")]
    [InlineData("3pdqy", "bounds #1, bad-global-id #1")]
    public void An_IFC_global_id_has_its_format(string id, string expected)
    {
        var file = Sample.Parse(Sample.Text($"#1=IFCGROUP('{id}',$,$,$,$);").Replace("'S'", "'IFC4'", StringComparison.Ordinal));

        Assert.Equal(expected, Sample.Codes(StepValidator.Validate(file, Sample.SchemaOf(file)).Problems));
    }
}

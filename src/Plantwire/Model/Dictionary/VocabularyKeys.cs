namespace Plantwire.Model;

/// <summary>The columns with which users declare their own properties, classes and units, after IEC 61360.</summary>
internal static class VocabularyKeys
{
    public static readonly TypedDefinition<Text> Code = new("code", "Its code in its dictionary, such as AAE525.");
    public static readonly TypedDefinition<Text> Revision = new("revision", "Its revision.");
    public static readonly TypedDefinition<Text> Definition = new("definition", "What it means.");
    public static readonly TypedDefinition<Text> Source = new("source", "The dictionary or standard that defines it.");
    public static readonly TypedDefinition<Text> Symbol = new("symbol", "Its letter symbol; of a class, its letter code.");
    public static readonly TypedDefinition<Names> Synonyms = new("synonyms", "Other headings that mean it, as its code does.");
    public static readonly TypedDefinition<Text> Unit = new("unit", "What it is measured in, and the unit of a bare number.");

    public static readonly TypedDefinition<Text> Format = new(
        "format",
        "text, number, integer, yes/no, date, complex or curve; or a code such as `M..17`, `NR1..4` or `NR2 S..3.3`."
    );

    public static readonly TypedDefinition<Names> Levels = new(
        "levels",
        "The levels that it may have, such as `min, max` or `MinTypMax`."
    );
    public static readonly TypedDefinition<Names> Values = new("values", "The only values that it may have.");

    public static readonly TypedDefinition<Names> DependsOn = new(
        "depends on",
        "The properties, or their units, that its headings name after `@`; of a curve, its x."
    );

    public static readonly ChoiceDefinition Between = new(
        "between",
        "What holds between two listed points. By default nothing does, and a curve is linear.",
        "higher",
        "lower",
        "linear",
        "log|logarithmic"
    );

    public static readonly RelationDefinition AlsoUnder = new("also under", "Further classes above it.", RelationType.IsPartOf)
    {
        IsList = true,
    };

    public static readonly TypedDefinition<Names> Requires = new(
        "requires",
        "The columns that its members, and those of its subclasses, must fill."
    );

    public static readonly TypedDefinition<Text> EqualTo = new(
        "equals",
        "Such as `25.4 mm` or `1 N/m2`. With neither this nor a base, it measures a thing of its own, as money does."
    );

    public static readonly QuantityDefinition BasePower = new(
        "base power",
        "Of a per-unit system, three-phase.",
        PowerKeys.VoltAmperes
    );
    public static readonly QuantityDefinition BaseVoltage = new(
        "base voltage",
        "Of a per-unit system, line to line.",
        PowerKeys.Volts
    );

    public static readonly ChoiceDefinition PerUnitOf = new(
        "per unit of",
        "What 1 of it is the base value of.",
        "impedance",
        "admittance",
        "current",
        "voltage",
        "power",
        "reactive power",
        "apparent power"
    );

    public static readonly PropertyDefinition[] Identifying = [Code, ItemKeys.Version, Revision, Definition, Source, Symbol];
}

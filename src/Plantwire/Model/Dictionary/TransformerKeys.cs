namespace Plantwire.Model;

/// <summary>The properties of two- and three-winding transformers.</summary>
internal static class TransformerKeys
{
    public static readonly QuantityDefinition FromVoltage = new(
        "from voltage",
        "Rated voltage of the `from` winding.",
        PowerKeys.Volts
    );

    public static readonly QuantityDefinition ToVoltage = new(
        "to voltage",
        "Rated voltage of the `to` winding.",
        PowerKeys.Volts
    );

    public static readonly QuantityDefinition Uk = new(
        "uk",
        "Short-circuit voltage between `from` and `to`.",
        ShortCircuitVoltage
    );

    public static readonly QuantityDefinition Ukr = new("ukr", "The resistive part of `uk`.", ResistivePart);

    public static readonly TypedDefinition<Text> VectorGroup = new(
        "vector group",
        "Such as Dyn11. The clock number turns the angles."
    );

    public static readonly TypedDefinition<Flag> OnLoadTapChanger = new(
        "on-load tap changer",
        "Chooses K_S or K_SO for a power station unit. No by default."
    );

    public static readonly QuantityDefinition TapRange = new(
        "tap range",
        "Kept, not yet used: the studies take the rated ratio.",
        new Measure("%", new(0, 0.5))
    );

    public static readonly RelationDefinition Tertiary = new(
        "tertiary",
        "What the third winding is connected to.",
        RelationType.Connects,
        Family.Device
    );

    public static readonly QuantityDefinition TertiaryVoltage = new(
        "tertiary voltage",
        "Rated voltage of the third winding.",
        PowerKeys.Volts
    );

    public static readonly QuantityDefinition ToRating = new(
        "to rating",
        "Of three windings, the `to` one's; `rating` by default.",
        PowerKeys.VoltAmperes
    );

    public static readonly QuantityDefinition TertiaryRating = new(
        "tertiary rating",
        "The third winding's rating.",
        PowerKeys.VoltAmperes
    );

    public static readonly QuantityDefinition UkFromTertiary = new(
        "uk from-tertiary",
        "On the pair's smaller rating.",
        ShortCircuitVoltage
    );

    public static readonly QuantityDefinition UkrFromTertiary = new("ukr from-tertiary", "Its resistive part.", ResistivePart);

    public static readonly QuantityDefinition UkToTertiary = new(
        "uk to-tertiary",
        "On the pair's smaller rating.",
        ShortCircuitVoltage
    );

    public static readonly QuantityDefinition UkrToTertiary = new("ukr to-tertiary", "Its resistive part.", ResistivePart);

    public static readonly PropertyDefinition[] All =
    [
        FromVoltage,
        ToVoltage,
        Uk,
        Ukr,
        VectorGroup,
        OnLoadTapChanger,
        TapRange,
        Tertiary,
        TertiaryVoltage,
        ToRating,
        TertiaryRating,
        UkFromTertiary,
        UkrFromTertiary,
        UkToTertiary,
        UkrToTertiary,
    ];

    private static Measure ShortCircuitVoltage => new("%", Bounds.Above(0, 0.9)) { Usual = new(0.01, 0.4) };

    private static Measure ResistivePart => new("%", new(0, 0.3));
}

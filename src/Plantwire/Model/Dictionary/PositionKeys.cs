namespace Plantwire.Model;

/// <summary>Where things stand: in local, plant, ship and map coordinates.</summary>
internal static class PositionKeys
{
    public static readonly QuantityDefinition X = new("x", "Position along the plant, or ahead of its frame.", Metres);
    public static readonly QuantityDefinition Y = new("y", "Position across the plant; on a ship, to port.", Metres);
    public static readonly QuantityDefinition Z = new("z", "Height.", Metres);

    public static readonly RelationDefinition RelativeTo = new(
        "relative to",
        "The location, device or node from which `x`, `y` and `z` count; the plant's origin by default.",
        RelationType.IsLocatedIn,
        Family.Location,
        Family.Device,
        Family.Cableway
    );

    public static readonly QuantityDefinition XAxisAngle = new(
        "x axis angle",
        "How far its x axis is turned, anticlockwise from above; the plant's, from the map's east.",
        new Measure("°", new(-Math.Tau, Math.Tau))
    );

    public static readonly QuantityDefinition FrameNumber = new(
        "frame number",
        "The ship's frame from which `x` counts.",
        new Measure("", Bounds.Any)
    );

    public static readonly QuantityDefinition FrameSpacing = new(
        "frame spacing",
        "Between a ship's frames, with frame 0 at x = 0.",
        new Measure("mm", Bounds.Positive)
    );

    public static readonly TypedDefinition<Curve> FramePositions = new(
        "frame positions",
        "Where the spacing varies, the x of the frames at which it changes: `0: 0 m; 20: 12 m; 110: 75 m`."
    );

    public static readonly QuantityDefinition Easting = new("easting", "On the map; of the plant, its origin's.", Metres);
    public static readonly QuantityDefinition Northing = new("northing", "On the map; of the plant, its origin's.", Metres);
    public static readonly QuantityDefinition Elevation = new("elevation", "On the map; of the plant, its origin's.", Metres);
    public static readonly TypedDefinition<Text> MapSystem = new("map system", "The map's system and zone, such as EPSG:25832.");

    public static readonly QuantityDefinition MapScale = new(
        "map scale",
        "Length on the map's grid over length on the ground, 1 by default.",
        new Measure("", new(0.9, 1.1))
    );

    public static readonly PropertyDefinition[] OfObjects =
    [
        X,
        Y,
        Z,
        RelativeTo,
        XAxisAngle,
        FrameNumber,
        Easting,
        Northing,
        Elevation,
    ];

    public static readonly PropertyDefinition[] OfPlant =
    [
        FrameSpacing,
        FramePositions,
        Easting,
        Northing,
        Elevation,
        XAxisAngle,
        MapSystem,
        MapScale,
    ];

    private static Measure Metres => new("m", Bounds.Any);
}

using Plantwire.Geometry;
using Plantwire.Model;

namespace Plantwire.Cabinets;

/// <summary>What things are mounted on.</summary>
internal enum Face
{
    Plate,
    Door,
    Left,
    Right,
}

/// <summary>
/// A cabinet's shell. As IEC PAS 62515 has it, x runs to the right and y up, as seen from the front, and z from the back to the
/// door. On a side panel, x runs from the back.
/// </summary>
internal sealed class Enclosure
{
    private const int LongestSide = 40;

    public const double Sheet = 0.002;

    private Enclosure(StudyLog log, PlantObject item, double width, double height, double depth)
    {
        (Item, Width, Height, Depth) = (item, width, height, depth);
        Margin = log.GetOr(
            item,
            CabinetKeys.PlateMargin,
            width < 0.6 ? new Fallback(0.025, "25 mm") : new Fallback(0.05, "50 mm")
        );
        PlateDistance = log.GetOr(item, CabinetKeys.PlateDistance, new Fallback(0.02, "20 mm"));
        IsEnteredFromAbove =
            (CabinetKeys.CableEntry.Of(log.Plant, item) ?? CabinetKeys.CableEntry.Of(log.Plant, log.Plant.Settings)) == "top";
    }

    public PlantObject Item { get; }

    public double Width { get; }

    public double Height { get; }

    public double Depth { get; }

    public double Margin { get; }

    public double PlateDistance { get; }

    public bool IsEnteredFromAbove { get; }

    public Rect Plate => AreaOf(Face.Plate);

    public Box Inside => new(new Point(Sheet, Sheet, Sheet), new Point(Width - Sheet, Height - Sheet, Depth - Sheet));

    /// <summary>Null, with an error, if it lacks a size.</summary>
    public static Enclosure? Of(StudyLog log, PlantObject item)
    {
        if (
            (log.Require(item, Keys.Width), log.Require(item, Keys.Height), log.Require(item, Keys.Depth))
            is not
            ({ } width, { } height, { } depth)
        )
        {
            return null;
        }

        // Rows and free places are tried one by one, so a slip of the unit would keep the layout busy for hours.
        if (Array.Find([Keys.Width, Keys.Height, Keys.Depth], key => log.Plant.Get(item, key)?.Si > LongestSide) is { } vast)
        {
            log.Error(
                Codes.OutOfRange,
                item,
                $"it is not laid out, as its {vast} is over {LongestSide} m. Check the unit.",
                vast
            );
            return null;
        }

        return new Enclosure(log, item, width.Si, height.Si, depth.Si);
    }

    public static string NameOf(Face face) =>
        face switch
        {
            Face.Plate => "plate",
            Face.Door => "door",
            Face.Left => "left side",
            _ => "right side",
        };

    public static Face? FaceOf(Plant plant, PlantObject item) =>
        CabinetKeys.Face.Of(plant, item) is { } name ? Enum.GetValues<Face>().First(face => NameOf(face) == name) : null;

    public Rect AreaOf(Face face) => new Rect(0, 0, face is Face.Plate or Face.Door ? Width : Depth, Height).Grown(-Margin);

    /// <summary>A point of a face, so far off it into the cabinet.</summary>
    public Point InSpace(Face face, Point point) =>
        face switch
        {
            Face.Plate => point with { Z = PlateDistance + point.Z },
            Face.Door => point with { Z = Depth - Sheet - point.Z },
            Face.Left => new Point(Sheet + point.Z, point.Y, point.X),
            _ => new Point(Width - Sheet - point.Z, point.Y, point.X),
        };

    public Box InSpace(Face face, Rect rect, double from, double to) =>
        Box.Around(InSpace(face, new Point(rect.Left, rect.Bottom, from)), InSpace(face, new Point(rect.Right, rect.Top, to)));

    /// <summary>The cabinet's own value, or else the plant's.</summary>
    public TValue? Setting<TValue>(Plant plant, TypedDefinition<TValue> key)
        where TValue : Value => plant.Get(Item, key) ?? plant.Get(plant.Settings, key);
}

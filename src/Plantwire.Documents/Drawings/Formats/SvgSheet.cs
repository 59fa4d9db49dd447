using System.Text;
using Plantwire.Documents.Report;

namespace Plantwire.Documents.Drawings;

/// <summary>
/// A sheet as SVG, with a group for each layer and within it for each object. Its unit is a tenth of a millimetre.
/// </summary>
/// <param name="page">Where it goes.</param>
/// <param name="target">What each object links to, if anything.</param>
internal sealed class SvgSheet(Markup page, string? target = null)
{
    private const double PerMillimetre = 10;

    public static byte[] File(Sheet sheet, string title)
    {
        var page = new Markup();
        new SvgSheet(page).Write(sheet, title);
        return Encoding.UTF8.GetBytes(page.ToString());
    }

    public void Write(Sheet sheet, string title)
    {
        var (width, height) = (sheet.Size.Width, sheet.Size.Height);
        page.Add(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"sheet\" width=\"{width}mm\" height=\"{height}mm\" viewBox=\"0 "
                + $"0 {width * PerMillimetre} {height * PerMillimetre}\" "
                + $"font-family=\"Roboto, Arial, Helvetica, sans-serif\" "
                + $"stroke-linejoin=\"round\"><title>{Typeface.Printable(title)}</title><rect width=\"100%\" height=\"100%\" "
                + $"fill=\"#fff\"/>"
        );
        foreach (var layer in sheet.Canvas.Elements.GroupBy(element => element.Layer))
        {
            page.Add($"<g data-layer=\"{layer.Key}\">");
            layer.GroupBy(element => element.Of).ToList().ForEach(WriteGroup);
            page.Add($"</g>");
        }

        page.Add($"</svg>");
    }

    private static string Colour(int? ink) => ink is null ? "none" : $"#{ink:x6}";

    private static string Dashes(Pen pen) =>
        pen.Dash == Dash.Solid ? "none" : string.Join(' ', pen.Pattern.Select(length => (int)(length * PerMillimetre)));

    private void WriteGroup(IGrouping<string?, Element> group)
    {
        var link = group.Key is null ? null : target;
        var tag = link is null ? "g" : "a";
        page.Add($"<{tag} data-object=\"{Typeface.Printable(group.Key ?? "")}\"");
        if (link is not null)
        {
            page.Add($"href=\"{link}\" pointer-events=\"all\"");
        }

        page.Add($">");
        group
            .SelectMany(element => element is PlacedSymbol placed ? placed.Exploded() : [element])
            .ToList()
            .ForEach(element => Write(element.Moved(default, PerMillimetre)));
        page.Add($"</{tag}>");
    }

    private void Write(Element element)
    {
        switch (element)
        {
            case Curve { Pen: var pen } curve:
                var points = new StringBuilder();
                foreach (var point in curve.Points)
                {
                    points
                        .Append(points.Length == 0 ? 'M' : 'L')
                        .AppendRounded(point.X, 10)
                        .Append(' ')
                        .AppendRounded(point.Y, 10);
                }

                page.Add(
                    $"<path d=\"{points.ToString()}{(curve.IsClosed ? "Z" : "")}\" fill=\"{Colour(curve.Fill)}\" "
                        + $"stroke=\"{Colour(pen.Colour)}\" stroke-width=\"{pen.Width * PerMillimetre}\" "
                        + $"stroke-dasharray=\"{Dashes(pen)}\"/>"
                );
                break;
            case Circle { Pen: var pen } circle:
                page.Add(
                    $"<circle cx=\"{circle.Centre.X}\" cy=\"{circle.Centre.Y}\" r=\"{circle.Radius}\" "
                        + $"fill=\"{Colour(circle.Fill)}\" stroke=\"{Colour(pen.Colour)}\" "
                        + $"stroke-width=\"{pen.Width * PerMillimetre}\"/>"
                );
                break;
            case Label { Lettering: var lettering } label:
                // The length holds the text to its room, whatever font the viewer has.
                page.Add(
                    $"<text transform=\"translate({label.Start.X} "
                        + $"{label.Start.Y}){(lettering.IsUpright ? "rotate(-90)" : "")}\" textLength=\"{label.Length}\" "
                        + $"lengthAdjust=\"spacingAndGlyphs\" "
                        + $"style=\"font-size:{lettering.Size}px;fill:{Colour(lettering.Colour)}"
                        + $"{(lettering.IsBold ? ";font-weight:700" : "")}\">{label.Text}</text>"
                );
                break;
        }
    }
}

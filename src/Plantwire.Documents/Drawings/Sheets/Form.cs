using Plantwire.Model;

namespace Plantwire.Documents.Drawings;

/// <summary>
/// What all the sheets of a drawing share: the frame and reference grid, the title block, the revisions and the notes.
/// </summary>
internal sealed class Form(TitleData data, Typeface typeface, SheetSize? givenSize)
{
    private const double BlockWidth = 180;
    private const double RowHeight = 8;
    private const double BlockHeight = 4 * RowHeight;
    private const double Padding = 4;
    private const int MostRevisions = 6;
    private const int MostNoteLines = 14;

    private static readonly Lettering Caption = new(1.9, Colour: Inks.Grey);

    /// <summary>A description that is too long for its cell is given in full here.</summary>
    private readonly List<string> notes =
    [
        .. data.Notes,
        .. data.Revisions.Take(MostRevisions).Where(row => IsLong(row[2])).Select(row => $"Revision {row[0]}: {row[2]}"),
    ];

    /// <summary>Null if the drawing may choose.</summary>
    public SheetSize? GivenSize => givenSize;

    /// <summary>The notes take room, so they come before any layout.</summary>
    public void Note(string text) => notes.Add(text);

    public Area RoomOn(SheetSize size) => (size.Frame with { Bottom = NotesTop(size) }).Grown(-Padding);

    /// <summary>The first size that will do, or else the last; unless one is given.</summary>
    public SheetSize Choose(Func<Area, bool> willDo, params SheetSize[] sizes) =>
        givenSize ?? sizes.FirstOrDefault(size => willDo(RoomOn(size)), sizes[^1]);

    public void Frame(Canvas canvas, Sheet sheet, int number, int count)
    {
        var frame = sheet.Size.Frame;
        canvas.On(Layers.Frame).Box(frame, Pen.Bold);
        DrawGrid(canvas, frame);
        var block = new Area(frame.Right - BlockWidth, frame.Bottom - BlockHeight, frame.Right, frame.Bottom);
        canvas.Box(block, Pen.Bold);
        foreach (var (row, fields) in Fields(sheet, $"{number} of {count}").Index())
        {
            var left = block.Left;
            Array.ForEach(fields, field =>
                DrawField(
                    canvas,
                    Area.At(new Xy((left += field.Width) - field.Width, block.Top + (row * RowHeight)), field.Width, RowHeight),
                    field.Name,
                    field.Value
                )
            );
        }

        DrawRevisions(canvas, block with { Left = Math.Max(frame.Left, block.Left - 150), Right = block.Left });
        var top = NotesTop(sheet.Size);
        NoteLines(sheet.Size)
            .ForEach(line =>
                canvas.Text(line, new Xy(frame.Left + Padding, (top += Lettering.Plain.Pitch) - 1.5), Lettering.Plain)
            );
    }

    private static bool IsLong(string? description) => description?.Length > 36;

    private static void DrawGrid(Canvas canvas, Area frame)
    {
        var (columns, rows) = (SheetSize.Fields(frame.Width), SheetSize.Fields(frame.Height));
        canvas.Box(frame.Grown(5), Pen.Fine);
        foreach (
            var (column, y) in Enumerable
                .Range(0, columns)
                .SelectMany(column => new[] { (column, frame.Top - 5), (column, frame.Bottom) })
        )
        {
            var x = frame.Left + (frame.Width * column / columns);
            canvas.Line(column == columns / 2 ? Pen.Bold : Pen.Fine, new(x, y), new(x, y + 5));
            canvas.Text($"{column + 1}", new Xy(x + (frame.Width / columns / 2), y + 2.5), Lettering.Centred with { Size = 3.5 });
        }

        foreach (var (row, x) in Enumerable.Range(0, rows).SelectMany(row => new[] { (row, frame.Left - 5), (row, frame.Right) }))
        {
            var y = frame.Top + (frame.Height * row / rows);
            canvas.Line(row == rows / 2 ? Pen.Bold : Pen.Fine, new(x, y), new(x + 5, y));
            canvas.Text(
                SheetSize.RowName(row),
                new Xy(x + 2.5, y + (frame.Height / rows / 2)),
                Lettering.Centred with
                {
                    Size = 3.5,
                }
            );
        }
    }

    private static void DrawField(Canvas canvas, Area area, string name, string? value)
    {
        canvas.Box(area, Pen.Fine);
        canvas.Text(name, area.Corner.Plus(1, 1.7), Caption);
        var lettering = name is "Title" or "Drawing number" ? Lettering.Heading : new Lettering(2.8);
        var isLong = canvas.Typeface.Length(value ?? "", lettering with { Size = 2.2 }) > area.Width - 2;
        if (isLong && canvas.Typeface.Wrap(value, lettering with { Size = 2.2 }, area.Width - 2) is [var first, _, ..] lines)
        {
            canvas.Text(first, area.Corner.Plus(1, 4.1), lettering with { Size = 2.2 });
            canvas.Fitted(
                string.Join(' ', lines.Skip(1)),
                area.Corner.Plus(1, 6.5),
                lettering with
                {
                    Size = 2.2,
                },
                area.Width - 2
            );
            return;
        }

        canvas.Fitted(value, area.Corner.Plus(1, 5.4), lettering, area.Width - 2);
    }

    private (string Name, double Width, string? Value)[][] Fields(Sheet sheet, string number) =>
        [
            [
                ("Legal owner", 50, data.Owner),
                ("Customer", 50, data.Customer),
                ("Contract", 30, data.ContractNumber),
                ("Class", 30, data.ShipClass),
                ("Hull", 20, data.Hulls),
            ],
            [
                ("Plant", 70, data.PlantName),
                ("Created by", 35, data.Author),
                ("Approved by", 50, data.Approvers),
                ("Status", 25, data.Status),
            ],
            [
                ("Title", 130, sheet.Subject.Length > 0 ? $"{data.Title}: {sheet.Subject}" : data.Title),
                ("Customer's drawing number", 50, data.CustomerNumber),
            ],
            [
                ("Drawing number", 70, data.Number),
                ("Revision", 18, data.Revision),
                ("Date of issue", 26, data.Date),
                ("Scale", 20, sheet.Scale),
                ("Size", 22, sheet.Size.Name),
                ("Sheet", 24, number),
            ],
        ];

    private void DrawRevisions(Canvas canvas, Area area)
    {
        double[] edges = [0, 0.1, 0.3, 0.68, 1];
        List<string?[]> rows =
        [
            ["Revision", "Date", "Description", "Approved by"],
            .. data.Revisions.Take(MostRevisions).Select(row => IsLong(row[2]) ? [row[0], row[1], "See the notes", row[3]] : row),
        ];
        var height = area.Height / (MostRevisions + 1);
        foreach (
            var (row, column) in Enumerable
                .Range(0, MostRevisions + 1)
                .SelectMany(_ => Enumerable.Range(0, 4), (row, column) => (row, column))
        )
        {
            var cell = Area.At(
                area.Corner.Plus(edges[column] * area.Width, row * height),
                (edges[column + 1] - edges[column]) * area.Width,
                height
            );
            canvas.Box(cell, Pen.Fine);
            canvas.Fitted(
                rows.ElementAtOrDefault(row)?[column],
                new Xy(cell.Left + 1, cell.Centre.Y),
                row == 0 ? Caption : Lettering.Plain,
                cell.Width - 2
            );
        }
    }

    private double NotesTop(SheetSize size) =>
        size.Frame.Bottom - BlockHeight - 2 - (NoteLines(size).Count * Lettering.Plain.Pitch);

    private List<string> NoteLines(SheetSize size)
    {
        var lines = notes
            .SelectMany(
                (note, index) =>
                    typeface.Wrap($"{index + 1}. {note}", Lettering.Plain, Math.Min(390, size.Frame.Width - (2 * Padding)))
            )
            .ToList();
        return lines.Count <= MostNoteLines
            ? lines
            :
            [
                .. lines.Take(MostNoteLines - 1),
                $"… and {Words.Count(lines.Count - MostNoteLines + 1, "more line")}, in the report's records.",
            ];
    }
}

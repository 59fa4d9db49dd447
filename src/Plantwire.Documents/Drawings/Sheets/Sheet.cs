namespace Plantwire.Documents.Drawings;

/// <summary>One sheet, with what its title block says of it alone.</summary>
internal sealed record Sheet(SheetSize Size, Canvas Canvas, string Subject = "", string Scale = "none")
{
    private Action<Canvas>? Later { get; init; }

    /// <summary>With more that is drawn only by <see cref="Whole"/>, so that it takes no memory until it is written.</summary>
    public Sheet WithLater(Action<Canvas> draw) => this with { Later = Later + draw };

    public Sheet Whole()
    {
        if (Later is null)
        {
            return this;
        }

        var whole = new Canvas(Canvas.Typeface);
        whole.Elements.AddRange(Canvas.Elements);
        Later(whole);
        return this with { Canvas = whole, Later = null };
    }
}

/// <summary>The sheets of one number.</summary>
/// <param name="Name">As the command line names it, and its files.</param>
/// <param name="Number">In its title block.</param>
/// <param name="Title">Likewise.</param>
/// <param name="Revision">Likewise; null if none is given.</param>
/// <param name="Sheets">Each with its frame.</param>
internal sealed record Drawing(string Name, string Number, string Title, string? Revision, List<Sheet> Sheets)
{
    /// <summary>False for lists and labels.</summary>
    public bool IsGraphic { get; init; } = true;
}

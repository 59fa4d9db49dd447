using Plantwire.Model;

namespace Plantwire.Exchange.Tables;

/// <summary>In a column of names, undoes what a spreadsheet program made of them: a number of 0042, a formula of -K1.</summary>
internal static class NamingCells
{
    public static Cell Read(Table table, Row row, Column? column, ReadLog log)
    {
        var cell = row[column];
        if (cell.Typed is not { } typed)
        {
            return cell.Shown is { } shown ? new Cell(shown) : cell;
        }

        // A formula that fetches a name from another row is in order. One that gives nothing, or a heading, was never meant.
        var isAccident =
            cell.Text is "0" or "-0" or "TRUE" or "FALSE" or "#VALUE!"
            || table.HeadingRow.Filled.Any(heading => heading.Text == cell.Text);
        if (isAccident || Headings.Is(column?.Heading.Name ?? "", StructureKeys.Designation.Name))
        {
            var message =
                $"The spreadsheet takes {Words.Quote(typed)} for a formula, which gives {Words.Quote(cell.Text)}. It is read as "
                + $"{Words.Quote(isAccident ? typed : cell.Text)}. Type a designation with an apostrophe before it.";
            log.Warn(Codes.BadDesignation, message, table.At(row, column));
        }

        return isAccident ? new Cell(typed) : cell;
    }
}

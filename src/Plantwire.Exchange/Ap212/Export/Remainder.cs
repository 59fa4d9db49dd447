using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>
/// Reads the structure back as an import would, and writes as data elements all in which the plant differs from that. Besides
/// plain values, these are the names that find no object, that are spelt another way, or that stand in another order.
/// </summary>
internal sealed class Remainder(ArmExport export)
{
    private readonly ElementExport elements = export.Elements;

    public void Write()
    {
        var import = ArmImport.Of(export.Model, new Translation(null, ""));
        var drafts = export
            .Plant.Objects.Select(item => (Item: item, Draft: import.DraftOf(export.AnchorsOf(item).FirstOrDefault())))
            .ToList();

        // A terminal's id follows from its owner's, and links are spelt with ids, so those are settled first.
        foreach (var (item, draft) in drafts.OrderBy(entry => entry.Draft?.Owner is not null))
        {
            if (draft is not null && draft.Id != (item.PartId ?? item.Id))
            {
                Mark(item, Marks.Id, new Text(draft.GivenId = item.PartId ?? item.Id));
            }
        }

        var reader = new PropertyImport(import, export.Plant.Vocabulary);
        foreach (var (item, draft) in drafts)
        {
            WriteMarks(item, draft);
            WriteProperties(item, draft is null ? [] : reader.Of(draft));
        }
    }

    private void WriteMarks(PlantObject item, Draft? draft)
    {
        var row = item.AsGiven();
        if (draft is null)
        {
            elements.RecordOf(item);
        }
        else if (draft.Presence == Presence.IfUsed)
        {
            Mark(item, Marks.Row, new Flag(true));
        }

        if (row.HasOwnGlobalId && draft?.GlobalId != row.GlobalId)
        {
            Mark(item, Marks.GlobalId, new Text(row.GlobalId));
        }

        if (item.Placement is { } placement)
        {
            var own = row
                .Properties.Where(property => property.Determination != Determination.Calculated)
                .Select(property => property.Heading);
            Mark(item, Marks.PlacedBy, new Text(placement.Placer.Id));
            MarkAny(item, Marks.OwnCells, [.. row.HasOwnGlobalId ? own.Append(Conventions.GlobalId) : own]);
        }
    }

    /// <summary>What is superseded is noted, so that an import can tell it from what another system has changed since.</summary>
    private void WriteProperties(PlantObject item, List<Property> readBack)
    {
        foreach (var property in item.Properties)
        {
            var twin = readBack.Find(other => other.Key == property.Key && other.Value.IsSameAs(property.Value));

            // The user's units and letter case are kept too.
            if (twin is null || twin.Value.ToString() != property.Value.ToString())
            {
                elements.Attach(item, elements.Of(property));
            }

            readBack.RemoveAll(other => other == twin);
        }

        MarkAny(item, Marks.Superseded, readBack.ConvertAll(property => property.ToString()));
    }

    private void MarkAny(PlantObject item, string mark, List<string> texts)
    {
        if (texts.Count > 0)
        {
            Mark(item, mark, new Names(texts));
        }
    }

    private void Mark(PlantObject item, string mark, Value value) => elements.Attach(item, elements.Mark(mark, value));
}

using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>
/// The report of one export, after NSRP 0425, A.2. All is written, so it says what another system may not understand.
/// </summary>
internal static class ExportReport
{
    public static List<Finding> Of(ArmExport export, long instances)
    {
        var objects = export.Plant.Objects;
        var unanchored = objects.Where(item => export.AnchorsOf(item).Length == 0).CountBy(item => item.KindName).ToList();
        var unresolved = objects
            .Where(item => item.Family != Family.Part)
            .SelectMany(item => Unresolved(export.Plant, item))
            .CountBy(name => name)
            .ToList();
        var unread = objects
            .SelectMany(item => item.Properties)
            .Where(property => property.Value is Unreadable)
            .CountBy(property => property.Definition.Name)
            .ToList();
        (bool Applies, string Message)[] notes =
        [
            (
                true,
                $"{Words.Count(objects.Length, "object")} gave {Words.Count((int)instances, "instance")}: "
                    + $"{Translation.Tally(objects.CountBy(item => item.KindName))}."
            ),
            (
                unanchored.Count > 0,
                $"These have no entity in AP212, and are user-defined data elements: {Translation.Tally(unanchored)}."
            ),
            (unresolved.Count > 0, $"These names find no object, and are written as text: {Translation.Tally(unresolved)}."),
            (
                unread.Count > 0,
                $"These cells could not be read as values, and are written as they were typed: {Translation.Tally(unread)}."
            ),
        ];
        return [.. notes.Where(note => note.Applies).Select(note => Finding.Note(Codes.Translated, note.Message))];
    }

    private static IEnumerable<string> Unresolved(Plant plant, PlantObject item) =>
        from property in item.Properties
        where
            property.Definition is RelationDefinition { AdmitsBareNames: false } relation
            && property.Value is Names names
            && names.Items.Any(name => plant.Resolve(item, relation, name) is null)
        select property.Definition.Name;
}

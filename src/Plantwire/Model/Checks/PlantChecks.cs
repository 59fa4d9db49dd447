using System.Runtime.CompilerServices;

namespace Plantwire.Model;

/// <summary>The checks that need no study.</summary>
internal static class PlantChecks
{
    // Readers and studies both report these, and a plant never changes.
    private static readonly ConditionalWeakTable<Plant, IReadOnlyList<Finding>> Checked = [];

    public static IReadOnlyList<Finding> Run(Plant plant) => Checked.GetValue(plant, Check);

    private static IReadOnlyList<Finding> Check(Plant plant)
    {
        var log = new StudyLog(plant);
        new DesignationChecks(log).Run();
        new StructureChecks(log).Run();
        new VocabularyChecks(log).Run();
        new ConnectChecks(log).Run();
        new ItemChecks(log).Run();
        new RecordChecks(log).Run();
        return [.. ValueChecks.Run(plant), .. plant.Expansion.Findings, .. new RelationChecks(plant).Run(), .. log.Findings()];
    }
}

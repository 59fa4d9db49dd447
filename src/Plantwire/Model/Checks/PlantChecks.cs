using System.Runtime.CompilerServices;

namespace Plantwire.Model;

/// <summary>The checks that need no study: values and relations.</summary>
internal static class PlantChecks
{
    // Readers and studies both report these, and a plant never changes.
    private static readonly ConditionalWeakTable<Plant, IReadOnlyList<Finding>> Checked = [];

    public static IReadOnlyList<Finding> Run(Plant plant) =>
        Checked.GetValue(plant, _ => [.. ValueChecks.Run(plant), .. new RelationChecks(plant).Run()]);
}

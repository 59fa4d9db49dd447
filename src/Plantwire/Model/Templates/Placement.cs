namespace Plantwire.Model;

/// <summary>How an object came from a template.</summary>
/// <param name="Placer">The object whose type is the template.</param>
/// <param name="Part">The template's part that it is a copy of.</param>
/// <param name="Row">The user's own row of the same id, whose values win; null if there is none.</param>
internal sealed record Placement(PlantObject Placer, PlantObject Part, PlantObject? Row);

using Plantwire.Design;
using Plantwire.Documents.Lists;
using Plantwire.Model;

namespace Plantwire.Documents.Report;

/// <summary>How the figures were worked out, what they leave out, and every default that stood in for data.</summary>
internal sealed class MethodsChapter(Markup page, PlantDesign design)
{
    private const string Loads =
        "A motor's connected load is its shaft power over its efficiency. Demand is connected load times the load factor of the "
        + "condition. A board's sum holds every consumer whose supply must pass through it. "
        + "Losses are not in these sums. Each row "
        + "gives its own greatest demand, so rows under different conditions do not add up.";

    private const string Flow =
        "Balanced three-phase load flow by Newton-Raphson, with loads of constant power, under each operating condition. "
        + "A grid holds "
        + "its bus at its setpoint. Without a grid, generators share kW and kvar by rating. "
        + "Drop is counted from the source's voltage, "
        + "in percent of nominal voltage. Cable capacitance, magnetising current, tap positions and generators' "
        + "reactive limits are "
        + "left out. Each row gives its worst condition. "
        + "The drop behind the last transformer is held against the limit too, so that no ratio hides it.";

    private const string Faults =
        "Maximum three-phase currents by the equivalent voltage source of IEC 60909-0, with its correction factors for "
        + "transformers, "
        + "generators and power station units, and with cables at 20 °C. The peak is by method C. "
        + "Every connected motor that is not "
        + "marked as stopped contributes, whatever its load factor. Each row gives the greatest of all conditions. For a ship, a "
        + "classification society may ask for IEC 61363-1 instead.";

    private const string Routes =
        "Each cable takes the shortest route through its stops that its class allows, whatever room there is. "
        + "A route counts every "
        + "section on it in full. Cut length adds the allowances, and is the length that the studies use unless one is "
        + "given. Fill is "
        + "the sum of π/4 · diameter² over the section's area, counting every parallel run.";

    public void Write()
    {
        (StudyResult Result, string Title, string Method)[] methods =
        [
            (design.Loads, "Load balance", Loads),
            (design.Flow, "Voltage drop", Flow),
            (design.Faults, "Fault levels", Faults),
            (design.Routes, "Cableways", Routes),
        ];
        page.Add($"<dl class=\"methods\">");
        foreach (var (_, title, method) in methods.Where(entry => entry.Result.HasFigures))
        {
            page.Add($"<dt>{title}</dt><dd>{method}</dd>");
        }

        var settings = design
            .Plant.Settings.Properties.Where(setting => setting.Value is Quantity && !setting.Definition.IsUserDefined)
            .ToList();
        page.Add($"<dt>Settings</dt><dd>{(settings.Count == 0 ? "None are given" : string.Join("; ", settings))}.</dd></dl>");
        if (design.Defaults.Count == 0)
        {
            page.Add($"<p>No default was used.</p>");
        }

        TableView.Write(page, DesignTables.Defaults(design.Defaults), []);
    }
}

using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>The part that each kind of device plays in the power network.</summary>
internal static class Roles
{
    public static bool IsBusbar(this PlantObject item) => item.Kind == Kinds.Bus || item.Kind == Kinds.Board;

    public static bool IsSource(this PlantObject item) => item.Kind == Kinds.Grid || item.Kind == Kinds.Generator;

    public static bool IsConsumer(this PlantObject item) =>
        item.Kind == Kinds.Motor || item.Kind == Kinds.Load || item.Kind == Kinds.Outlet || item.Kind == Kinds.Luminaire;

    public static bool IsSwitch(this PlantObject item) =>
        item.Kind == Kinds.Switch || item.Kind == Kinds.Breaker || item.Kind == Kinds.Fuse;

    /// <summary>True for a link with no impedance.</summary>
    public static bool IsTie(this PlantObject item) => item.IsSwitch() || item.Kind == Kinds.CurrentTransformer;

    public static bool IsLink(this PlantObject item) =>
        item.IsTie() || item.Kind == Kinds.Cable || item.Kind == Kinds.Transformer;

    public static IEnumerable<PlantObject> Devices(this Plant plant) => plant.Objects.Where(item => item.Family == Family.Device);
}

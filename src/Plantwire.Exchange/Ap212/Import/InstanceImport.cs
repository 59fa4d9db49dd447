using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>Physical instances, as serial-numbered units.</summary>
internal sealed class InstanceImport(ArmImport import)
{
    public void Read()
    {
        var instances = import.Model.All("physical_instance");
        foreach (var instance in instances)
        {
            var serial = instance.Text("serial_number");
            var draft = import.Add(instance, ModelKinds.Instance, instance.Text("inventory_number") ?? serial);
            draft.Say(Keys.Name, instance.Text("description"));
            draft.Say(ItemKeys.SerialNumber, serial);
            draft.Say("lot", instance.Text("lot_id"));
        }

        var fittings = import.Model.By("physical_assembly_relationship", "physical_component");
        foreach (var instance in instances)
        {
            var (draft, fitting) = (import.DraftOf(instance), fittings[instance].FirstOrDefault());
            var device = fitting?.Object("is_realization_of");
            var type = import.DraftAt(instance, "is_realization_of");
            draft?.Link(Keys.Parent, import.DraftOf(fitting?.Object("physical_assembly")));
            draft?.Link(ItemKeys.InstanceOf, import.DraftOf(device));
            draft?.Link(ItemKeys.BuiltAs, type == import.DraftOf(device?.Object("definition")) ? null : type);
        }
    }
}

using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>Terminals and ports. Naming one creates it, so only those that have more to say become rows.</summary>
internal sealed class TerminalImport(ArmImport import)
{
    public void Read()
    {
        var connected = import.IsOwn
            ? null
            : import
                .Model.All("connection")
                .SelectMany(one => one.Objects("connected_terminal"))
                .Concat(import.Model.All("network").SelectMany(one => one.Objects("connected_port")))
                .ToHashSet();
        foreach (var (entity, kind) in new[] { ("terminal", ModelKinds.Terminal), ("port", ModelKinds.Port) })
        {
            var (face, ownerAttribute, faceAttribute) = ($"interface_{entity}", $"{entity}_of", $"associated_interface_{entity}");
            foreach (var pin in import.Model.All(face))
            {
                var draft = Add(pin, kind, import.DraftAt(pin, $"{face}_of"), pin.Text("id"));
                draft.IsNamed = !import.IsOwn && draft.Owner?.IsType == true;
            }

            foreach (var pin in import.Model.All(entity))
            {
                // A type's terminals are the only ones that its devices may have, so their names count.
                var id = pin.Text("id");
                var draft = Add(pin, kind, import.DraftAt(pin, ownerAttribute), pin.Object(faceAttribute)?.Text("id") ?? id);
                draft.Say(
                    StructureKeys.Alias,
                    id is null || Words.Same(Words.Tidy(id), draft.OwnId) || id == draft.Id ? null : id
                );
                draft.IsNamed = connected?.Contains(pin) == false;
                draft.Link(ConnectKeys.ImplementedBy, import.DraftsAt(pin, "implemented_by"));
                ArmImport.Designate(draft, pin.Object("extended_designation"));
            }
        }
    }

    private Draft Add(ArmObject pin, Kind kind, Draft? owner, string? name)
    {
        var draft = import.Add(pin, kind, name);
        (draft.Owner, draft.Template) = (owner, owner?.Template);
        draft.Presence = owner is null ? Presence.Placeholder : Presence.IfUsed;
        draft.Say(Keys.Name, pin.Text("description"));
        if (owner is null && !import.IsOwn)
        {
            pin.ForgetReading();
        }

        return draft;
    }
}

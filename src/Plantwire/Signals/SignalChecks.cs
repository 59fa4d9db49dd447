using Plantwire.Model;

namespace Plantwire.Signals;

/// <summary>Checks signals' addresses, nets and ranges, and the limits of their messages.</summary>
internal sealed class SignalChecks(StudyLog log, SignalWiring wiring)
{
    private readonly Plant plant = log.Plant;

    public void Run(IReadOnlyList<PlantObject> signals)
    {
        var asked = signals.ToHashSet();
        CheckAddresses(asked);
        CheckNets(asked);
        foreach (var signal in signals)
        {
            CheckInRange(signal, signal, SignalKeys.Value);
            CheckInRange(signal, signal, SignalKeys.Range);
            foreach (var message in plant.Referrers(signal, SignalKeys.Signal))
            {
                CheckInRange(message, signal, SignalKeys.Limit);
            }
        }
    }

    private void CheckAddresses(HashSet<PlantObject> asked)
    {
        var uses =
            from signal in plant.OfKind(ModelKinds.Signal)
            let address = plant.Get(signal, SignalKeys.Address)?.Content
            where address is not null
            group signal by (
                Receiver: plant.Targets(signal, SignalKeys.To).FirstOrDefault(),
                Address: Words.Tidy(address).ToUpperInvariant()
            );
        foreach (var same in uses.Where(same => same.Key.Receiver is not null))
        {
            foreach (var signal in same.Skip(1).Where(asked.Contains))
            {
                log.Error(
                    Codes.DuplicateId,
                    signal,
                    $"its address in {same.Key.Receiver?.Id} is that of {same.First().Id} too.",
                    SignalKeys.Address
                );
            }
        }
    }

    /// <summary>
    /// Contacts in parallel share their receiver, and a split signal its sender. Signals that share neither are shorted.
    /// </summary>
    private void CheckNets(HashSet<PlantObject> asked)
    {
        var firstOnNet = new Dictionary<Pin, (PlantObject Signal, Pin Sender)>();
        foreach (var signal in plant.OfKind(ModelKinds.Signal))
        {
            if (plant.Pins.Named(signal, SignalKeys.From) is not [{ IsBare: false } sender])
            {
                continue;
            }

            if (!firstOnNet.TryGetValue(sender, out var first))
            {
                wiring.NetOf(sender).ForEach(pin => firstOnNet[pin] = (signal, sender));
            }
            else if (
                !first.Sender.Equals(sender)
                && (asked.Contains(signal) || asked.Contains(first.Signal))
                && !plant.Pins.Named(signal, SignalKeys.To).Intersect(plant.Pins.Named(first.Signal, SignalKeys.To)).Any()
            )
            {
                log.Warn(
                    Codes.InconsistentData,
                    signal,
                    $"the wiring joins its sender, {sender}, to that of {first.Signal.Id}, {first.Sender}.",
                    SignalKeys.From
                );
            }
        }
    }

    private void CheckInRange(PlantObject item, PlantObject signal, QuantityDefinition key)
    {
        Quantity? Bound(Level level) => plant.Lookup(signal, SignalKeys.Range, null, level)?.Value as Quantity;

        bool Breaks(Quantity value, Quantity? bound, int side) =>
            bound is not null
            && (value.Dimension != bound.Dimension || (value.Si.CompareTo(bound.Si) == side && !value.IsSameAs(bound)));

        var (least, most) = (Bound(Level.Minimum), Bound(Level.Maximum));
        if (least?.Dimension == most?.Dimension && least?.Si > most?.Si)
        {
            // A range that is upside down has its own finding.
            (least, most) = (most, least);
        }

        foreach (var property in plant.PropertiesOf(item).Where(property => property.Definition == key))
        {
            if (property.Value is Quantity value && (Breaks(value, least, -1) || Breaks(value, most, 1)))
            {
                var message =
                    $"{item.Id}: {property} is not within the range of {signal.Id}, {least?.ToString() ?? "…"} to "
                    + $"{most?.ToString() ?? "…"}.";
                log.Add(Finding.Warning(Codes.InconsistentData, message, property.Source).About(item));
            }
        }
    }
}

using System.Numerics;
using Plantwire.Model;

namespace Plantwire.Power;

/// <summary>One running source in a load flow, in per unit. Whichever of P and Q is not fixed follows from the network.</summary>
internal sealed class Infeed(Attachment at, int node, double weight)
{
    public Attachment At => at;

    public int Node => node;

    /// <summary>Its share, against other sources, of what they deliver together: its rating.</summary>
    public double Weight => weight;

    public double? Setpoint { get; set; }

    public double? FixedP { get; set; }

    public double? FixedQ { get; set; }

    public Complex Output { get; set; }
}

/// <summary>
/// Who holds the voltage in an island, and who delivers what. A grid takes up the balance. Without one, the generators that
/// have no <c>power</c> share kW and kvar by rating, as governors and regulators with equal droop do, and the largest holds
/// its terminals at its setpoint.
/// </summary>
internal sealed class Dispatch
{
    private readonly NetworkStudy study;
    private readonly NodalModel model;
    private readonly string condition;

    private Dispatch(NetworkStudy study, Island island, NodalModel model)
    {
        this.study = study;
        this.model = model;
        condition = island.Condition;
        Infeeds =
        [
            .. island
                .Sources.Select(at => new Infeed(
                    at,
                    model.NodeOf(at.Point),
                    study.Plant.Get(at.Device, PowerKeys.Rating)?.Si ?? 1
                ))
                .OrderByDescending(infeed => infeed.At.Device.Kind == Kinds.Grid)
                .ThenBy(infeed => GivenPower(infeed) is not null)
                .ThenByDescending(infeed => infeed.Weight)
                .ThenBy(infeed => infeed.At.Device.Id, Words.Comparer),
        ];
    }

    /// <summary>The source that sets the angle comes first.</summary>
    public List<Infeed> Infeeds { get; }

    public Infeed Lead => Infeeds[0];

    /// <summary>The generators that follow the lead's loading.</summary>
    public List<Infeed> Followers { get; } = [];

    /// <summary>Null, with an error, if data is missing.</summary>
    public static Dispatch? Plan(NetworkStudy study, Island island, NodalModel model)
    {
        var dispatch = new Dispatch(study, island, model);
        dispatch.Infeeds.ForEach(dispatch.Assign);
        var sharers = dispatch.Followers.Count > 0 ? dispatch.Followers.Append(dispatch.Lead) : [];
        var ratings = sharers.Select(infeed => study.Log.Require(infeed.At.Device, PowerKeys.Rating)).ToList();
        return ratings.Contains(null) ? null : dispatch;
    }

    private void Assign(Infeed infeed)
    {
        var power = GivenPower(infeed);
        if (infeed == Lead || infeed.At.Device.Kind == Kinds.Grid)
        {
            HoldVoltage(infeed, GivenSetpoint(infeed) ?? Assume(infeed, PowerKeys.VoltageSetpoint, new Fallback(1, "1 pu")));
            if (power is not null)
            {
                Warn(infeed, PowerKeys.GeneratorPower, "its 'power' is not used, as one source must take up the balance");
            }
        }
        else if (power is null && Lead.At.Device.Kind == Kinds.Generator)
        {
            Followers.Add(infeed);
            if (GivenSetpoint(infeed) is { } setpoint && Differ(setpoint, Lead.Setpoint))
            {
                Warn(
                    infeed,
                    PowerKeys.VoltageSetpoint,
                    $"its setpoint is not used, as it shares the load with {Lead.At.Device.Id}"
                );
            }
        }
        else
        {
            FixPower(
                infeed,
                power
                    ?? Assume(infeed, PowerKeys.GeneratorPower, new Fallback(0, "0 kW, as it runs beside a grid", IsGuess: true))
            );
        }
    }

    private void FixPower(Infeed infeed, double watts)
    {
        infeed.FixedP = watts / PerUnit.VoltAmperes;
        if (GivenSetpoint(infeed) is { } setpoint)
        {
            HoldVoltage(infeed, setpoint);
            infeed.FixedQ = Infeeds.Exists(other => other.Node == infeed.Node && other.At.Device.Kind == Kinds.Grid) ? 0 : null;
            return;
        }

        Assume(infeed, PowerKeys.VoltageSetpoint, new Fallback(0, "none: it runs at its power factor"));
        var powerFactor = study.Log.GetOr(infeed.At.Device, PowerKeys.PowerFactor, new Fallback(0.8, "0.8", IsGuess: true));
        infeed.FixedQ = infeed.FixedP * PerUnit.SinPhi(powerFactor) / powerFactor;
    }

    private void HoldVoltage(Infeed infeed, double setpoint)
    {
        var earlier = Infeeds.Find(other => other.Node == infeed.Node && other.Setpoint is not null);
        infeed.Setpoint = earlier?.Setpoint ?? setpoint;
        if (earlier is not null && Differ(setpoint, earlier.Setpoint))
        {
            Warn(
                infeed,
                PowerKeys.VoltageSetpoint,
                $"its setpoint is not used, as {earlier.At.Device.Id} holds the same bus at another"
            );
        }
    }

    private static bool Differ(double setpoint, double? other) => Math.Abs(setpoint - (other ?? setpoint)) > 1e-9;

    private double? GivenPower(Infeed infeed) => study.Plant.Get(infeed.At.Device, PowerKeys.GeneratorPower, condition)?.Si;

    private double? GivenSetpoint(Infeed infeed)
    {
        var nominal = model.NominalVolts[infeed.Node];
        return study.Plant.Get(infeed.At.Device, PowerKeys.VoltageSetpoint, condition)?.OnBase(nominal) / nominal;
    }

    private double Assume(Infeed infeed, QuantityDefinition key, Fallback fallback) =>
        study.Log.Assume(infeed.At.Device, key, fallback, condition);

    private void Warn(Infeed infeed, QuantityDefinition key, string message) =>
        study.Log.Warn(Codes.SetpointIgnored, infeed.At.Device, $"{message}{study.UnderCondition(condition)}.", key);
}

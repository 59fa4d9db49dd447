using System.Numerics;

namespace Plantwire.Power;

/// <summary>The solved load flow of one island, in per unit.</summary>
internal sealed class IslandFlow
{
    private const int MostSharingRounds = 100;

    private readonly Complex[] voltages;
    private readonly Complex[] nodeDemand;
    private readonly NewtonRaphson solver;

    private IslandFlow(NodalModel model, Dispatch dispatch, List<(int Point, Complex Power)> demands)
    {
        Model = model;
        Dispatch = dispatch;
        Demands = demands;
        nodeDemand = new Complex[model.NodeCount];
        foreach (var (point, power) in demands)
        {
            nodeDemand[model.NodeOf(point)] += power;
        }

        voltages = NoLoadVoltages();
        var controls = new NodeControl[model.NodeCount];
        foreach (var infeed in dispatch.Infeeds.Where(infeed => infeed.Setpoint is not null))
        {
            voltages[infeed.Node] = infeed.Setpoint!.Value;
            controls[infeed.Node] =
                infeed.FixedP is null || controls[infeed.Node] == NodeControl.Slack ? NodeControl.Slack : NodeControl.Voltage;
        }

        solver = new NewtonRaphson(model.Admittances(model.Links, []), controls);
    }

    public NodalModel Model { get; }

    public Dispatch Dispatch { get; }

    public List<(int Point, Complex Power)> Demands { get; }

    public bool HasConverged { get; private set; }

    public int? WeakestNode => solver.WeakestNode;

    /// <summary>The voltage from which drops are counted: the highest that a source holds.</summary>
    public double SourceVoltage => Dispatch.Infeeds.Where(infeed => infeed.FixedP is null).Max(infeed => infeed.Setpoint) ?? 1;

    /// <summary>Null, with errors, if data is missing.</summary>
    public static IslandFlow? Solve(NetworkStudy study, Island island)
    {
        var model = NodalModel.Build(study, island, atOperatingTemperature: true);
        var demands = island.Consumers.ConvertAll(at =>
            (at.Point, Power: ConsumerData.Demand(study.Log, at.Device, island.Condition))
        );
        if (
            model is null
            || Dispatch.Plan(study, island, model) is not { } dispatch
            || demands.Exists(demand => demand.Power is null)
        )
        {
            return null;
        }

        var flow = new IslandFlow(
            model,
            dispatch,
            demands.ConvertAll(demand => (demand.Point, demand.Power!.Value / PerUnit.VoltAmperes))
        );
        flow.HasConverged = flow.SolveAndShare();
        return flow;
    }

    public Complex VoltageAt(int point) => voltages[Model.NodeOf(point)];

    /// <summary>The power that enters a cable or transformer at each of its ends.</summary>
    public Complex[] EndPowers(LinkImpedance link)
    {
        var inner = link.Link.Points.Select((point, end) => VoltageAt(point) * Model.Ratio(link, end)).ToArray();
        var powers = new Complex[inner.Length];
        foreach (var (a, b, y) in link.Admittances())
        {
            var current = Complex.Conjugate(y * (inner[a] - inner[b]));
            powers[a] += inner[a] * current;
            powers[b] -= inner[b] * current;
        }

        return powers;
    }

    /// <summary>The followers' share depends on the losses, so the flow is solved again until the share stands still.</summary>
    private bool SolveAndShare()
    {
        var sharers = Dispatch.Followers.Append(Dispatch.Lead).ToList();
        var totalWeight = sharers.Sum(infeed => infeed.Weight);
        var shared =
            Sum(nodeDemand) - Sum(Dispatch.Infeeds.Select(infeed => new Complex(infeed.FixedP ?? 0, infeed.FixedQ ?? 0)));
        for (var round = 0; round < MostSharingRounds; round++)
        {
            foreach (var follower in Dispatch.Followers)
            {
                (follower.FixedP, follower.FixedQ) = (
                    shared.Real * follower.Weight / totalWeight,
                    shared.Imaginary * follower.Weight / totalWeight
                );
            }

            if (!solver.Solve(voltages, WantedInjections()))
            {
                return false;
            }

            ShareOutputs();
            var previous = shared;
            shared = Sum(sharers.Select(infeed => infeed.Output));
            if (Dispatch.Followers.Count == 0 || (shared - previous).Magnitude <= 1e-8 * (1 + shared.Magnitude))
            {
                return true;
            }
        }

        return false;
    }

    private Complex[] WantedInjections()
    {
        var wanted = Array.ConvertAll(nodeDemand, demand => -demand);
        foreach (var infeed in Dispatch.Infeeds)
        {
            wanted[infeed.Node] += new Complex(infeed.FixedP ?? 0, infeed.FixedQ ?? 0);
        }

        return wanted;
    }

    /// <summary>What a node needs beyond its fixed infeeds falls to its free ones, by rating.</summary>
    private void ShareOutputs()
    {
        var injections = solver.Injections(voltages);
        var wanted = WantedInjections();
        foreach (var node in Dispatch.Infeeds.GroupBy(infeed => infeed.Node))
        {
            var rest = injections[node.Key] - wanted[node.Key];
            var freeP = node.Where(infeed => infeed.FixedP is null).Sum(infeed => infeed.Weight);
            var freeQ = node.Where(infeed => infeed.FixedQ is null).Sum(infeed => infeed.Weight);
            foreach (var infeed in node)
            {
                infeed.Output = new Complex(
                    infeed.FixedP ?? (rest.Real * infeed.Weight / freeP),
                    infeed.FixedQ ?? (rest.Imaginary * infeed.Weight / freeQ)
                );
            }
        }
    }

    /// <summary>The lead's setpoint carried through the transformers' ratios: a better start than 1 pu everywhere.</summary>
    private Complex[] NoLoadVoltages()
    {
        var start = new Complex[Model.NodeCount];
        var impedanceOf = Model.Links.ToDictionary(link => link.Link);
        start[Dispatch.Lead.Node] = Dispatch.Lead.Setpoint ?? 1;
        foreach (var step in Walk.Outward([Dispatch.Lead.At.Point], impedanceOf.Keys))
        {
            var link = impedanceOf[step.Link];
            start[Model.NodeOf(step.To)] =
                start[Model.NodeOf(step.From)] * Model.Ratio(link, step.FromEnd) / Model.Ratio(link, step.ToEnd);
        }

        return start;
    }

    private static Complex Sum(IEnumerable<Complex> terms) => terms.Aggregate(Complex.Zero, Complex.Add);
}

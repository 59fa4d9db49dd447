namespace Plantwire.Step;

/// <summary>What validating a file found.</summary>
public sealed class StepReport
{
    internal StepReport(IReadOnlyList<StepProblem> problems, RuleCounts rules)
    {
        Problems = problems;
        Rules = rules;
    }

    /// <summary>True if no problem is an error. A rule that could not be evaluated is one.</summary>
    public bool IsValid => Problems.All(problem => problem.Severity != StepSeverity.Error);

    /// <summary>In the order of the file. Of each sort the first 200 are listed, and one more problem counts the rest.</summary>
    public IReadOnlyList<StepProblem> Problems { get; }

    /// <summary>How the WHERE, UNIQUE and global rules came out.</summary>
    public RuleCounts Rules { get; }
}

/// <summary>How often rules came out in each way. A rule counts once for each instance or value that it applies to.</summary>
public sealed class RuleCounts
{
    internal RuleCounts() { }

    /// <summary>All that gave a result: passed, unknown, failed or defective.</summary>
    public long Run => Passed + Unknown + Failed + Defective;

    /// <summary>Those that were TRUE.</summary>
    public long Passed { get; internal set; }

    /// <summary>Those that were UNKNOWN, as with an optional value left out. The standard takes that for no violation.</summary>
    public long Unknown { get; internal set; }

    /// <summary>Those that were FALSE.</summary>
    public long Failed { get; internal set; }

    /// <summary>Those that stopped with a fault or at their budget, and those of instances too faulty to be tried.</summary>
    public long NotEvaluated { get; internal set; }

    /// <summary>Those that were FALSE, of the few published rules that are known to be defective.</summary>
    public long Defective { get; internal set; }

    /// <summary>The counts in words.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Passed:N0} passed, {Unknown:N0} unknown, {Failed:N0} failed, ")
        + FormattableString.Invariant($"{NotEvaluated:N0} not evaluated")
        + (Defective == 0 ? "" : FormattableString.Invariant($", {Defective:N0} excused as defective"));
}

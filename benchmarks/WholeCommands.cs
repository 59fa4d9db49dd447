using System.Diagnostics;

namespace Plantwire.Benchmarks;

/// <summary>Time and peak memory of whole runs of the tool, beside a run that only starts the runtime. PLANTWIRE_TOOL
/// may name an installed tool, which is compiled ahead.</summary>
internal static class WholeCommands
{
    private const int Runs = 7;

    // The tool's own build has its runtime settings. The copy beside this program does not.
    private static readonly string Tool = Path.Combine(AppContext.BaseDirectory, "../../Plantwire.Cli/release/Plantwire.Cli.dll");

    /// <param name="names">The cases to run; with none, all.</param>
    public static void Run(string[] names)
    {
        var scratch = Directory.CreateTempSubdirectory("plantwire-benchmarks-");
        string Place(string name) => Path.Combine(scratch.FullName, name);

        Measure("baseline", ["--version"]);
        (string Name, Func<string[]> Arguments)[] cases =
        [
            ("check", () => ["check", "examples/ship"]),
            ("example", () => ["build", "examples/ship", "-o", Place("example")]),
            ("shipyard", () => ["build", "../shared/real/ship", "-o", Place("shipyard")]),
            ("factory", () => ["build", GeneratedPlants.Factory(Place("factory-in"), 10_000), "-o", Place("factory")]),
            ("unsized", () => ["size", GeneratedPlants.Unsized(Place("unsized-in"), 5_000), "-o", Place("sized")]),
            ("sized", () => ["protect", Place("sized")]),
            ("tenth", () => ["build", new GeneratedShip(10, isOpen: false).WriteTo(Place("tenth-in")), "-o", Place("tenth")]),
            ("ship", () => ["build", new GeneratedShip(100, isOpen: false).WriteTo(Place("ship-in")), "-o", Place("ship")]),
            ("open-tenth", () => ["build", new GeneratedShip(10, isOpen: true).WriteTo(Place("tenth-in")), "-o", Place("tenth")]),
            ("open-ship", () => ["build", new GeneratedShip(100, isOpen: true).WriteTo(Place("ship-in")), "-o", Place("ship")]),
            ("network", () => ["flow", GeneratedPlants.Network(Place("network"), 10_000)]),
            ("one-line", () =>
                ["draw", GeneratedPlants.Network(Place("network"), 10_000), "--only", "one-line", "-o", Place("one-line")]
            ),
        ];
        foreach (var (name, arguments) in cases.Where(one => names.Length == 0 || names.Contains(one.Name)))
        {
            Measure(
                name,
                arguments(),
                name is "factory" or "unsized" or "tenth" or "ship" or "open-tenth" or "open-ship" ? 1 : Runs
            );
        }

        scratch.Delete(recursive: true);
    }

    public static void Measure(string name, string[] arguments, int count = Runs)
    {
        var runs = Enumerable.Range(0, count).Select(_ => RunOnce(arguments)).ToList();
        var seconds = runs.Select(run => run.Seconds).Order().ToList();
        var megabytes = runs.Max(run => run.PeakBytes) / 1e6;
        var time = Invariant($"median {seconds[count / 2]:0.00} s ({seconds[0]:0.00} to {seconds[^1]:0.00})");
        Console.WriteLine(Invariant($"{name}: {time}, {megabytes:0} MB"));
    }

    private static (double Seconds, long PeakBytes) RunOnce(string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        var start = Environment.GetEnvironmentVariable("PLANTWIRE_TOOL") is { } installed
            ? new ProcessStartInfo(installed, arguments)
            : new ProcessStartInfo("dotnet", [Tool, .. arguments]);
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using var process = Process.Start(start) ?? throw new InvalidOperationException("dotnet did not start.");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        var peak = 0L;
        while (!process.WaitForExit(5))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        return process.ExitCode < 2
            ? (clock.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException($"'{string.Join(' ', arguments)}' was not done.");
    }

    /// <summary>The system keeps the high-water mark, but only while the process lives.</summary>
    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}

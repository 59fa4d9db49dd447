using System.Diagnostics;
using System.Net.Http.Json;
using Plantwire.Exchange;
using Plantwire.Workbench;

namespace Plantwire.Benchmarks;

/// <summary>From an edit over HTTP to the verdict of all studies on it, beside the edit alone.</summary>
internal static class WorkbenchEdits
{
    private const int Edits = 21;

    public static async Task Run()
    {
        var folder = Directory.CreateTempSubdirectory("plantwire-workbench-").FullName;
        await Measure("examples/ship", "M05", folder);
        await Measure(GeneratedPlants.Network(Path.Combine(folder, "network"), 10_000), "L5", folder);
        Directory.Delete(folder, recursive: true);
    }

    private static async Task Measure(string source, string consumer, string drafts)
    {
        await using var server = await Server.Start(new ServerOptions(source, () => PlantFiles.Read(source)) { Folder = drafts });
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(server.Url) };
        var (version, times) = (
            (await client.GetFromJsonAsync<Verdict>("/api/results"))!.Version,
            new List<(double Edit, double Results, double OneLine)>()
        );
        for (var count = 1; count <= Edits; count++)
        {
            var clock = Stopwatch.StartNew();
            (
                await client.PostAsJsonAsync(
                    "/api/edits",
                    new Edits(version, [new Edit(Operation.Set, consumer, "power [kW]", Invariant($"{5 + count}"))])
                )
            ).EnsureSuccessStatusCode();
            var edited = clock.Elapsed.TotalMilliseconds;
            version = (await client.GetFromJsonAsync<Verdict>("/api/results"))!.Version;
            var calculated = clock.Elapsed.TotalMilliseconds;
            await client.GetStringAsync("/api/one-line");
            times.Add((edited, calculated, clock.Elapsed.TotalMilliseconds));
        }

        double Median(IEnumerable<double> all) => all.Order().ElementAt(Edits / 2);
        var (edit, results) = (Median(times.Select(time => time.Edit)), Median(times.Select(time => time.Results)));
        var (name, drawn) = (Path.GetFileName(source), Median(times.Select(time => time.OneLine)));
        Console.WriteLine(Invariant($"{name}: edit {edit:0} ms, results {results:0} ms, one-line {drawn:0} ms"));
        Console.WriteLine(Invariant($"The first edit's results took {times[0].Results:0} ms."));
    }
}

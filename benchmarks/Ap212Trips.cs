namespace Plantwire.Benchmarks;

/// <summary>A plant of 100,000 objects out to AP212 and back, beside the same through tables.</summary>
internal static class Ap212Trips
{
    private const int Runs = 3;

    /// <summary>Each has a cable, a node and a section.</summary>
    private const int Motors = 25_000;

    public static void Run()
    {
        var scratch = Directory.CreateTempSubdirectory("plantwire-benchmarks-");
        var plant = GeneratedPlants.Factory(Path.Combine(scratch.FullName, "factory"), Motors);
        foreach (var (format, name) in new[] { ("tables", "tables"), ("ap212", "aim.stp"), ("ap212-arm", "arm.stp") })
        {
            var target = Path.Combine(scratch.FullName, name);
            WholeCommands.Measure($"{format}, out", ["convert", plant, target, "--as", format], Runs);
            WholeCommands.Measure($"{format}, back", ["list", target, "--where", "kind = grid"], Runs);
            Console.WriteLine(File.Exists(target) ? $"{format}: {new FileInfo(target).Length / 1_000_000} MB" : "");
        }

        scratch.Delete(recursive: true);
    }
}

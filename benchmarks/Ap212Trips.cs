namespace Plantwire.Benchmarks;

/// <summary>Plants of 100,000 objects out to AP212 and back, beside the same through tables.</summary>
internal static class Ap212Trips
{
    private const int Runs = 3;

    public static void Run()
    {
        var scratch = Directory.CreateTempSubdirectory("plantwire-benchmarks-");

        // Each motor of the factory has a cable, a node and a section.
        Measure("factory", GeneratedPlants.Factory(Path.Combine(scratch.FullName, "factory"), 25_000));
        Measure("unlike", GeneratedPlants.Unlike(Path.Combine(scratch.FullName, "unlike"), 49_500));
        scratch.Delete(recursive: true);
    }

    private static void Measure(string name, string plant)
    {
        foreach (var (format, ending) in new[] { ("tables", "-tables"), ("ap212", "-aim.stp"), ("ap212-arm", "-arm.stp") })
        {
            var target = plant + ending;
            WholeCommands.Measure($"{name}, {format}, out", ["convert", plant, target, "--as", format], Runs);
            WholeCommands.Measure($"{name}, {format}, back", ["list", target, "--where", "kind = grid"], Runs);
            Console.WriteLine(File.Exists(target) ? $"{name}, {format}: {new FileInfo(target).Length / 1_000_000} MB" : "");
        }
    }
}

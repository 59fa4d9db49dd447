namespace Plantwire.Tests.Exchange;

/// <summary>Seeded changes to input, each of which must end in figures or in findings. FUZZ_ROUNDS asks for more.</summary>
internal static class Damage
{
    private static readonly string[] Pieces =
    [
        "",
        "0",
        "-1",
        "1e308",
        "1e-300",
        "NaN",
        "null",
        "[",
        "]",
        "{",
        "\"",
        "'",
        ",",
        ";",
        "\n",
        "(",
        ")",
        "true",
        "\\",
        "9",
        "999999999",
        "<",
        ">",
        "&",
        "=",
        "+",
        "-",
        ":",
        ".",
        "..",
        "/",
        "^",
        "@",
        "%",
        " ",
        "\t",
        "\0",
        "²",
        "Ж",
        "😀",
        "\u202E",
        "\u200B",
    ];

    public static int Rounds(int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var asked) ? asked : usual;

    /// <summary>One change: a piece put in, a stretch repeated or dropped, or the end cut off.</summary>
    public static string Of(string text, Random random)
    {
        var start = random.Next(text.Length + 1);
        var end = Math.Min(text.Length, start + random.Next(40));
        var damaged = random.Next(10) switch
        {
            0 => text[..start],
            1 => text[..start] + text[end..],
            2 => text[..end] + text[start..],
            _ => text[..start] + Pieces[random.Next(Pieces.Length)] + text[Math.Min(text.Length, start + random.Next(3))..],
        };
        return string.Concat(damaged.EnumerateRunes());
    }

    public static void NeverBreaks(string name, string text)
    {
        var (random, path) = (new Random(1), Scratch.FileOf(name, text));
        for (var round = 0; round < Rounds(300); round++)
        {
            var damaged = Of(text, random);
            File.WriteAllText(path, damaged);
            AssertHandled(damaged, "check", path);
        }
    }

    public static void AssertHandled(string change, params string[] arguments)
    {
        var (exitCode, output, _) = Tool.Plain([.. arguments, "--json"]);
        var fault = output.IndexOf("internal-error", StringComparison.Ordinal);

        Assert.False(fault >= 0 || exitCode > 2, $"{output[Math.Max(0, fault)..Math.Min(output.Length, fault + 400)]}\n{change}");
    }
}

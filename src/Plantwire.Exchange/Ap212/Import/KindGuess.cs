using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>
/// AP212 has no motors or cables, only devices. Another system's file shows the kind by a class or a name alone.
/// </summary>
internal static class KindGuess
{
    /// <summary>What follows one of these says what a thing serves, and not what it is.</summary>
    private static readonly string[] Prepositions = ["for", "of", "to", "from", "with", "in", "at", "on"];

    /// <summary>These end in a kind's name and are not of that kind.</summary>
    private static readonly string[] FalseFriends =
    [
        "voltage transformer",
        "potential transformer",
        "instrument transformer",
        "circuit board",
        "terminal board",
        "signal generator",
        "limit switch",
        "network switch",
    ];

    /// <summary>
    /// The last words before any figure or tag count: "induction motor M1" is a motor, and a motor starter is none.
    /// </summary>
    public static Kind? From(IEnumerable<string?> names) =>
        names
            .OfType<string>()
            .SelectMany(Endings)
            .Select(Kinds.Find)
            .FirstOrDefault(kind => kind is { Family: Family.Device, IsGeneric: false });

    private static bool HasDigit(string word) => word.Any(char.IsDigit);

    private static IEnumerable<string> Endings(string name)
    {
        var all = name.Split([',', '(', ';'])[0].Split([' ', '_', '-'], StringSplitOptions.RemoveEmptyEntries);
        var words = all.SkipWhile(HasDigit)
            .TakeWhile(word => !HasDigit(word) && !Prepositions.Contains(word, Words.Comparer))
            .ToList();
        var lastTwo = string.Join(' ', words.TakeLast(2));
        return FalseFriends.Contains(lastTwo, Words.Comparer) ? [] : [lastTwo, words.LastOrDefault("")];
    }
}

using Plantwire.Model;

namespace Plantwire.Exchange.Ap212;

/// <summary>
/// AP212 has no motors or cables, only devices. Another system's file shows the kind by a class or a name alone.
/// </summary>
internal static class KindGuess
{
    /// <summary>
    /// The last words say what it is, tags apart: "induction motor M1" is a motor, and a motor starter is none.
    /// </summary>
    public static Kind? From(IEnumerable<string?> names) =>
        names
            .OfType<string>()
            .SelectMany(Endings)
            .Select(Kinds.Find)
            .FirstOrDefault(kind => kind is { Family: Family.Device, IsGeneric: false });

    private static IEnumerable<string> Endings(string name)
    {
        var words = name.Split([',', '(', ';'])[0]
            .Split([' ', '_', '-'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => !word.Any(char.IsDigit))
            .ToList();
        return [string.Join(' ', words.TakeLast(2)), words.LastOrDefault("")];
    }
}

namespace Plantwire.Model;

/// <summary>Orders names as people do, with 2 before 10, whatever the system's locale.</summary>
internal sealed class NaturalOrder : IComparer<string?>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        var a = x.AsSpan();
        var b = y.AsSpan();
        while (!a.IsEmpty && !b.IsEmpty)
        {
            var (aDigits, bDigits) = (Digits(a), Digits(b));
            var areNumbers = aDigits > 0 && bDigits > 0;
            var order = areNumbers
                ? CompareNumbers(a[..aDigits].TrimStart('0'), b[..bDigits].TrimStart('0'))
                : char.ToUpperInvariant(a[0]) - char.ToUpperInvariant(b[0]);
            if (order != 0)
            {
                return order;
            }

            a = a[(areNumbers ? aDigits : 1)..];
            b = b[(areNumbers ? bDigits : 1)..];
        }

        return a.Length - b.Length;
    }

    private static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    private static int CompareNumbers(ReadOnlySpan<char> a, ReadOnlySpan<char> b) =>
        a.Length == b.Length ? a.SequenceCompareTo(b) : a.Length - b.Length;
}

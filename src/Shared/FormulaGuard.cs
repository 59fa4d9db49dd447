namespace Plantwire.Workbooks;

/// <summary>
/// A spreadsheet runs a CSV cell that starts with = + - or @, as designations such as =A1+B2 do. Such text is written behind
/// an apostrophe, and read back without it.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string text) => LooksLikeFormula(text) ? "'" + text : text;

    public static string Remove(string text) => text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;

    private static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@', ..];
}

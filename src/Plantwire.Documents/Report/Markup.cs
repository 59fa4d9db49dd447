using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Plantwire.Documents.Report;

/// <summary>
/// HTML and SVG under construction. Only the literal parts of an interpolated string are markup. Whatever fills its holes is
/// escaped, so a user's text cannot become markup by an oversight.
/// </summary>
internal sealed class Markup
{
    private readonly StringBuilder text = new();

    public void Add([InterpolatedStringHandlerArgument("")] ref Handler markup) => text.Append('\n');

    /// <summary>For the project's own styles and scripts, and for JSON that is already safe inside a page.</summary>
    public void AddTrusted(string markup) => text.Append(markup);

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly struct Handler
    {
        private readonly StringBuilder text;

        public Handler(int literalLength, int formattedCount, Markup target) => text = target.text;

        public void AppendLiteral(string markup) => text.Append(markup);

        public void AppendFormatted(string? content) => text.Append(WebUtility.HtmlEncode(content));

        /// <summary>Numbers in markup are coordinates, for which a tenth of a pixel is enough.</summary>
        public void AppendFormatted(double number) => text.AppendRounded(number, parts: 10);
    }
}

using System.Globalization;

namespace Plantwire.Exchange.Matpower;

internal enum TokenSort
{
    Number,
    Name,
    Text,
    Mark,
    EndOfLine,
    EndOfFile,
}

/// <summary>
/// One word of MATLAB. Inside brackets a space parts two values, so each token knows whether one comes before it.
/// </summary>
internal readonly record struct Token(TokenSort Sort, string Text, double Number, int Line, bool FollowsSpace)
{
    public bool Is(string mark) => Sort == TokenSort.Mark && Text == mark;
}

/// <summary>Something in a case file that is damaged, or is code that is not followed.</summary>
internal sealed class MatlabException(int line, string cause) : Exception(cause)
{
    public int Line => line;
}

/// <summary>Splits a case file into tokens, without its comments.</summary>
internal sealed class MatlabLexer(string text)
{
    private readonly List<Token> tokens = [];
    private int at;
    private int line = 1;
    private bool followsSpace;

    public List<Token> Read()
    {
        while (at < text.Length)
        {
            ReadOne();
            InputLimits.Check(tokens.Count, InputLimits.Values, "values");
        }

        Add(TokenSort.EndOfFile, "", 0);
        return tokens;
    }

    private char Ahead(int distance) => at + distance < text.Length ? text[at + distance] : '\0';

    private void ReadOne()
    {
        var letter = text[at];
        if (letter is '\n' or '\r')
        {
            Add(TokenSort.EndOfLine, "", 0);
            PassLineEnd();
        }
        else if (char.IsWhiteSpace(letter) || letter is '\uFEFF' or '\u001A')
        {
            (at, followsSpace) = (at + 1, true);
        }
        else if (letter is '%' or '#')
        {
            PassComment();
        }
        else if (text.AsSpan(at).StartsWith("..."))
        {
            at += RestOfLine().Length;
            PassLineEnd();
        }
        else if (char.IsAsciiDigit(letter) || (letter == '.' && char.IsAsciiDigit(Ahead(1))))
        {
            ReadNumber();
        }
        else if (char.IsLetter(letter))
        {
            var length = Span(0, next => char.IsLetterOrDigit(next) || next == '_');
            Add(TokenSort.Name, text.Substring(at, length), length);
        }
        else if (
            letter == '"'
            || (
                letter == '\''
                && (
                    followsSpace
                    || tokens is not [.., { Sort: TokenSort.Name or TokenSort.Number } or { Text: ")" or "]" or "}" }]
                )
            )
        )
        {
            ReadText(letter);
        }
        else
        {
            var length = letter == '.' && Ahead(1) is '*' or '/' or '^' ? 2 : 1;
            Add(TokenSort.Mark, text.Substring(at, length), length);
        }
    }

    private int Span(int from, Func<char, bool> belongs)
    {
        while (belongs(Ahead(from)))
        {
            from++;
        }

        return from;
    }

    private ReadOnlySpan<char> RestOfLine() =>
        text.AsSpan(at).IndexOfAny('\n', '\r') is >= 0 and var length ? text.AsSpan(at, length) : text.AsSpan(at);

    private void PassLineEnd()
    {
        at += Ahead(0) == '\r' && Ahead(1) == '\n' ? 2 : 1;
        (line, followsSpace) = (line + 1, true);
    }

    /// <summary>A block comment's marks stand alone on their lines, and may nest.</summary>
    private void PassComment()
    {
        var (first, depth) = (line, 0);
        var startsLine = tokens is [] or [.., { Sort: TokenSort.EndOfLine }];
        while (true)
        {
            var rest = RestOfLine();
            depth +=
                startsLine && rest.Trim() is "%{" or "#{" ? 1
                : depth > 0 && rest.Trim() is "%}" or "#}" ? -1
                : 0;
            at += rest.Length;
            if (depth == 0)
            {
                return;
            }

            if (at >= text.Length - 1)
            {
                throw new MatlabException(first, "The block comment that starts here never ends.");
            }

            PassLineEnd();
        }
    }

    private void ReadNumber()
    {
        var length = Span(0, char.IsAsciiDigit);
        length =
            Ahead(length) == '.' && Ahead(length + 1) is not ('*' or '/' or '^' or '.')
                ? Span(length + 1, char.IsAsciiDigit)
                : length;
        if (
            Ahead(length) is 'e' or 'E'
            && (Ahead(length + 1) is '+' or '-' ? length + 2 : length + 1) is var exponent
            && char.IsAsciiDigit(Ahead(exponent))
        )
        {
            length = Span(exponent, char.IsAsciiDigit);
        }

        tokens.Add(
            new Token(
                TokenSort.Number,
                "",
                double.Parse(text.AsSpan(at, length), CultureInfo.InvariantCulture),
                line,
                followsSpace
            )
        );
        (at, followsSpace) = (at + length, false);
    }

    private void ReadText(char quote)
    {
        var rest = RestOfLine();
        var end = 1;
        while (end < rest.Length && (rest[end] != quote || Ahead(end + 1) == quote))
        {
            end += rest[end] == quote ? 2 : 1;
        }

        if (end >= rest.Length)
        {
            throw new MatlabException(line, "A text has no closing quotation mark.");
        }

        Add(TokenSort.Text, rest[1..end].ToString().Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal), end + 1);
    }

    private void Add(TokenSort sort, string content, int length)
    {
        tokens.Add(new Token(sort, content, 0, line, followsSpace));
        (at, followsSpace) = (at + length, false);
    }
}

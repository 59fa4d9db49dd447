using System.Globalization;
using System.Text.RegularExpressions;

namespace Plantwire.Model;

/// <summary>A cable as people write it: <c>3x95+50</c>, <c>4G25</c>, <c>2 x (3x120)</c>, <c>#12 AWG</c>.</summary>
/// <param name="Area">Of one line's conductor.</param>
/// <param name="Cores">Those of that size.</param>
/// <param name="Family">What it is made of, and whose rules rate it.</param>
internal sealed partial record CableSize(Quantity Area, int Cores, CableFamily Family)
{
    private const string Number = @"[0-9]{1,4}(?:\.[0-9]{1,3})?";
    private const string Units = @"(?<unit>mm2|mm²|sq\.?mm|mmsq|qmm|awg|kcmil|mcm)";

    private const string RunsPart = @"(?:(?<runs>[0-9]{1,2})(?:x|//|r(?:uns?)?(?:x|of)?))??";
    private const string CoresPart = @"(?:(?<cores>[0-9]{1,2}(?:\.5)?)(?<mark>x|g|(?:[/-]?c|-?cores?)[x-]?|(?=#)))?";
    private const string EarthPart = $@"(?:[+/](?:[1-3]c?x)?(?<earth>#?{Number}){Units}?|\+(?:e|pe|g))?";

    public int Runs { get; init; } = 1;

    public Quantity? EarthArea { get; init; }

    /// <summary>The voltage that it is made for, line to line.</summary>
    public double Volts { get; init; } = 1000;

    /// <summary>
    /// Null unless every word is understood, as an unknown one may stand for another conductor or voltage.
    /// </summary>
    public static CableSize? Parse(string text, CableFamily usual)
    {
        var rest = DecimalComma().Replace(text.ToLowerInvariant(), ".").Replace('×', 'x').Replace('х', 'x').Replace('*', 'x');
        rest = SetOfSingleCores().Replace(rest, "x($1x");
        var (voltage, words) = (
            Voltage().Match(rest),
            KnownWord().Matches(rest).Select(word => word.Groups["word"].Value).ToList()
        );
        var match = Form()
            .Match(
                string.Concat(
                    KnownWord()
                        .Replace(Voltage().Replace(rest, " "), " ")
                        .Trim(' ', ',', '/', '-')
                        .Where(letter => !char.IsWhiteSpace(letter))
                )
            );
        if (
            text.Length > 80
            || !match.Success
            || SplitNumber().IsMatch(Voltage().Replace(rest, " "))
            || AreaOf(match.Groups["area"].Value, match) is not { } area
        )
        {
            return null;
        }

        var volts = voltage.Success ? Figure(voltage.Groups["line"].Value) * 1e3 : 1000;
        var size = new CableSize(area, 3, usual.With(words)) { Volts = volts };
        return volts is >= 200 and <= GenericCables.HighestVolts ? size.WithCounts(match)?.WithEarth(match) : null;
    }

    /// <summary>The id of its generic type, which <see cref="Parse"/> reads again.</summary>
    public override string ToString()
    {
        var conductors = Area.Unit.Symbol is "mm²" ? $"{Cores}x{Area.MagnitudeText}" : $"{Cores}C {Area}";
        var grade = Volts > 1000 ? $" {Words.Short(Volts / 1e3)} kV" : "";
        var (metal, insulation) = (Family.IsAluminium ? "Al" : "Cu", Family.IsPvc ? "PVC" : "XLPE");
        return $"{(Family.IsForShips ? "ship" : "land")} {conductors} {metal} {insulation}{grade}";
    }

    private static double Figure(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    /// <summary>With no unit it must be a metric size, since "3x12" may be a gauge, and "95" alone is anything.</summary>
    private static Quantity? AreaOf(string number, Match match)
    {
        var unit = match.Groups["unit"].Value switch
        {
            "" when number.Contains('#') || number.Contains('/') => "AWG",
            "awg" => "AWG",
            "kcmil" or "mcm" => "kcmil",
            "" when !match.Groups["cores"].Success || !GenericCables.IsMetricSize(Figure(number)) => null,
            _ => "mm²",
        };
        return unit is null || match.Groups["unit"].Captures.DistinctBy(capture => capture.Value).Count() > 1 ? null
            : QuantityParser.Parse($"{number} {unit}", "", new Notation(DecimalMark.Point)).Value
                is { Si: >= 0.49e-6 and <= 631e-6 } area
                ? area
            : null;
    }

    private CableSize? WithCounts(Match match)
    {
        var runs = match.Groups["runs"].Success ? (int)Figure(match.Groups["runs"].Value) : 1;
        var cores = match.Groups["cores"].Success ? (int)Figure(match.Groups["cores"].Value) : 3;

        // "2 x 500 kcmil" is two runs to one reader and two cores to another, and "2x2x0.75" is two pairs.
        var isDoubtful =
            (Area.Unit.Symbol == "kcmil" && match.Groups["mark"].Value == "x" && cores > 1 && runs == 1)
            || (runs > 1 && Area.Si < 1.4e-6)
            || (runs > 1 && cores == 2 && Area.Si < 4e-6);
        if (cores == 1)
        {
            // Single cores make up circuits: three, four or five are one, and six or eight are two.
            cores =
                runs % 3 == 0 || runs == 1 ? 3
                : runs % 4 == 0 ? 4
                : runs is 2 or 5 ? runs
                : 0;
            isDoubtful |= runs % 12 == 0;
            runs = Math.Max(1, runs / Math.Max(cores, 1));
        }

        return isDoubtful || runs < 1 || cores is < 2 or > 61 ? null : this with { Runs = runs, Cores = cores };
    }

    private CableSize? WithEarth(Match match) =>
        match.Groups["earth"].Success
            ? AreaOf(match.Groups["earth"].Value, match) is { } earth
                ? this with
                {
                    EarthArea = earth,
                }
                : null
            : match.Groups["cores"].Value.EndsWith(".5", StringComparison.Ordinal)
                ? this with
                {
                    EarthArea = new Quantity(Area.Si * 1e6 / 2, Unit.Parse("mm²")),
                }
                : match.Groups["mark"].Value == "g"
                    ? this with
                    {
                        EarthArea = Area,
                    }
                    : this;

    [GeneratedRegex($@"^{RunsPart}\(?{CoresPart}(?<area>#?[1-4]/0|#?{Number}){Units}?{EarthPart}\)?{Units}?$")]
    private static partial Regex Form();

    [GeneratedRegex(@"(?<![a-z])(?<word>ship|land|cu|copper|alumini?um|alu|al|xlpe|epr|pvc|swa|lszh|ls0h|lsoh)(?![a-z])[/,]?")]
    private static partial Regex KnownWord();

    [GeneratedRegex($@"(?<![0-9.x#+/])(?:{Number}/)?(?<line>{Number})\s*kv")]
    private static partial Regex Voltage();

    [GeneratedRegex(@"(?<=[0-9]),(?=[0-9]{1,2}(?![0-9]))")]
    private static partial Regex DecimalComma();

    /// <summary>Dropping the space must not make "3 5" into 35.</summary>
    [GeneratedRegex(@"[0-9]\s+[0-9]")]
    private static partial Regex SplitNumber();

    /// <summary>In "2x(4x1x185)", four single cores make up each run.</summary>
    [GeneratedRegex(@"x\s*\(\s*([3-5])\s*x\s*1\s*x")]
    private static partial Regex SetOfSingleCores();
}

using Plantwire.Model;

namespace Plantwire.Documents.Report;

/// <summary>A linear scale from figures to pixels, with ticks at round figures.</summary>
internal sealed record Axis(double Least, double Most, double Step, double StartPixel, double EndPixel)
{
    /// <summary>An axis from a round figure below the data to one above it.</summary>
    public static Axis Covering(double least, double most, double startPixel, double endPixel)
    {
        var span = most - least > 1e-6 ? most - least : 1;
        var step = RoundStep(span, Math.Abs(endPixel - startPixel));
        return new Axis(
            Math.Floor((least / step) + 1e-6) * step,
            Math.Ceiling((least + span) / step) * step,
            step,
            startPixel,
            endPixel
        );
    }

    /// <summary>1, 2 or 5 times a power of ten, for ticks some 60 pixels or more apart.</summary>
    public static double RoundStep(double span, double pixels)
    {
        var rough = span / Math.Clamp(pixels / 50, 2, 10);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return power
            * (
                (rough / power) switch
                {
                    <= 1 => 1,
                    <= 2 => 2,
                    <= 5 => 5,
                    _ => 10,
                }
            );
    }

    public double Pixel(double figure) => StartPixel + ((figure - Least) / (Most - Least) * (EndPixel - StartPixel));

    public void DrawAcross(Markup page, double top, double bottom, string title)
    {
        foreach (var tick in Ticks())
        {
            var x = Pixel(tick);
            page.Add(
                $"<path class=\"grid\" d=\"M{x} {top}V{bottom}\"/><text x=\"{x}\" y=\"{bottom + 16}\" text-anchor=\"middle\">"
                    + $"{Label(tick)}</text>"
            );
        }

        page.Add(
            $"<text class=\"axis\" x=\"{(StartPixel + EndPixel) / 2}\" y=\"{bottom + 36}\" text-anchor=\"middle\">{title}</text>"
        );
    }

    public void DrawUpright(Markup page, double left, double right, string title)
    {
        foreach (var tick in Ticks())
        {
            var y = Pixel(tick);
            page.Add(
                $"<path class=\"grid\" d=\"M{left} {y}H{right}\"/><text x=\"{left - 8}\" y=\"{y + 4}\" text-anchor=\"end\">"
                    + $"{Label(tick)}</text>"
            );
        }

        page.Add(
            $"<text class=\"axis\" transform=\"translate({left - 46} {(StartPixel + EndPixel) / 2}) rotate(-90)\" "
                + $"text-anchor=\"middle\">{title}</text>"
        );
    }

    private IEnumerable<double> Ticks()
    {
        var first = Math.Ceiling((Least / Step) - 1e-6);
        var count = (int)(Math.Floor((Most / Step) + 1e-6) - first) + 1;
        return Enumerable.Range(0, Math.Clamp(count, 0, 100)).Select(index => (first + index) * Step);
    }

    private string Label(double tick) => Words.Fixed(tick, Math.Clamp(-(int)Math.Floor(Math.Log10(Step) + 1e-9), 0, 9));
}

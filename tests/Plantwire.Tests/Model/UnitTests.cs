using System.Globalization;
using Plantwire.Model;

namespace Plantwire.Tests.Model;

public class UnitTests
{
    // Conversion factors from NIST SP 811; wire areas from the ASTM B258 table.
    [Theory]
    [InlineData("1 hp", 745.6999, 1e-4)]
    [InlineData("1 PS", 735.49875, 1e-5)]
    [InlineData("2.5 MW", 2.5e6, 0)]
    [InlineData("2.5 mW", 2.5e-3, 0)]
    [InlineData("11 KV", 11_000, 0)]
    [InlineData("630 kva", 630e3, 0)]
    [InlineData("10 mva", 10e6, 0)]
    [InlineData("12 in", 0.3048, 1e-15)]
    [InlineData("12\"", 0.3048, 1e-15)]
    [InlineData("100 feet", 30.48, 1e-13)]
    [InlineData("300 MM", 0.3, 0)]
    [InlineData("95 mm²", 95e-6, 1e-18)]
    [InlineData("95 sq mm", 95e-6, 1e-18)]
    [InlineData("500 kcmil", 253.354e-6, 1e-9)]
    [InlineData("#12 AWG", 3.309e-6, 1e-9)]
    [InlineData("AWG 12", 3.309e-6, 1e-9)]
    [InlineData("1/0 AWG", 53.48e-6, 1e-8)]
    [InlineData("0000 awg", 107.2e-6, 5e-8)]
    [InlineData("90 °C", 363.15, 1e-12)]
    [InlineData("194 °F", 363.15, 1e-12)]
    [InlineData("-40 degF", 233.15, 1e-12)]
    [InlineData("6 %", 0.06, 0)]
    [InlineData("1.05 pu", 1.05, 0)]
    [InlineData("0.32 Ω/km", 0.32e-3, 1e-18)]
    [InlineData("0.32 mohm/m", 0.32e-3, 1e-18)]
    [InlineData("0.1 ohm/1000 ft", 0.328084e-3, 1e-9)]
    [InlineData("300 nF/km", 3e-10, 1e-24)]
    [InlineData("1 234.5 kW", 1_234_500, 0)]
    [InlineData("1.234,5 kW", 1_234_500, 0)]
    [InlineData("1'234'567 W", 1_234_567, 0)]
    [InlineData("0,4kV", 400, 0)]
    [InlineData("−1.5e3 var", -1500, 0)]
    public void A_quantity_is_held_in_si(string text, double si, double tolerance) =>
        Assert.Equal(si, Quantity.Parse(text).Si, tolerance);

    [Theory]
    [InlineData("5 mw", "mW or MW")]
    [InlineData("5 furlongs", "not known")]
    [InlineData("1,234 kW", "1.234 or 1234")]
    [InlineData("1.2.3 kW", "not a number")]
    [InlineData("1,2,3 kW", "not a number")]
    [InlineData("12 34 kW", "not a number")]
    [InlineData("10-15 kW", "not a number")]
    [InlineData("3x95 mm2", "one conductor")]
    [InlineData("NaN", "not a number")]
    [InlineData("1e999 W", "not a number")]
    [InlineData("250 AWG", "kcmil")]
    public void A_doubtful_quantity_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Quantity.Parse(text)).Message);

    [Theory]
    [InlineData("kVA")]
    [InlineData("kvar")]
    public void Kilowatts_convert_to_no_other_power(string unit) =>
        Assert.Throws<ArgumentException>(() => Quantity.Parse("5 kW").In(Unit.Parse(unit)));

    [Theory]
    [InlineData("125 hp")]
    [InlineData("4/0 AWG")]
    [InlineData("-40 °F")]
    public void A_quantity_is_shown_in_the_users_unit(string text) => Assert.Equal(text, Quantity.Parse(text).ToString());

    [Fact]
    public void Rounding_to_significant_digits_gives_what_the_printed_digits_give()
    {
        var random = new Random(1);
        for (var round = 0; round < 100_000; round++)
        {
            var (figure, digits) = (
                Math.Round(random.NextDouble() - 0.5, random.Next(1, 16)) * Math.Pow(10, random.Next(-14, 15)),
                random.Next(1, 16)
            );
            var printed = figure.ToString($"G{digits}", CultureInfo.InvariantCulture);

            Assert.Equal(double.Parse(printed, CultureInfo.InvariantCulture), Words.Significant(figure, digits));
        }
    }
}

using BenchmarkDotNet.Attributes;
using ClosedXML.Excel;
using Plantwire.Exchange.Tables;
using Plantwire.Model;
using SpreadCheetah;

namespace Plantwire.Benchmarks;

/// <summary>A cable list of 100,000 rows as .xlsx. The whole export also lays the table out and fits its columns.</summary>
public class WorkbookWriting
{
    private readonly Cable[] cables =
    [
        .. Enumerable
            .Range(0, 100_000)
            .Select(row => new Cable($"W{row}", $"B{row / 10}", $"M{row}", row * 0.37, 10 + (row % 40))),
    ];

    private readonly Plant plant;

    public WorkbookWriting() => plant = new Plant(cables.Select(ObjectOf));

    [Benchmark(Baseline = true)]
    public long WholeExport() => PlantTables.ToWorkbook(plant).Length;

    [Benchmark]
    public async Task<long> SpreadCheetahAlone()
    {
        using var stream = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(stream);
        await book.StartWorksheetAsync("cables");
        foreach (var cable in cables)
        {
            DataCell[] row = [new(cable.Id), new(cable.From), new(cable.To), new(cable.Metres), new(cable.Millimetres)];
            await book.AddRowAsync(row);
        }

        await book.FinishAsync();
        return stream.Length;
    }

    [Benchmark]
    public long MiniExcelAlone()
    {
        using var stream = new MemoryStream();
        MiniExcelLibs.MiniExcel.SaveAs(stream, cables);
        return stream.Length;
    }

    [Benchmark]
    public long ClosedXmlAlone()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("cables").Cell(1, 1).InsertData(cables);
        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.Length;
    }

    private static PlantObject ObjectOf(Cable cable) =>
        new(
            Kinds.Cable,
            cable.Id,
            [
                new Property(PowerKeys.From, new Names([cable.From])),
                new Property(PowerKeys.To, new Names([cable.To])),
                new Property(CableKeys.Length, new Quantity(cable.Metres, Unit.Parse("m"))),
                new Property(CableKeys.OutsideDiameter, new Quantity(cable.Millimetres, Unit.Parse("mm"))),
            ]
        );

    public sealed record Cable(string Id, string From, string To, double Metres, double Millimetres);
}

using System.IO.Compression;
using Plantwire.Design;
using Plantwire.Exchange.Ifc;
using Plantwire.Exchange.Instances;
using Plantwire.Model;
using Plantwire.Step;

namespace Plantwire.Exchange;

/// <summary>The versions of IFC that are written.</summary>
public enum IfcVersion
{
    /// <summary>IFC4 ADD2 TC1.</summary>
    Ifc4,

    /// <summary>IFC4X3 ADD2.</summary>
    Ifc4x3,
}

/// <summary>Writes IFC4 and IFC4X3. <see cref="PlantFiles.Read"/> reads them, and IFC2X3. Neither needs the schemas.</summary>
public static class IfcFile
{
    /// <summary>The property set that holds an object's row. Its description names the table.</summary>
    internal const string OwnSet = "Plantwire";

    /// <summary>The table of what is written for IFC's sake, and is no row of the plant.</summary>
    internal const string NoTable = "derived";

    private const string Program = "Plantwire";
    private const string Mapping = "Plantwire IFC mapping 1";

    /// <summary>Writes a design, with its routes and results. The same design gives the same bytes.</summary>
    /// <returns>What the model lacks, and where its boards break the rules of the IDM.</returns>
    public static IReadOnlyList<Finding> Write(PlantDesign design, Stream stream, IfcVersion version = IfcVersion.Ifc4)
    {
        var header = new StepHeader
        {
            Description = ["ViewDefinition [NotAssigned]", Mapping],
            Name = design.Plant.Get(design.Plant.Settings, Keys.Name)?.Content ?? "",
            PreprocessorVersion = Program,
            OriginatingSystem = Program,
            Schemas = [version == IfcVersion.Ifc4 ? "IFC4" : "IFC4X3_ADD2"],
        };
        return new IfcExport(design, new IfcWriter(new InstanceWriter(stream, header), version, design.Plant)).Write();
    }

    internal static bool HasItsExtension(string path) => Path.GetExtension(path).ToLowerInvariant() is ".ifc" or ".ifczip";

    internal static bool IsOwn(StepHeader header) => header.PreprocessorVersion == Program;

    internal static PlantReading Read(StepFile file, string name)
    {
        var (model, log) = (new StepModel(file, name), new ReadLog());
        if (file.Header.Description.Any(line => line != Mapping && line.StartsWith(Mapping[..^1], StringComparison.Ordinal)))
        {
            log.Stop(Codes.UnreadableFile, "The file needs a later version of Plantwire.", model.Place);
        }

        var units =
            log.IsWhole && file.Problems.All(problem => problem.Severity != StepSeverity.Error) ? new IfcUnits(model, log) : null;
        var plant = units is not null && log.IsWhole ? new IfcImport(model, units, log).Read() : null;
        model.Report(log);
        return plant is not null && log.IsWhole
            ? new PlantReading(plant, [.. log.Findings, .. PlantChecks.Run(plant)])
            : new PlantReading(null, log.Findings);
    }

    /// <summary>An archive shows by its first bytes, whatever its name.</summary>
    internal static StepFile Open(string path)
    {
        using var file = InputLimits.Open(path, InputLimits.ModelBytes);
        if (file.ReadByte() != 'P' || file.ReadByte() != 'K')
        {
            return StepFile.Open(path);
        }

        using var archive = new ZipArchive(file);
        InputLimits.CheckExpansion(archive, file.Length, InputLimits.ModelBytes);
        var models = archive
            .Entries.Where(entry =>
                entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith('.')
            )
            .ToList();
        if (models is not [var model])
        {
            throw new InvalidDataException(
                $"an archive must hold one .ifc file, and this has {models.Count}. ifcXML is not read."
            );
        }

        using var content = model.Open();
        var bytes = GC.AllocateUninitializedArray<byte>((int)model.Length);
        content.ReadExactly(bytes);
        return StepFile.Parse(bytes);
    }
}

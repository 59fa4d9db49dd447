namespace Plantwire.Tests.Support;

/// <summary>Paths in the checkout, and in the folder of other people's files that may lie beside it.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    public static string SharedFolder => Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static string File(string path) => Path.Combine(Root, path);

    /// <summary>Skips the test where the folder is absent.</summary>
    public static string Shared(string path)
    {
        Assert.SkipUnless(Directory.Exists(SharedFolder), "../shared is absent: it holds files that belong to others.");
        return Path.Combine(SharedFolder, path);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "Plantwire.slnx")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run inside the checkout.");
        }

        return folder.FullName;
    }
}

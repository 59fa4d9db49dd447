using System.Diagnostics;
using Plantwire.Cli.Output;

namespace Plantwire.Tests.Cli;

public class InterruptionTests
{
    private readonly string output = Scratch.Folder();

    [Fact]
    public void A_failure_while_writing_leaves_the_previous_output_and_nothing_else()
    {
        new OutputFolder(output, force: false).Write(new Dictionary<string, byte[]> { ["a"] = [1], ["sub/b"] = [2] }, []);
        var before = Contents(output);

        Assert.Throws<IOException>(() =>
            new OutputFolder(output, force: false).Write(
                sink =>
                {
                    sink("a", stream => stream.WriteByte(3));
                    sink("sub/b", _ => throw new IOException("The disk is full."));
                },
                []
            )
        );

        Assert.Equal(before, Contents(output));
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public void A_build_that_is_stopped_leaves_the_previous_one_whole(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs POSIX signals and GNU env.");
        string[] earlier = ["build", Repository.File("examples/starter"), "-o", output];
        Tool.Run(earlier);
        var before = Contents(output);

        // A test run that was started in the background ignores SIGINT, and its children would inherit that.
        string[] command = ["--default-signal", "dotnet", Tool.Program, "build", Repository.File("examples/ship"), "-o", output];
        using var build = Process.Start(new ProcessStartInfo("env", command) { RedirectStandardOutput = true })!;
        SpinWait.SpinUntil(() =>
            build.HasExited
            || Directory.GetDirectories(output, ".plantwire-draft-*").Any(draft => Directory.GetFiles(draft).Length > 2)
        );
        Process.Start("sh", ["-c", $"kill -{signal} {build.Id}"]).WaitForExit();
        build.WaitForExit();

        Assert.Equal(
            before,
            Contents(output).Where(file => signal != "KILL" || !file.StartsWith(".plantwire-draft-", StringComparison.Ordinal))
        );
        Assert.Equal(0, Tool.Run(earlier).ExitCode);
        Assert.Equal(before, Contents(output));
    }

    private static List<string> Contents(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Select(path =>
                    $"{Path.GetRelativePath(folder, path)} "
                    + $"{Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path)))}"
                )
                .Order(StringComparer.Ordinal),
        ];
}

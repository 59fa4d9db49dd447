using System.CommandLine;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Plantwire.Exchange;
using Plantwire.Model;
using Plantwire.Workbench;

namespace Plantwire.Cli.Commands;

internal sealed class ServeCommand : PlantCommand
{
    private readonly Argument<string> source = PlantArgument("SOURCE");
    private readonly Option<int> port = new("--port")
    {
        Description = "0 takes any that is free.",
        DefaultValueFactory = _ => 5212,
        HelpName = "N",
    };
    private readonly Option<string> address = new("--address")
    {
        Description = "To listen on; the loopback by default.",
        HelpName = "IP",
    };
    private readonly Option<string> accounts = new("--accounts")
    {
        Description = "The file that 'account' writes.",
        HelpName = "FILE",
    };
    private readonly Option<string[]> hosts = new("--host")
    {
        Description = "A name that browsers use for this machine.",
        HelpName = "NAME",
    };
    private readonly Option<string> certificate = new("--certificate")
    {
        Description = "A PEM file with the certificate and its key, for TLS.",
        HelpName = "FILE",
    };
    private readonly Option<bool> proxy = new("--behind-proxy") { Description = "A proxy in front of it does TLS." };
    private readonly Option<string> drafts = new("--drafts")
    {
        Description = "Where unsaved edits are kept; in your application data by default.",
        HelpName = "DIR",
    };

    public ServeCommand()
        : base("serve", "See and change the plant in a browser.") =>
        Takes([source], port, address, accounts, hosts, certificate, proxy, drafts);

    public override Outcome Run(Invocation invocation)
    {
        var usual = Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "plantwire",
            "drafts"
        );
        var options = new ServerOptions(invocation.Get(source), () => Read(invocation))
        {
            Address = IPAddress.TryParse(invocation.Get(address) ?? "127.0.0.1", out var parsed)
                ? parsed
                : throw new RefusalException(Codes.Usage, "--address takes an IP address, such as 0.0.0.0."),
            Port = invocation.Get(port) is >= 0 and <= 65535 and var number
                ? number
                : throw new RefusalException(Codes.Usage, "--port takes a number up to 65535."),
            Accounts = invocation.Get(accounts),
            Hosts = invocation.Get(hosts) ?? [],
            Certificate = invocation.Get(certificate) is { } path ? CertificateIn(path) : null,
            IsBehindProxy = invocation.Get(proxy),
            Folder = invocation.Get(drafts) ?? usual,
        };
        Serve(options, invocation.Terminal).GetAwaiter().GetResult();
        return new Outcome([], []);
    }

    private static async Task Serve(ServerOptions options, Terminal terminal)
    {
        await using var server = await Server.Start(options);
        await terminal.Error.WriteLineAsync($"The workbench is at {server.Url}. Ctrl+C ends it, and keeps your edits.");
        await server.UntilStopped();
    }

    /// <summary>Windows uses a key for TLS only after it has been through a PKCS #12 file.</summary>
    private static X509Certificate2 CertificateIn(string path)
    {
        try
        {
            using var read = X509Certificate2.CreateFromPemFile(path);
            return X509CertificateLoader.LoadPkcs12(read.Export(X509ContentType.Pkcs12), null);
        }
        catch (CryptographicException)
        {
            throw new RefusalException(Codes.UnreadableFile, $"'{path}' is no PEM file with a certificate and its key.");
        }
    }

    private PlantReading Read(Invocation invocation) =>
        invocation.TryRead(source) is var reading && reading.Plant is null
            ? throw new RefusalException(reading.Findings)
            : reading;
}

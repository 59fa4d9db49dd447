using System.Text;
using Plantwire.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16);
var terminal = new Terminal(output, Console.Error)
{
    Width = Console.IsOutputRedirected || Console.WindowWidth < 40 ? null : Console.WindowWidth,
    // A log gets the steps of a long run only.
    QuietTime = TimeSpan.FromSeconds(Console.IsErrorRedirected ? 2 : 0),
    Setting = Environment.GetEnvironmentVariable,
};
return PlantwireTool.Run(args, terminal);

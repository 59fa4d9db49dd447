using System.Text;
using Plantwire.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16);
var terminal = new Terminal(output, Console.Error)
{
    Width = Console.IsOutputRedirected || Console.WindowWidth < 40 ? null : Console.WindowWidth,
    ShowsProgress = !Console.IsErrorRedirected,
    Setting = Environment.GetEnvironmentVariable,
};
return PlantwireTool.Run(args, terminal);

using System.Runtime.InteropServices;
using System.Text;

namespace FuzzyModel.Cli.Output;

/// <summary>All that a command sees of the process around it, so that a test can stand in for it.</summary>
internal sealed class Terminal
{
    public static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public required Func<Stream> OpenInput { get; init; }

    /// <summary>Standard output for JSON, CSV and exported models, which must arrive unchanged.</summary>
    public required Stream RawOutput { get; init; }

    /// <summary>Standard output for people.</summary>
    public required Screen Output { get; init; }

    public required Screen Errors { get; init; }

    /// <summary>True if standard input is a keyboard.</summary>
    public bool IsInputLive { get; init; }

    /// <summary>True if standard output is a terminal that understands escape sequences.</summary>
    public bool IsOutputLive { get; init; }

    /// <summary>True if standard error is a terminal that understands escape sequences.</summary>
    public bool AreErrorsLive { get; init; }

    /// <summary>Has Ctrl-C cancel the source until the result is disposed. A second Ctrl-C ends the process.</summary>
    public Func<CancellationTokenSource, IDisposable?> CancelOnInterrupt { get; init; } = _ => null;

    public static Terminal OfProcess()
    {
        bool understandsEscapes = Environment.GetEnvironmentVariable("TERM") != "dumb";
        bool outputLive = understandsEscapes && !Console.IsOutputRedirected;
        bool errorsLive = understandsEscapes && !Console.IsErrorRedirected;
        if (OperatingSystem.IsWindows() && (outputLive || errorsLive))
        {
            Console.OutputEncoding = Utf8;
        }

        Stream output = Console.OpenStandardOutput();
        return new Terminal
        {
            OpenInput = Console.OpenStandardInput,
            RawOutput = output,
            Output = ScreenOn(output, outputLive),
            Errors = ScreenOn(Console.OpenStandardError(), errorsLive),
            IsInputLive = !Console.IsInputRedirected,
            IsOutputLive = outputLive,
            AreErrorsLive = errorsLive,
            CancelOnInterrupt = CatchSignal,
        };
    }

    /// <summary>A writer of exact text on a stream that stays open.</summary>
    public static StreamWriter WriterOn(Stream stream) =>
        new(stream, Utf8, bufferSize: 1 << 14, leaveOpen: true) { NewLine = "\n" };

    public void Flush()
    {
        Errors.Flush();
        Output.Flush();
    }

    private static Screen ScreenOn(Stream stream, bool isLive) => new(
        WriterOn(stream),
        isLive && Console.WindowWidth is > 0 and var width ? width : Screen.UsualWidth,
        hasColour: isLive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")));

    private static PosixSignalRegistration CatchSignal(CancellationTokenSource source) =>
        PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = !source.IsCancellationRequested;
            try
            {
                source.Cancel();
            }
            catch (ObjectDisposedException)
            {
                // The work ended as the signal arrived.
            }
        });
}

using System.Diagnostics;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Commands;

/// <summary>One piece of work on the model that a command line names, under its time limit and Ctrl-C.</summary>
internal sealed class Job : IDisposable
{
    public const string StandardInput = "-";

    private const string InputName = "<stdin>";

    // A timer takes no more than about 49 days.
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Terminal _terminal;
    private readonly CompileOptions _compileOptions;
    private readonly SolveOptions _solveOptions;
    private readonly CancellationTokenSource _cancellation;
    private readonly IDisposable? _interrupts;

    /// <exception cref="CommandException">A flag's value cannot be read.</exception>
    public Job(Arguments arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        _terminal = terminal;
        Path = arguments.Operands[0];
        _compileOptions = Settings.ForCompiling(arguments);
        Files = [Path, .. _compileOptions.DataFiles];
        _solveOptions = Settings.ForSolving(arguments);
        _cancellation = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _interrupts = cancellation.CanBeCanceled ? null : terminal.CancelOnInterrupt(_cancellation);
    }

    public string Path { get; }

    /// <summary>If given, it is compiled in place of the file at the path.</summary>
    public string? Text { get; init; }

    public string Title => Path == StandardInput ? InputName : System.IO.Path.GetFileName(Path);

    /// <summary>The files that compiling has read or tried to read.</summary>
    public IReadOnlyList<string> Files { get; private set; }

    /// <summary>Why work that did not finish was stopped.</summary>
    public StopReason Stop => Cancellation.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;

    public CancellationToken Cancellation => _cancellation.Token;

    /// <summary>The options of the command line, with what is left of its time limit.</summary>
    public SolveOptions Options => _solveOptions with { TimeLimit = TimeLeft };

    private TimeSpan? TimeLeft => _solveOptions.TimeLimit - Stopwatch.GetElapsedTime(_start) is { } left
        ? TimeSpan.FromTicks(Math.Max(1, left.Ticks))
        : null;

    /// <exception cref="ModelException">The model has errors.</exception>
    /// <exception cref="CommandException">It was interrupted, or the time limit passed.</exception>
    public Model Compile()
    {
        try
        {
            Model model = Finish<Model>(Path == StandardInput ? CompileInput : CompileFile);
            Files = model.Files;
            return model;
        }
        catch (ModelException refusal)
        {
            Files = [.. Files.Union(refusal.Files)];
            throw;
        }
    }

    /// <exception cref="ModelException">The model has errors.</exception>
    public Model? CompileUnlessStopped()
    {
        try
        {
            return Compile();
        }
        catch (CommandException stopped) when (stopped.Code == ExitCode.NoSolution)
        {
            return null;
        }
    }

    /// <summary>Does work that is of no use unless it finishes.</summary>
    /// <exception cref="CommandException">It was interrupted, or the time limit passed.</exception>
    public T Finish<T>(Func<CancellationToken, T> work)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        if (TimeLeft is { } left && left < LongestTimer)
        {
            deadline.CancelAfter(left);
        }

        try
        {
            return work(deadline.Token);
        }
        catch (OperationCanceledException)
        {
            throw new CommandException(
                Stop == StopReason.Cancelled ? Catalog.Interrupted() : Catalog.OutOfTime(), ExitCode.NoSolution);
        }
    }

    public void Dispose()
    {
        _interrupts?.Dispose();
        _cancellation.Dispose();
    }

    private Model CompileFile(CancellationToken cancellation) => Text is null
        ? Model.Load(Path, _compileOptions, cancellation)
        : Model.Compile(Text, _compileOptions with { FileName = Path, FileResolver = File.OpenRead }, cancellation);

    // On another thread, because a read that waits for input cannot be cancelled.
    private Model CompileInput(CancellationToken cancellation)
    {
        CompileOptions options = _compileOptions with { FileName = InputName, FileResolver = File.OpenRead };
        return Task.Run(() => Model.Compile(_terminal.OpenInput(), options, cancellation), cancellation)
            .WaitAsync(cancellation)
            .GetAwaiter()
            .GetResult();
    }
}

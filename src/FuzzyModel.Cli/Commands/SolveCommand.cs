using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Report;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

internal sealed class SolveCommand : SolvingCommand
{
    public static readonly Flag Watch = new("--watch", null, "Solve again whenever the model or its data changes.");

    public override CommandSyntax Syntax { get; } = new("solve", "MODEL", "Find the best plan.")
    {
        Details = "MODEL is a .fzm, .mps or .lp file, or - for standard input. Without a level, the answer is the "
            + "best compromise. Ctrl-C prints the best plan so far.",
        Flags =
            [Flags.Alpha, Flags.Measure, Flags.Gamma, .. Flags.Reading, .. Flags.Searching, .. Flags.Showing, Watch],
        Examples =
        [
            new("fzm solve plan.fzm --alpha 0.6", "The best plan in which every fuzzy number keeps level 0.6."),
            new("fzm solve plan.fzm --alpha 0.9 --measure necessity", "A plan that survives bad luck."),
            new("fzm solve plan.fzm --data may.xlsx --report may.html", "The best compromise, as a page to send."),
            new("fzm solve tight.mps --fuzzify limits --tolerance 30%", "Rescue a crisp model that has no solution."),
        ],
    };

    public override ExitCode Run(Arguments arguments, Terminal terminal)
    {
        if (!arguments.Has(Watch))
        {
            return base.Run(arguments, terminal);
        }

        CheckOutputFlags(arguments);
        arguments.ForbidTogether(Watch, Flags.Json);
        arguments.ForbidTogether(Watch, Flags.Csv);
        return arguments.Operands[0] == Job.StandardInput
            ? throw new CommandException(Catalog.FlagsConflict(Watch.Name, "a model on standard input"))
            : KeepSolving(arguments, terminal);
    }

    protected override Method MethodFor(Arguments arguments) =>
        (model, options, cancellation) => [model.Solve(options, cancellation)];

    protected override void WriteJson(IReadOnlyList<Solution> solutions, Stream stream) =>
        JsonOutput.Write(solutions[0], stream);

    protected override void WriteCsv(IReadOnlyList<Solution> solutions, TextWriter writer) =>
        CsvOutput.Write(solutions[0], writer);

    protected override void WriteText(IReadOnlyList<Solution> solutions, Screen screen, string? howToSeeAll) =>
        new FindingsView(screen, howToSeeAll).Write(solutions[0]);

    protected override void WriteReport(IReadOnlyList<Solution> solutions, HtmlReport report) =>
        report.Write(solutions[0]);

    private ExitCode KeepSolving(Arguments arguments, Terminal terminal)
    {
        using var interrupt = new CancellationTokenSource();
        using IDisposable? catching = terminal.CancelOnInterrupt(interrupt);
        IReadOnlyList<string> files = arguments.Operands;
        ExitCode code = ExitCode.NoSolution;
        while (!interrupt.IsCancellationRequested)
        {
            using var watch = new FileWatch(files, interrupt.Token);
            using var job = new Job(arguments, terminal, watch.Ended);
            if (terminal.IsOutputLive)
            {
                terminal.Output.Clear();
                terminal.Output.Flush();
            }

            code = Round(job, arguments, terminal, interrupt.Token) ?? code;
            watch.Include(files = job.Files);
            terminal.Errors.Line();
            terminal.Errors.Paragraph($"Watching {string.Join(", ", files)}. Ctrl-C ends it.", Tone.Quiet);
            terminal.Flush();
            watch.Ended.WaitHandle.WaitOne();
        }

        return code;
    }

    private ExitCode? Round(Job job, Arguments arguments, Terminal terminal, CancellationToken interrupt)
    {
        try
        {
            Outcome outcome = Answer(job, arguments, terminal);
            bool isOutdated = job.Cancellation.IsCancellationRequested && !interrupt.IsCancellationRequested;
            return isOutdated ? null : Present(outcome, arguments, terminal);
        }
        catch (Exception exception) when (exception is not IOException)
        {
            return Failure.Report(exception, terminal);
        }
    }
}

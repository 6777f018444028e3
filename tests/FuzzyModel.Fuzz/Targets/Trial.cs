using static FuzzyModel.Fuzz.Targets.BrokenPromiseException;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>Solves one model in several ways. If its numbers are moderate, the answers must fit together.</summary>
internal sealed class Trial(Model model, SolveOptions options, bool isModerate)
{
    private const double Closeness = 1e-4;

    /// <summary>A call that takes longer is cancelled. A replay must get at least as far as the campaign did.</summary>
    public static TimeSpan Patience { get; set; } = TimeSpan.FromMinutes(1);

    public static SolveOptions Options { get; } = new() { Threads = 1, MaxEvaluations = 20_000 };

    // Then the objective's value is the answer, and any way of solving must come to it.
    private bool IsDirect =>
        isModerate && model.Size.Objectives == 1 && (options.Alpha is not null || model.Size.Quantities == 0);

    public Solution SolveAndExport()
    {
        Solution solution = Solve(model, options);
        foreach (ExportFormat format in Enum.GetValues<ExportFormat>())
        {
            if (Attempt(stop => Export(format, stop)) is { } text)
            {
                ReadBack(text, format, solution);
            }
        }

        return solution;
    }

    public void Explain() =>
        ThrowUnless(Attempt(stop => model.Explain(options, stop)) != "", "An explanation has words");

    public void Reevaluate(Solution solution)
    {
        if (solution is { HasPlan: true, Stop: not StopReason.Cancelled })
        {
            Solution again = Promises.Check(Impatiently(stop => model.Evaluate(solution.Variables, options, stop)));
            ThrowUnless(
                !isModerate || again.Status != SolveStatus.Infeasible,
                "A plan holds when evaluated",
                solution.ToJson());
        }
    }

    public void Anneal(Solution proven)
    {
        if (proven.Solver == SolverKind.Linear
            && Solve(model, options with { Solver = SolverKind.Anneal }) is { HasPlan: true } found)
        {
            ThrowUnless(
                !isModerate || proven.Status != SolveStatus.Infeasible,
                "What is infeasible has no plan",
                found.ToJson());
            ThrowUnless(
                !IsDirect || proven.Status != SolveStatus.Optimal || !Beats(found, proven),
                "Annealing does not beat a proven optimum",
                (found.Objective, proven.Objective));
        }
    }

    public void Sweep(double[] risingLevels)
    {
        IReadOnlyList<Solution> all =
            Impatiently(stop => model.Sweep(risingLevels, options with { Alpha = null }, stop));
        Solution[] plans = [.. all.Select(Promises.Check).Where(each => each.HasPlan)];
        bool isNested = IsDirect && all.All(each => each.Stop != StopReason.Cancelled);
        foreach ((Solution looser, Solution stricter) in isNested ? plans.Zip(plans.Skip(1)) : [])
        {
            ThrowUnless(!Beats(stricter, looser), "A stricter level is no better", (looser.Alpha, stricter.Alpha));
        }
    }

    private static T Impatiently<T>(Func<CancellationToken, T> work)
    {
        using var stop = new CancellationTokenSource(Patience);
        return work(stop.Token);
    }

    private static Solution Solve(Model model, SolveOptions options) =>
        Promises.Check(Impatiently(stop => model.Solve(options, stop)));

    private static string? Attempt(Func<CancellationToken, string> write) => Impatiently(stop =>
    {
        try
        {
            return Promises.Attempt(() => write(stop));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return null;
        }
    });

    // A quantity's value can make a part undefined, as in x/~(0, 1, 2) at level 0, and the export is true to that.
    private static bool IsUndefinedConstant(Diagnostic fault) =>
        fault.Code is "FZM2108" or "FZM2109" or "FZM2110" or "FZM2111";

    private static bool Beats(Solution one, Solution other) =>
        Differ(one, other) && (one.Objective > other.Objective) == one.Objectives.Values.First().IsMaximized;

    private static bool Differ(Solution one, Solution other) =>
        Math.Abs(one.Objective!.Value - other.Objective!.Value)
        > Closeness * Math.Max(1, Math.Abs(other.Objective.Value));

    private string Export(ExportFormat format, CancellationToken stop)
    {
        var writer = new StringWriter();
        model.Export(writer, format, options, stop);
        return writer.ToString();
    }

    private void ReadBack(string text, ExportFormat format, Solution original)
    {
        var reading = new CompileOptions { FileName = $"export.{format}" };
        bool isRead = Model.TryCompile(text, out Model? copy, out IReadOnlyList<Diagnostic> faults, reading);
        ThrowUnless(isRead || faults.Any(IsUndefinedConstant), $"An export as {format} can be read", text);
        if (copy is not null && IsDirect && original.Solver == SolverKind.Linear
            && original.Status is SolveStatus.Optimal or SolveStatus.Infeasible or SolveStatus.Unbounded)
        {
            Solution solved = Solve(copy, Options);
            ThrowUnless(
                solved.Stop == StopReason.Cancelled
                    || (solved.Status == original.Status && !(solved.HasPlan && Differ(solved, original))),
                $"An export as {format} has the same optimum",
                $"{original.Status} {original.Objective}, but {solved.Status} {solved.Objective} for\n{text}");
        }
    }
}

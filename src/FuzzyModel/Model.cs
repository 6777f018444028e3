using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Formats.Explanation;
using FuzzyModel.Formats.Export;
using FuzzyModel.Methods;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel;

/// <summary>A compiled model. It is immutable and safe to share between threads.</summary>
public sealed partial class Model
{
    private static readonly SolveOptions Defaults = new();

    private readonly Influence _influence;

    /// <summary>The warnings that compiling gave, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The text that was compiled.</summary>
    public string Source => _source.Text.Text;

    /// <summary>How large it is.</summary>
    public ModelSize Size => new(_influence.Model);

    /// <summary>Finds the best plan at a level, or without one the best compromise.</summary>
    /// <param name="options">How to solve. Options that cannot work give the status error, not an exception.</param>
    /// <param name="cancellationToken">Stops the search, which then answers with the best plan so far.</param>
    public Solution Solve(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Answer(options ?? Defaults, FindPlan, cancellationToken);

    /// <summary>Solves at several levels, compiling once. A stricter level never shows a better objective.</summary>
    /// <param name="levels">Each from 0 to 1. They take the place of <see cref="SolveOptions.Alpha"/>.</param>
    /// <param name="options">How to solve. The limits are for the whole sweep.</param>
    /// <param name="cancellationToken">Stops the search, which then answers with the best plans so far.</param>
    /// <returns>A solution for each level, in the same order; a level without a plan is not a failure.</returns>
    public IReadOnlyList<Solution> Sweep(
        IEnumerable<double> levels, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        double[] all = [.. levels];
        options ??= Defaults;
        try
        {
            Workshop workshop = WorkshopFor(options, all);
            Solution[] solutions =
                MemoryGuard.Run(
                    () => new Sweep(workshop, NamedPoints.StartsFor(workshop), cancellationToken).Solve(all));
            foreach (Solution solution in solutions.Distinct())
            {
                Finish(solution, options);
            }

            return solutions;
        }
        catch (ModelException error)
        {
            return [.. all.Select(level => Refusal(error, options, level))];
        }
    }

    /// <summary>
    /// Judges a given point: the status is feasible if it holds at the level, or without one at some level. Otherwise
    /// it is infeasible, <see cref="Solution.Conflict"/> lists what fails, and the tables are filled all the same.
    /// The status is not found instead if the failure rests on a search for the values of quantities.
    /// </summary>
    /// <param name="point">A value for every variable, by the name that a solution gives it.</param>
    /// <param name="options">The level and the measure.</param>
    /// <param name="cancellationToken">Gives up, with the status not found.</param>
    public Solution Evaluate(
        IReadOnlyDictionary<string, double> point,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Answer(options ?? Defaults, (run, level) => PointEvaluation.Evaluate(run, point, level), cancellationToken);

    /// <summary>
    /// Tells people what a solve would do: which quantities are eliminated, what is compiled, which solver runs.
    /// </summary>
    /// <exception cref="ModelException">The options cannot work with this model.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, or the time limit passed.</exception>
    public string Explain(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        Run run = Begin(options ?? Defaults, cancellationToken);
        return MemoryGuard.Run(() => Explainer.Explain(run.Workshop, run.Options.Alpha, run.Budget.ThrowIfInterrupted));
    }

    /// <summary>Writes the crisp equivalent at the level of the options.</summary>
    /// <returns>The model's warnings, and those about options that had no effect.</returns>
    /// <exception cref="ModelException">There is none in that format. Nothing has been written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, or the time limit passed.</exception>
    public IReadOnlyList<Diagnostic> Export(
        TextWriter writer,
        ExportFormat format,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Run run = Begin(options ?? Defaults, cancellationToken);
        using CancellationTokenSource stop = run.Budget.CancelWhenInterrupted();
        return MemoryGuard.Run(() =>
        {
            ProblemWriter.Write(CrispEquivalent.Of(run, run.Options.Alpha), format, writer, stop.Token);
            return WithOwn(OptionCheck.WithoutEffect(_influence, run.Options, run.Options.Alpha, solver: null));
        });
    }

    private static Solution FindPlan(Run run, double? level)
    {
        run.Starts = NamedPoints.StartsFor(run.Workshop);
        return new Answerer(run, level).Solve().ToSolution();
    }

    private Workshop WorkshopFor(SolveOptions options, IEnumerable<double> levels)
    {
        OptionCheck.Require(options, levels);
        if (_influence.Model.Variables.Count + _influence.Outline.Statements.Count == 0)
        {
            throw new ModelException(Catalog.NothingToSolve());
        }

        FlatModel model = _influence.Model;
        return new Workshop(
            _influence, options with { Alpha = options.Alpha ?? model.Alpha, Seed = options.Seed ?? model.Seed });
    }

    private Run Begin(SolveOptions options, CancellationToken cancellationToken) => new(
        WorkshopFor(options, options.Alpha is { } level ? [level] : []),
        new Budget(options.TimeLimit, options.MaxEvaluations, cancellationToken));

    private Solution Answer(
        SolveOptions options, Func<Run, double?, Solution> method, CancellationToken cancellationToken)
    {
        Run? run = null;
        try
        {
            run = Begin(options, cancellationToken);
            return Finish(MemoryGuard.Run(() => method(run, run.Options.Alpha)), options);
        }
        catch (ModelException error)
        {
            return Refusal(error, options, options.Alpha);
        }
        catch (OperationCanceledException) when (run is not null)
        {
            return new Solution { Status = SolveStatus.NotFound, Stop = run.Budget.Stop, Diagnostics = Diagnostics };
        }
    }

    private Solution Finish(Solution solution, SolveOptions options)
    {
        solution.CompileTime += _compileTime;
        solution.Diagnostics = WithOwn(
            solution.Diagnostics.Concat(
                OptionCheck.WithoutEffect(_influence, options, solution.Alpha, solution.Solver)));
        return solution;
    }

    private Solution Refusal(ModelException error, SolveOptions options, double? level) => new()
    {
        Status = SolveStatus.Error,
        Alpha = level,
        Measure = Enum.IsDefined(options.Measure) ? options.Measure : default,
        Diagnostics = WithOwn(error.Diagnostics),
    };

    private Diagnostic[] WithOwn(IEnumerable<Diagnostic> others) => InSourceOrder(Diagnostics.Concat(others));
}

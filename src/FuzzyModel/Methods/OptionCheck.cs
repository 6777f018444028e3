using System.Globalization;
using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods;

/// <summary>Refuses options that cannot work, and points out those that change nothing.</summary>
internal static class OptionCheck
{
    /// <exception cref="ModelException">With every fault of the options.</exception>
    public static void Require(SolveOptions options, IEnumerable<double> levels)
    {
        Diagnostic[] errors =
        [
            .. levels.Where(level => level is not (>= 0 and <= 1)).Select(Catalog.LevelOutOfRange),
            .. Errors(options),
        ];
        if (errors.Length > 0)
        {
            throw new ModelException(errors);
        }
    }

    public static IEnumerable<Diagnostic> WithoutEffect(
        Influence influence, SolveOptions options, double? level, SolverKind? solver)
    {
        FlatModel model = influence.Model;
        int pursued = model.Goals.Count
            + Enumerable.Range(0, model.Objectives.Count).Count(i => !PayoffTable.HasGoal(model, i));
        bool levelCompetes = level is null && influence.BendsOutsideTargets();
        if (options.Gamma is not null && (Planner.IsDirect(influence, level) || pursued + (levelCompetes ? 1 : 0) < 2))
        {
            yield return Catalog.OptionWithoutEffect(
                "--gamma", "there are no goals or objectives to weigh against each other");
        }

        if (options.Measure != Measure.Possibility && !influence.ReadsEstimates())
        {
            yield return Catalog.OptionWithoutEffect("--measure", "the model has no estimates outside goals' targets");
        }

        if (!options.Reduce && influence.IsCrisp)
        {
            yield return Catalog.OptionWithoutEffect("--no-reduce", "the model has no fuzzy numbers");
        }

        if (options.Seed is not null && solver == SolverKind.Linear)
        {
            yield return Catalog.OptionWithoutEffect("--seed", "the linear solver is not random");
        }

        if (options.MaxEvaluations is not null && solver == SolverKind.Linear)
        {
            yield return Catalog.OptionWithoutEffect("--max-evaluations", "the linear solver does not evaluate points");
        }
    }

    private static IEnumerable<Diagnostic> Errors(SolveOptions options)
    {
        if (options.Gamma is { } gamma and not (>= 0 and <= 1))
        {
            yield return OutOfRange("--gamma", gamma, "a number from 0 to 1");
        }

        if (options.Threads < 1)
        {
            yield return OutOfRange("--threads", options.Threads, "a whole number of at least 1");
        }

        if (options.TimeLimit <= TimeSpan.Zero)
        {
            yield return OutOfRange(
                "--time-limit", options.TimeLimit.Value.TotalSeconds, "a number of seconds above 0");
        }

        if (options.MaxEvaluations < 1)
        {
            yield return OutOfRange("--max-evaluations", options.MaxEvaluations, "a whole number of at least 1");
        }

        if (!Enum.IsDefined(options.Measure))
        {
            yield return OutOfRange("--measure", options.Measure, "possibility, necessity, credibility or expected");
        }

        if (!Enum.IsDefined(options.Solver))
        {
            yield return OutOfRange("--solver", options.Solver, "auto, anneal or linear");
        }

        if (!options.Polish && options.Solver == SolverKind.Linear)
        {
            yield return Catalog.OptionsConflict("--no-polish", "--solver linear");
        }
    }

    private static Diagnostic OutOfRange(string flag, object value, string allowed) =>
        Catalog.OptionOutOfRange(flag, Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", allowed);
}

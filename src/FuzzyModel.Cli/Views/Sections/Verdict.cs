using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views.Sections;

/// <summary>What kind of answer a solution is, in plain words.</summary>
internal static class Verdict
{
    public static Cell Headline(Solution solution)
    {
        string atLevel = solution.Alpha is { } level ? $" at level {Figures.Level(level)}" : "";
        bool hasAim = solution.Objectives.Count + solution.Goals.Count > 0;
        string plan = solution.Alpha is null && solution.Quantities.Count > 0 ? "compromise" : "plan";
        return new Cell(
            solution.Status switch
            {
                SolveStatus.Optimal or SolveStatus.Feasible when !hasAim =>
                    $"{Word(solution)}: every constraint holds{atLevel}, and there is nothing to optimise.",
                SolveStatus.Optimal => $"Optimal: this is the best {plan}{atLevel}, and that is proven.",
                SolveStatus.Feasible => $"Feasible: the best {plan} found{atLevel}, not proven to be the best.",
                SolveStatus.Infeasible => $"Infeasible: there is no plan{atLevel}, and that is proven.",
                SolveStatus.Unbounded => $"Unbounded: the objective improves without limit{atLevel}.",
                SolveStatus.NotFound => $"Not found: the search ended without a plan{atLevel}. One may still exist.",
                _ => "Error: the model was not solved.",
            },
            solution.HasPlan ? Tone.Good : Tone.Bad);
    }

    public static string Word(Solution solution) =>
        solution.Status == SolveStatus.NotFound ? "Not found" : solution.Status.ToString();

    public static IEnumerable<Cell> Caveats(Solution solution)
    {
        if (EarlyStop(solution.Stop) is { } stop)
        {
            yield return stop;
        }

        if (solution is { HasPlan: false, HighestLevel: { } highest })
        {
            string level = Figures.LevelAtMost(highest);
            string found = solution.Status == SolveStatus.Infeasible ? "that has a plan" : "where a plan was found";
            yield return new Cell($"The highest level {found} is {level}: try --alpha {level}.", Tone.Accent);
        }
    }

    public static Cell? EarlyStop(StopReason stop) => stop switch
    {
        StopReason.TimeLimit => new("It stopped at the time limit; more time may do better.", Tone.Caution),
        StopReason.EvaluationLimit => new("It stopped at the limit on evaluations; more may do better.", Tone.Caution),
        StopReason.Cancelled => new("It was interrupted; a full run may do better.", Tone.Caution),
        _ => null,
    };

    public static IEnumerable<(string Label, string Value)> Facts(Solution solution)
    {
        if (solution.Objectives.Count == 1)
        {
            (string name, ObjectiveResult objective) = solution.Objectives.First();
            string sense = objective.IsMaximized ? "Maximised" : "Minimised";
            yield return (sense, $"{name} = {Figures.Number(objective.Value)}");
        }

        if (solution.Quantities.Count > 0 || solution.Objectives.Count > 1)
        {
            yield return ("Satisfaction", Figures.Level(solution.Satisfaction));
        }

        foreach ((string, string) fact in Method([solution]))
        {
            yield return fact;
        }
    }

    /// <summary>The measure and the solver of one solve, or of a whole sweep.</summary>
    public static IEnumerable<(string Label, string Value)> Method(IReadOnlyList<Solution> solutions)
    {
        if (solutions[0].Measure != Measure.Possibility || solutions.Any(HasEstimates))
        {
            yield return ("Measure", Describe(solutions[0].Measure));
        }

        if (solutions.Any(each => each.Solver == SolverKind.Anneal))
        {
            string effort = Figures.Count(solutions.Distinct().Sum(each => each.Evaluations), "evaluation");
            yield return ("Solver", FormattableString.Invariant($"annealing, seed {solutions[0].Seed}, {effort}"));
        }
        else if (solutions.Any(each => each.Solver == SolverKind.Linear))
        {
            yield return ("Solver", "linear (exact)");
        }
    }

    private static bool HasEstimates(Solution solution) => solution.Quantities.Any(each => !each.Number.IsTolerance);

    private static string Describe(Measure measure) => measure switch
    {
        Measure.Possibility => "possibility (optimistic: estimates take favourable values)",
        Measure.Necessity => "necessity (cautious: estimates take their worst values)",
        Measure.Credibility => "credibility (optimistic up to level 0.5, cautious above)",
        _ => "expected (estimates stay within their expected intervals)",
    };
}

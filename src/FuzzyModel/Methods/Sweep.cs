using System.Runtime.ExceptionServices;
using FuzzyModel.Methods.Assessing;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>
/// Solves many levels on one set of compiled stages. The strictest and loosest get a full search; the rest start from
/// those two, in parallel. Then each plan is passed down, since it holds at every looser level.
/// </summary>
internal sealed class Sweep(Workshop workshop, IReadOnlyList<Plan> starts, CancellationToken cancellation)
{
    private readonly Budget _whole = new(workshop.Options.TimeLimit, cancellation: cancellation);

    private int Threads => workshop.Options.ThreadsInUse;

    /// <summary>One answer for each level, in the order given.</summary>
    public Solution[] Solve(IReadOnlyList<double> levels)
    {
        double[] falling = [.. levels.Distinct().OrderDescending()];
        Answerer[] answers =
            [.. falling.Select((level, i) => Begin(level, falling.Length, i == 0 || i == falling.Length - 1))];
        Answerer[] ends = [.. answers.Take(1).Union(answers.TakeLast(1))];
        foreach (Answerer end in ends)
        {
            end.Run.Starts = [.. PlansOf(ends), .. starts];
            end.Solve();
        }

        Plan[] anchors = PlansOf(ends);
        InParallel([.. answers.Except(ends)], answer => SolveFrom(answer, anchors));
        for (int index = 1; index < answers.Length; index++)
        {
            PassDown(answers[index - 1], answers[index]);
        }

        var solutions = new Solution[answers.Length];
        InParallel([.. Enumerable.Range(0, answers.Length)], index => solutions[index] = answers[index].ToSolution());
        return [.. levels.Select(level => solutions[Array.IndexOf(falling, level)])];
    }

    private static Plan[] PlansOf(Answerer[] answers) =>
        [.. answers.Select(answer => answer.Checked?.Plan).OfType<Plan>()];

    private Answerer Begin(double level, int count, bool isEnd)
    {
        long? evaluations = workshop.Options.MaxEvaluations is { } most ? Math.Max(most / count, 1) : null;
        var run = new Run(workshop, _whole.Part(evaluations))
        {
            Threads = isEnd ? Threads : 1,
            ShareOfTime = 1.0 / count,
            Label = FormattableString.Invariant($"level {level}: "),
        };
        return new Answerer(run, level);
    }

    private void SolveFrom(Answerer answer, Plan[] anchors)
    {
        (answer.Run.Starts, answer.Run.Effort) =
            ([.. anchors, .. starts], anchors.Length > 0 ? Effort.Warm : Effort.Full);
        if (answer.Solve().Checked is null && !answer.Run.IsProven && anchors.Length > 0)
        {
            answer.Run.Effort = Effort.Full;
            answer.Solve();
        }
    }

    private void PassDown(Answerer stricter, Answerer looser)
    {
        if (stricter.Checked is not { } plan || !IsBetter(plan, looser))
        {
            return;
        }

        (looser.Run.Starts, looser.Run.Effort) = ([plan.Plan], Effort.Warm);
        if (IsBetter(plan, looser.Run.IsProven ? looser : looser.Solve()))
        {
            looser.Adopt(plan.Plan);
        }
    }

    // Several objectives have no order: their memberships are scaled anew at each level.
    private bool IsBetter(Assessment plan, Answerer than) => than.Checked is not { } other
        ? !than.HasNoLimit
        : workshop.Model switch
        {
            { Objectives.Count: 1 } => plan.Costs[0] < other.Costs[0],
            { Objectives.Count: 0, Goals.Count: > 0 } when !(workshop.Options.Gamma < 1) =>
                plan.Pursued().Min() > other.Pursued().Min() + than.Run.Noise,
            _ => false,
        };

    private void InParallel<T>(T[] items, Action<T> work)
    {
        try
        {
            Parallel.ForEach(items, new ParallelOptions { MaxDegreeOfParallelism = Threads }, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}

using FuzzyModel.Algebra;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>
/// Narrows a model with no plan down to statements that cannot hold together, by dropping blocks of them for as long
/// as the rest still has no plan, and halving a block that cannot go.
/// </summary>
internal sealed class ConflictFinder(Run run, Setting setting)
{
    // Trials are limited by the nodes that they go through, so that the answer does not depend on the clock.
    private const long MostNodes = 100_000_000;
    private const long NodesPerTrial = 10_000;
    private const long NodesPerAnnealedTrial = 1_000_000;
    private const int AnnealedCostPerNode = 1_000;

    private long _nodes;
    private bool _isDoubtful;

    /// <summary>Whether the statements found are proven to have no plan.</summary>
    public bool IsInfeasibilityProven { get; private set; }

    /// <summary>Whether, besides, each of them is known to be needed.</summary>
    public bool IsProven => IsInfeasibilityProven && !_isDoubtful;

    /// <summary>The last plan that a trial found.</summary>
    public Plan? LastPlan { get; private set; }

    /// <summary>The statements, which the variables' bounds are taken along with; none if a plan turns up.</summary>
    public List<int> Find(bool isProvenInfeasible)
    {
        List<int> members = [.. Enumerable.Range(0, run.Model.Constraints.Count + run.Model.Goals.Count)];
        IsInfeasibilityProven = isProvenInfeasible;
        if (!isProvenInfeasible && !HasNoPlan(members))
        {
            return [];
        }

        int needed = 0, block = Math.Max(members.Count / 2, 1);
        while (needed < members.Count && _nodes < MostNodes && !run.Budget.IsSpent())
        {
            block = Math.Min(block, members.Count - needed);
            List<int> rest = [.. members[..needed], .. members[(needed + block)..]];
            if (HasNoPlan(rest))
            {
                (members, block) = (rest, block * 2);
            }
            else
            {
                (needed, block) = block == 1 ? (needed + 1, 1) : (needed, block / 2);
            }
        }

        _isDoubtful |= needed < members.Count;
        return members;
    }

    // The analysis starts afresh, since a sign that a dropped constraint gave no longer holds.
    private bool HasNoPlan(List<int> statements)
    {
        FlatModel model = run.Model;
        int[] goals = [.. statements.Where(index => index >= model.Constraints.Count)
            .Select(index => index - model.Constraints.Count)];
        FlatModel part = model with
        {
            Constraints = [.. statements.Where(index => index < model.Constraints.Count)
                .Select(index => model.Constraints[index])],
            Goals = [.. goals.Select(index => model.Goals[index])],
            Objectives = [],
        };
        try
        {
            Run trial = run.For(part);
            Setting demand = new(setting.Measure, setting.Level, [.. goals.Select(index => setting.GoalLevels[index])]);
            Attempt attempt = trial.Solve(Aim.Feasible, demand, [], new(Effort.Full, Enough: 0));
            _nodes += trial.Solver == SolverKind.Linear
                ? NodesPerTrial + model.Graph.Count
                : NodesPerAnnealedTrial + ((long)AnnealedCostPerNode * model.Graph.Count);
            return Judge(attempt);
        }
        catch (Exception exception) when (exception is ModelException or OperationCanceledException)
        {
            // Either time is up, or without a dropped sign the chosen solver or measure cannot read the rest.
            return Judge(new Attempt(SolveStatus.Error));
        }
    }

    // A proof is not given up for a guess: the members that it rests on stay.
    private bool Judge(Attempt attempt)
    {
        bool isGuess = attempt.Status == SolveStatus.NotFound && !IsInfeasibilityProven && !run.Budget.IsSpent();
        LastPlan = attempt.Plan;
        IsInfeasibilityProven |= attempt.Status == SolveStatus.Infeasible;
        _isDoubtful |= attempt.Plan is null && attempt.Status != SolveStatus.Infeasible && !isGuess;
        return attempt.Status == SolveStatus.Infeasible || isGuess;
    }
}

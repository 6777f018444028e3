using FuzzyModel.Algebra;
using FuzzyModel.Methods.Assessing;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>What each bent quantity gains the only objective, against leaving it at full membership.</summary>
internal sealed class BendWorth(Run run, Assessment plan)
{
    // Each quantity probes its whole side, so in a long one only the tolerances are priced.
    private const long MostNodesPerSide = 1_000_000;

    // Without prices, each tolerance costs a solve.
    private const int MostSolves = 8;
    private const int MostVariablesToSolveAgain = 200;

    private readonly Dictionary<int, double> _worth = [];

    private SideProbe Probe => plan.Probe;

    private Setting Setting => plan.Plan.Setting;

    /// <summary>By quantity, for those that it is known for.</summary>
    public Dictionary<int, double> Find()
    {
        if (run.Model.Objectives.Count != 1 || Probe.Influence.IsCrisp)
        {
            return _worth;
        }

        try
        {
            if (plan.Plan.Duals is { } duals)
            {
                PriceAll(duals);
            }
            else
            {
                SolveWithoutEach();
            }
        }
        catch (OperationCanceledException)
        {
            // The plan stands, with its bends unpriced.
            _worth.Clear();
        }

        return _worth;
    }

    private void PriceAll(double[] duals)
    {
        for (int constraint = 0; constraint < duals.Length; constraint++)
        {
            if (Probe.IsOutOfTime)
            {
                throw new OperationCanceledException();
            }

            Price(plan.TightestSide(constraint), Math.Abs(duals[constraint]));
        }

        Price(plan.TightestSide(Probe.Influence.Outline.ObjectiveStatement(0)), 1);
    }

    private bool IsBent(Use use) => !use.IsTarget
        && Outlook.Chooses(Setting.Outlook.Attitude, use, Probe.Influence.NumberOf(use.Quantity))
        && plan.Settlement.Chosen.MembershipOf(use.Quantity) < 1;

    // To first order: the side's price times how much the bend relaxes it.
    private void Price(int side, double price)
    {
        Use[] bent = Array.FindAll(Probe.Influence.UsesOf(side).ToArray(), IsBent);
        if ((long)bent.Length * Probe.CostOf(side) > MostNodesPerSide)
        {
            bent = Array.FindAll(bent, use => Probe.Influence.NumberOf(use.Quantity).IsTolerance);
        }

        if (bent.Length == 0 || (long)bent.Length * Probe.CostOf(side) > MostNodesPerSide)
        {
            return;
        }

        double excess = Probe.Excess(side, Setting.Outlook, targetLevel: 0, plan.Settlement.Chosen.Final);
        foreach (Use use in bent)
        {
            ref double value = ref Probe.Values.Quantities[use.Quantity];
            double chosen = value;
            value = Probe.Influence.NumberOf(use.Quantity).Core.Clamp(chosen);
            double gain = price == 0 ? 0 : price * (Probe.Reevaluate(side) - excess);
            _worth[use.Quantity] = _worth.GetValueOrDefault(use.Quantity) + gain;
            value = chosen;
        }
    }

    private void SolveWithoutEach()
    {
        int[] tolerances =
        [
            .. Enumerable.Range(0, run.Model.Constraints.Count)
                .SelectMany(index => Probe.Influence.UsesOf(Probe.Influence.Outline.Statements[index]).ToArray())
                .Where(use => IsBent(use) && Probe.Influence.NumberOf(use.Quantity).IsTolerance)
                .Select(use => use.Quantity)
                .Distinct(),
        ];
        if (tolerances.Length > MostSolves || run.Model.Variables.Count > MostVariablesToSolveAgain
            || run.Solver != SolverKind.Linear || run.Budget.Stop != StopReason.Converged)
        {
            return;
        }

        Array.ForEach(tolerances, SolveWithout);
    }

    private void SolveWithout(int tolerance)
    {
        Quantity[] quantities = [.. run.Model.Quantities];
        double wanted = quantities[tolerance].Number.Core.Low;
        quantities[tolerance] = quantities[tolerance] with { Number = FuzzyNumber.Tolerance(wanted, wanted) };
        double[] goalLevels =
            [.. run.Model.Goals.Select((goal, i) => goal.Objective is null ? Setting.GoalLevels[i] : 0)];
        Setting setting = new(Setting.Measure, Setting.Level, goalLevels);
        if (run.For(run.Model with { Quantities = quantities }).Solve(Aim.Optimize, setting, [], new(Effort.Full))
            is { Status: SolveStatus.Optimal } without)
        {
            _worth[tolerance] = Math.Max(without.Cost - plan.Costs[0], 0);
        }
    }
}

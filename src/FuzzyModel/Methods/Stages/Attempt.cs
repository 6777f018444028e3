namespace FuzzyModel.Methods.Stages;

/// <summary>How one solve ended. <paramref name="Cost"/> is the value of what it minimised.</summary>
internal sealed record Attempt(SolveStatus Status, Plan? Plan = null, double Cost = double.NaN, bool RanAway = false)
{
    public bool HasNoLimit => RanAway || Status == SolveStatus.Unbounded;

    public static Attempt Found(Plan plan) => new(SolveStatus.Feasible, plan);
}
